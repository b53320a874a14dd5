//! JSON pointers (RFC 6901).

use std::borrow::Cow;
use std::fmt::Write;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

/// Appends one key, escaped.
pub fn push(pointer: &mut String, key: &str) {
    pointer.push('/');
    if key.bytes().any(|byte| byte == b'/' || byte == b'~') {
        pointer.push_str(&key.replace('~', "~0").replace('/', "~1"));
    } else {
        pointer.push_str(key);
    }
}

/// Appends one list position.
pub fn push_index(pointer: &mut String, index: usize) {
    let _ = write!(pointer, "/{index}");
}

/// The pointer to `key` inside `pointer`.
pub fn join(pointer: &str, key: &str) -> String {
    let mut joined = String::with_capacity(pointer.len() + key.len() + 1);
    joined.push_str(pointer);
    push(&mut joined, key);
    joined
}

/// The keys of a pointer, unescaped.
pub fn keys(pointer: &str) -> impl DoubleEndedIterator<Item = Cow<'_, str>> {
    let keys = pointer.strip_prefix('/').into_iter().flat_map(|rest| rest.split('/'));
    keys.map(|key| if key.contains('~') { key.replace("~1", "/").replace("~0", "~").into() } else { key.into() })
}

/// The pointer to what holds `pointer`; nothing for the root.
pub fn parent(pointer: &str) -> Option<&str> {
    pointer.rsplit_once('/').map(|(parent, _)| parent)
}

/// Whether `pointer` is `ancestor` or lies inside it.
pub fn is_within(pointer: &str, ancestor: &str) -> bool {
    pointer.strip_prefix(ancestor).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// The value of a `$ref` to `pointer` in the same document.
pub fn to_reference(pointer: &str) -> String {
    const FRAGMENT: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'#').add(b'%').add(b'{').add(b'}');
    format!("#{}", utf8_percent_encode(pointer, FRAGMENT))
}
