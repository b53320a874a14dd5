//! Operation ids. They come from the whole route table, so no filter or audience changes one.

use heck::{ToLowerCamelCase, ToUpperCamelCase};
use indexmap::IndexMap;
use oa_api::{Route, template};
use oa_php::short_name;
use oa_text::free_name;
use rustc_hash::FxHashSet;

use super::Entry;

type Wish<'a> = &'a dyn Fn(&Route) -> Option<String>;

/// A route takes the first of these that no route on another path wants: its name, its action, its method and path.
/// Routes outside the API choose after those inside, so that a new web page renames no operation.
pub(super) fn assign(entries: &mut [Entry], has_packages: bool) {
    let by_action = |route: &Route| by_action(route).filter(|_| has_packages || !is_package_action(route));
    let kinds_of_wish: [Wish; 3] = [&by_name, &by_action, &by_path];
    let mut taken = FxHashSet::default();
    for is_default in [true, false] {
        for wish in kinds_of_wish {
            let mut wishes: IndexMap<String, Vec<usize>> = IndexMap::new();
            for (index, entry) in entries.iter().enumerate() {
                if let Some(id) =
                    (entry.is_default == is_default && entry.id.is_none()).then(|| wish(&entry.route)).flatten()
                {
                    wishes.entry(id).or_default().push(index);
                }
            }
            for (id, mut rivals) in wishes {
                let path = &entries[rivals[0]].route.path;
                if taken.contains(&id) || rivals.iter().any(|rival| entries[*rival].route.path != *path) {
                    continue;
                }
                rivals.sort_by_key(|rival| entries[*rival].route.method);
                for (rank, rival) in rivals.into_iter().enumerate() {
                    let method = if rank == 0 { "" } else { entries[rival].route.method.key() };
                    entries[rival].id = Some(claim(&format!("{id}{}", method.to_upper_camel_case()), &mut taken));
                }
            }
        }
        for entry in entries.iter_mut().filter(|entry| entry.is_default == is_default && entry.id.is_none()) {
            entry.id = by_path(&entry.route).map(|id| claim(&id, &mut taken));
        }
    }
}

fn claim(wanted: &str, taken: &mut FxHashSet<String>) -> String {
    let id = free_name(wanted, |id| taken.contains(id));
    taken.insert(id.clone());
    id
}

fn by_name(route: &Route) -> Option<String> {
    // A name that ends in a dot is only its group's prefix.
    let name = route.name.as_deref().filter(|name| !name.ends_with('.'))?;
    let name = name.strip_prefix("api.").or_else(|| name.strip_prefix("api_")).unwrap_or(name);
    Some(name.to_lower_camel_case()).filter(|id| !id.is_empty())
}

fn by_action(route: &Route) -> Option<String> {
    let handler = route.handler.as_ref()?;
    let class = handler.class.filter(|class| !class.contains('@') && handler.function.name != "{closure}")?;
    let class = short_name(&class);
    let subject = ["ApiController", "Controller", "Action"].iter().find_map(|suffix| class.strip_suffix(suffix));
    let function = match handler.function.name.as_str() {
        "__invoke" | "asController" | "handle" => "",
        _ if handler.class.is_some_and(|class| class.as_str() == route.action) => "",
        name => name.strip_prefix("action").or_else(|| name.strip_suffix("Action")).unwrap_or(name),
    };
    Some(format!("{} {function}", subject.unwrap_or(class)).to_lower_camel_case()).filter(|id| !id.is_empty())
}

/// Whether a stub stands in for a package's action. Adding such a stub must not rename the operations that it answers.
fn is_package_action(route: &Route) -> bool {
    let doc = route.handler.as_ref().and_then(|handler| handler.function.doc.as_ref());
    doc.is_some_and(|doc| doc.has_tag("package-action"))
}

fn by_path(route: &Route) -> Option<String> {
    let path = route.path.strip_prefix("/api/").unwrap_or(&route.path);
    let words = template::replace_variables(path, |name| format!(" by {name} "));
    Some(format!("{} {words}", route.method.key()).to_lower_camel_case())
}
