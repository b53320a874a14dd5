//! Values that all machines share. Each keeps the files that it was worked out from, so that an edit can reach it.

use std::hash::Hash;

use oa_php::{Cache, Project, Reads, Revision};

use crate::Value;

pub(crate) struct Memo<K>(Cache<K, (Value, Reads)>);

impl<K> Default for Memo<K> {
    fn default() -> Self {
        Self(Cache::default())
    }
}

impl<K: Hash + Eq> Memo<K> {
    pub fn get(&self, key: &K, project: &Project) -> Option<Value> {
        let (value, reads) = self.0.get(key)?;
        project.repeat(&reads);
        Some(value)
    }

    pub fn insert(&self, key: K, value: &Value, reads: Reads) {
        self.0.get_or_insert_with(key, || (value.clone(), reads));
    }

    pub fn apply(&self, revision: &Revision) {
        self.0.retain(|_, (_, reads)| !revision.affects(reads));
    }
}
