//! Which of the project's classes build on another, found without parsing the rest.

use std::collections::BTreeSet;
use std::sync::Arc;

use memchr::memmem;
use rustc_hash::FxHashMap;

use super::Project;
use crate::{ClassInfo, Name, short_name};

/// The files that may build on a class, by its short name. No revision changes that.
pub(super) type Heirs = FxHashMap<String, Vec<Name>>;

impl Project {
    /// The project's classes that name this one as their parent, interface or trait. Some of their own heirs may be
    /// among them.
    pub fn heirs(&self, base: Name) -> impl Iterator<Item = Arc<ClassInfo>> {
        let paths = self.heirs_by_name().get(short_name(&base)).into_iter().flatten();
        let classes = paths.filter_map(|path| self.file(path)).flat_map(|file| file.classes.clone());
        let linked = classes.filter_map(|class| self.class(class.name));
        linked.filter(move |class| class.name != base && (class.is_a(base) || class.uses_trait(base)))
    }

    pub(super) fn heirs_by_name(&self) -> &Heirs {
        self.heirs.get_or_init(|| {
            let mut heirs = Heirs::default();
            for path in self.source_files() {
                let Some(text) = self.files.read(path) else { continue };
                for base in bases_in(&text) {
                    heirs.entry(base.to_owned()).or_default().push(Name::from(path));
                }
            }
            heirs
        })
    }
}

/// It may give too many. A class that is imported under an alias always counts.
fn bases_in(text: &str) -> BTreeSet<&str> {
    let mut lists = Vec::new();
    for word in ["extends", "implements", " use ", "\tuse ", "\nuse "] {
        // No part is read twice, however often the word stands in it.
        let mut end = 0;
        for start in memmem::find_iter(text.as_bytes(), word) {
            if start >= end {
                end = text[start..].find(['{', ';', '(', '*']).map_or(text.len(), |length| start + length);
                lists.extend(Some(&text[start..end]).filter(|list| !list.starts_with('\n') || list.contains(" as ")));
            }
        }
    }
    let words = lists.into_iter().flat_map(|list| list.split([',', ' ', '\t', '\n']));
    words.filter(|word| !word.is_empty()).map(short_name).collect()
}
