//! Interned strings that know their lower-case twins, since PHP compares most names without regard to case.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Deref;
use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxBuildHasher;

use crate::Cache;

const SHARDS: usize = 64;

/// An interned string. Class and function names are fully qualified, with no leading backslash.
#[derive(Clone, Copy)]
pub struct Name(&'static Interned);

struct Interned {
    text: &'static str,
    /// Of the text, not the address, so that the order of a map is the same in every run.
    hash: u64,
    folded: OnceLock<Name>,
}

impl Name {
    pub fn from(text: &str) -> Self {
        static KNOWN: LazyLock<[Cache<&'static str, Name>; SHARDS]> =
            LazyLock::new(|| std::array::from_fn(|_| Cache::default()));
        if text.is_empty() {
            return Self::default();
        }
        let hash = FxBuildHasher.hash_one(text);
        // A map takes its own bits from both ends of the hash.
        let shard = &KNOWN[(hash >> 32) as usize % SHARDS];
        shard.get(text).unwrap_or_else(|| {
            let text: &'static str = Box::leak(text.into());
            shard.or_insert(text, Self(Box::leak(Box::new(Interned { text, hash, folded: OnceLock::new() }))))
        })
    }

    #[inline]
    pub fn as_str(&self) -> &'static str {
        self.0.text
    }

    /// The spelling under which PHP compares class, function and method names.
    #[inline]
    pub fn folded(self) -> Self {
        *self.0.folded.get_or_init(|| match self.bytes().any(|byte| byte.is_ascii_uppercase()) {
            true => Self::from(&self.to_ascii_lowercase()),
            false => self,
        })
    }

    /// Without a leading backslash.
    #[inline]
    pub fn unrooted(self) -> Self {
        if self.starts_with('\\') { Self::from(self.trim_start_matches('\\')) } else { self }
    }
}

impl Default for Name {
    #[inline]
    fn default() -> Self {
        static EMPTY: Interned = Interned { text: "", hash: 0, folded: OnceLock::new() };
        Self(&EMPTY)
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self::from(text)
    }
}

impl From<String> for Name {
    fn from(text: String) -> Self {
        Self::from(&text)
    }
}

impl Deref for Name {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Name {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl PartialEq<str> for Name {
    #[inline]
    fn eq(&self, other: &str) -> bool {
        self.as_str() == other
    }
}

impl PartialEq<&str> for Name {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Hash for Name {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}
