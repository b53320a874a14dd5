//! A schema's further keywords. Most schemas have none, and a large API has millions of schemas.

use std::ops::{Deref, DerefMut};
use std::sync::LazyLock;

use indexmap::IndexMap;

use super::Json;

type Map = IndexMap<String, Json>;

/// A map that takes no room until it is written to.
#[derive(Clone, Debug, Default)]
pub struct Keywords(Option<Box<Map>>);

impl Deref for Keywords {
    type Target = Map;

    fn deref(&self) -> &Map {
        static NONE: LazyLock<Map> = LazyLock::new(Map::new);
        self.0.as_deref().unwrap_or(&NONE)
    }
}

impl DerefMut for Keywords {
    fn deref_mut(&mut self) -> &mut Map {
        self.0.get_or_insert_default()
    }
}

impl PartialEq for Keywords {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl FromIterator<(String, Json)> for Keywords {
    fn from_iter<I: IntoIterator<Item = (String, Json)>>(keywords: I) -> Self {
        Self(Some(Box::new(keywords.into_iter().collect())))
    }
}

impl IntoIterator for Keywords {
    type Item = (String, Json);
    type IntoIter = <Map as IntoIterator>::IntoIter;

    fn into_iter(self) -> Self::IntoIter {
        self.0.map_or_else(Map::new, |map| *map).into_iter()
    }
}
