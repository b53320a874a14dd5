//! Classes that a type names and the project lacks.

use oa_api::{Code, Diagnostic};
use oa_php::{Doc, Location, Name, Type, TypedTag, short_name};

use super::{Checker, at};

impl Checker<'_> {
    pub(super) fn classes_of_tag(&mut self, doc: &Doc, tag: &TypedTag) {
        // In `@return The total`, there is no type.
        let is_prose = matches!(&tag.ty, Some(Type::Named { written, arguments, .. })
            if tag.variable.is_none() && !tag.text.is_empty() && arguments.is_empty() && is_plain_word(written, doc));
        if let Some(ty) = tag.ty.as_ref().filter(|_| !is_prose) {
            self.classes_in(ty, Some(doc), at(doc, tag));
        }
    }

    pub(super) fn classes_in(&mut self, ty: &Type, doc: Option<&Doc>, location: Location) {
        let inner: Vec<&Type> = match ty {
            Type::Named { written, resolved, arguments } => {
                if self.project.class(*resolved).is_none() && !self.types(doc).is_local(*written) {
                    self.missing_class(*written, *resolved, doc.is_some(), location);
                }
                arguments.iter().collect()
            }
            Type::Array { key, value, .. } => key.as_deref().into_iter().chain([&**value]).collect(),
            Type::List(inner) | Type::KeyOf(inner) | Type::ValueOf(inner) => vec![inner],
            Type::ClassString(inner) | Type::Callable(inner) => inner.as_deref().into_iter().collect(),
            Type::ClassConstant { class, .. } => vec![class],
            Type::Shape { fields, .. } => fields.iter().map(|field| &field.value).collect(),
            Type::Union(members) | Type::Intersection(members) => members.iter().collect(),
            _ => Vec::new(),
        };
        inner.into_iter().for_each(|ty| self.classes_in(ty, doc, location));
    }

    fn missing_class(&mut self, written: Name, resolved: Name, is_documented: bool, location: Location) {
        // A constant may stand for its value, and an alias may come from the settings of a static analyser.
        let is_constant = !written.contains(char::is_lowercase) && written.len() > 1;
        let is_bare = !written.contains('\\');
        if (is_documented && is_bare && (is_constant || written.contains('-') || self.is_configured_alias(&written)))
            || !self.is_own_name(&resolved)
        {
            return;
        }
        let remedy = if is_bare && self.project.class(written).is_some() {
            format!("import it, or write `\\{written}`")
        } else {
            "import the class, or correct its name".to_owned()
        };
        let message = format!("there is no class `{resolved}`");
        self.findings.push(Diagnostic::warning(Code::UnknownClass, message).at(location).remedy(remedy));
    }

    fn is_configured_alias(&self, written: &str) -> bool {
        let files = ["phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"].into_iter();
        let mut settings = files.filter(|path| self.project.is_file(path)).filter_map(|path| self.project.read(path));
        settings.any(|text| text.contains("typeAliases") && text.contains(&format!("{written}:")))
    }

    /// Whether only the project could declare the class. Packages that are not installed declare unknown ones.
    fn is_own_name(&self, class: &str) -> bool {
        let Some(namespace) = class.strip_suffix(short_name(class)).filter(|namespace| !namespace.is_empty()) else {
            return false;
        };
        let own_namespace = self.class.and_then(|class| class.name.strip_suffix(short_name(&class.name)));
        let manifest = self.project.composer().json();
        let prefixes =
            |section: &str| manifest[section]["psr-4"].as_object().into_iter().flatten().map(|(prefix, _)| prefix);
        let holds = |prefix: &&String| !prefix.is_empty() && class.starts_with(prefix.as_str());
        if prefixes("autoload-dev").any(|prefix| holds(&prefix)) {
            return false;
        }
        let Some(prefix) = prefixes("autoload").find(holds) else {
            return own_namespace == Some(namespace) && manifest["require"].is_null();
        };
        let company = prefix.split('\\').next().unwrap_or_default().to_lowercase();
        // A project that replaces some classes of a package holds only a part of that namespace.
        let mut replaced = manifest["autoload"]["exclude-from-classmap"].as_array().into_iter().flatten();
        let is_replaced =
            |path: &str| path.starts_with("vendor/") && path.to_lowercase().contains(&format!("/{company}/"));
        if replaced.any(|path| path.as_str().is_some_and(is_replaced)) {
            return false;
        }
        // A company's packages often share its namespace.
        let mut packages = ["require", "require-dev"].into_iter().filter_map(|key| manifest[key].as_object()).flatten();
        own_namespace == Some(namespace) || !packages.any(|(package, _)| package.replace('-', "").starts_with(&company))
    }
}

fn is_plain_word(written: &str, doc: &Doc) -> bool {
    let is_imported = doc.scope.classes.iter().any(|(alias, _)| alias.eq_ignore_ascii_case(written));
    !is_imported && written.chars().skip(1).all(char::is_lowercase)
}
