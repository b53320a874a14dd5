//! What components are called.

use heck::ToUpperCamelCase;
use indexmap::IndexMap;
use oa_api::Json;
use oa_php::{Name, short_name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::families::Addition;
use super::fit::{properties, property};

/// A name lists at most this many properties.
const MAX_LISTED: usize = 3;

/// Names that differ only in letter case clash, as the files of a generated client would.
#[derive(Default)]
pub(crate) struct Names {
    taken: FxHashSet<String>,
    /// The last number given to each wanted name.
    numbers: FxHashMap<String, usize>,
}

impl Names {
    pub fn reserve(&mut self, name: &str) {
        self.taken.insert(name.to_lowercase());
    }

    pub fn claim(&mut self, wanted: &str) -> String {
        let is_valid = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '.' | '_' | '-');
        let mut wanted: String = wanted.chars().map(|letter| if is_valid(letter) { letter } else { '_' }).collect();
        if wanted.is_empty() {
            wanted.push_str("Schema");
        }
        let mut name = wanted.clone();
        while !self.taken.insert(name.to_lowercase()) {
            let number = self.numbers.entry(wanted.clone()).or_insert(1);
            *number += 1;
            name = format!("{wanted}{number}");
        }
        name
    }

    /// Each key gets its short name. Keys that share one gain the parts of their namespaces that tell them apart.
    pub fn claim_for_keys(&mut self, mut keys: Vec<Name>) -> FxHashMap<Name, String> {
        keys.sort_unstable();
        let mut groups: IndexMap<String, Vec<Name>> = IndexMap::new();
        for key in keys {
            groups.entry(short_name(&key).to_lowercase()).or_default().push(key);
        }
        let (free, clashing): (Vec<_>, Vec<_>) =
            groups.into_iter().partition(|(short, keys)| keys.len() == 1 && !self.taken.contains(short));
        let mut names: FxHashMap<Name, String> =
            free.into_iter().map(|(_, keys)| (keys[0], self.claim(short_name(&keys[0])))).collect();
        for (_, keys) in clashing {
            names.extend(keys.iter().zip(qualified(&keys)).map(|(key, name)| (*key, self.claim(&name))));
        }
        names
    }
}

fn qualified(keys: &[Name]) -> Vec<String> {
    let namespaces: Vec<Vec<&str>> = keys.iter().map(|key| key.rsplit('\\').skip(1).collect()).collect();
    let is_in_all = |part: &&str| keys.len() > 1 && namespaces.iter().all(|namespace| namespace.contains(part));
    let telling: Vec<Vec<&str>> =
        namespaces.iter().map(|parts| parts.iter().copied().filter(|part| !is_in_all(part)).collect()).collect();
    let with_parts = |count: usize| -> Vec<String> {
        let name = |(key, parts): (&Name, &Vec<&str>)| {
            parts.iter().take(count).rev().copied().chain([short_name(key)]).collect()
        };
        keys.iter().zip(&telling).map(name).collect()
    };
    let most = telling.iter().map(Vec::len).max().unwrap_or(0);
    let are_distinct = |names: &Vec<String>| names.iter().collect::<FxHashSet<_>>().len() == names.len();
    (1..most).map(with_parts).find(are_distinct).unwrap_or_else(|| with_parts(most))
}

fn listed(keys: &[&str]) -> String {
    let words: Vec<String> = keys.iter().map(|key| key.to_upper_camel_case()).collect();
    if words.len() > MAX_LISTED { format!("{}AndMore", words[0]) } else { words.join("And") }
}

/// `UserWithPosts`, or where a property only says more than the base's, `SongWithDetailedAlbum`.
pub(super) fn of_extension(base: &str, addition: &Addition) -> String {
    let gained: Vec<&str> = addition.gained.iter().map(String::as_str).collect();
    let refined: Vec<&str> = properties(&addition.body).map(|(key, _)| key.as_str()).collect();
    match (gained.is_empty(), refined.is_empty()) {
        (false, _) => format!("{base}With{}", listed(&gained)),
        (true, false) => format!("{base}WithDetailed{}", listed(&refined)),
        (true, true) => base.to_owned(),
    }
}

/// For a base that conflicts with the main one. Where nothing tells them apart, a number will.
pub(super) fn of_variant(main_name: &str, main: &Json, variant: &Json) -> String {
    let only_in = |one: &'_ Json, other: &Json| -> Vec<String> {
        properties(one).map(|(key, _)| key.clone()).filter(|key| property(other, key).is_none()).collect()
    };
    let (missing, added) = (only_in(main, variant), only_in(variant, main));
    let list = |keys: &[String]| listed(&keys.iter().map(String::as_str).collect::<Vec<_>>());
    match (missing.len(), added.len()) {
        (1..=2, 0) => format!("{main_name}Without{}", list(&missing)),
        (3.., 0) => format!("Partial{main_name}"),
        (3.., 1..=2) => format!("Partial{main_name}With{}", list(&added)),
        (0, 1..) => format!("{main_name}With{}", list(&added)),
        _ => main_name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(keys: &[&str], reserved: &[&str]) -> Vec<String> {
        let mut names = Names::default();
        reserved.iter().for_each(|name| names.reserve(name));
        let claimed = names.claim_for_keys(keys.iter().map(|key| Name::from(key)).collect());
        keys.iter().map(|key| claimed[&Name::from(key)].clone()).collect()
    }

    #[test]
    fn namespaces_settle_clashes() {
        assert_eq!(
            names(&["App\\V1\\Data\\User", "App\\V2\\Data\\User", "App\\Tag"], &[]),
            ["V1User", "V2User", "Tag"]
        );
        assert_eq!(names(&["App\\User", "App\\Admin\\User"], &[]), ["User", "AdminUser"]);
        assert_eq!(names(&["App\\Models\\User"], &["user"]), ["ModelsUser"]);
        assert_eq!(names(&["A\\B\\User", "B\\A\\User", "Größe"], &[]), ["User", "User2", "Gr__e"]);
    }
}
