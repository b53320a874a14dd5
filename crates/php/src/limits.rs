//! Bounds on what is read. Each is well above what real projects reach.

/// Bytes in one file.
pub const FILE_SIZE: u64 = 32 << 20;

/// Brackets open at once.
pub const BRACKET_DEPTH: usize = 256;

/// Levels of the syntax tree. Each link of a `.` or `->` chain is one.
pub const TREE_DEPTH: usize = 1000;

/// Strings in each other's `{$...}`.
pub const INTERPOLATION_DEPTH: usize = 16;

/// Levels of a docblock type.
pub const TYPE_DEPTH: usize = 64;

/// Parents, interfaces and traits above one class.
pub const ANCESTORS: usize = 512;

/// Runs one level of a bounded recursion, on a new stack if the caller has left too little of its own.
pub(crate) fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 2 << 20, work)
}
