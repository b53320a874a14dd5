//! Bounds on evaluation. They count work, never time, so that a result does not depend on the machine.

/// Expressions evaluated for one operation, in all.
pub const OPERATION_STEPS: u64 = 4_000_000;

/// The share of one piece of an operation, such as its action. Past it, calls give their declared types; past twice as many, nothing
/// more is evaluated.
pub const STEPS: u64 = 400_000;

/// The same two for booting an application and reading its routes.
pub const WHOLE_BOOT_STEPS: u64 = 400_000_000;
pub const BOOT_STEPS: u64 = 10_000_000;

/// Calls open at once.
pub const CALL_DEPTH: usize = 160;

/// Calls of one function that may be open at once, unless its arguments are constants.
pub const REENTRIES: usize = 2;
pub const CONSTANT_REENTRIES: usize = 24;

/// Turns of a loop whose condition is known, before it is treated as one whose condition is not.
pub const LOOP_TURNS: usize = 10_000;

/// Bytes in a computed string. A longer one is just a string.
pub const STRING_SIZE: usize = 64 << 10;

/// The same for a string with unknown parts.
pub const PARTIAL_STRING_SIZE: usize = 1 << 10;

/// Bytes in all the strings that one run computes.
pub const STRING_TOTAL: usize = 32 << 20;

/// Bytes in a regular expression that is run.
pub const PATTERN_SIZE: usize = 2 << 10;

/// Steps back in one match of a regular expression.
pub const BACKTRACKING: usize = 20_000;

/// The length of a text times the number of its matches, each of which may have read all of it.
pub const MATCHED_BYTES: usize = 16 << 20;

/// Known keys in one array. Further ones only add to its type.
pub const ARRAY_KEYS: usize = 20_000;

/// Values in an array, at all depths.
pub const ARRAY_WEIGHT: u32 = 250_000;

/// Keys that an array may gain where two paths meet. Further ones only add to its type.
pub const MERGED_KEYS: usize = 1_000;

/// Properties in one schema, at all depths.
pub const SCHEMA_FIELDS: usize = 10_000;

/// Arrays or objects inside one another.
pub const VALUE_DEPTH: u8 = 48;

/// Constants of one type in a union, before it becomes that type.
pub const UNION_CONSTANTS: usize = 64;

/// Objects and closures in a union.
pub const UNION_OBJECTS: usize = 32;

/// Arrays kept apart in a union.
pub const UNION_ARRAYS: usize = 6;

/// Turns that are evaluated of a loop whose length is not known, before what still grows is made unknown.
pub const WIDENING_TURNS: u32 = 5;

/// Bodies that one call is followed into, where subclasses override the method.
pub const OVERRIDES: usize = 6;

/// Uncaught exceptions kept from one run.
pub const THROWN: usize = 512;

/// A *detour* is a call whose declared type already gives its result, or whose result nothing uses. It is followed for
/// what it throws, reads and changes: to any depth for this many steps, then to [`DETOURS`] levels.
pub const FREE_DETOUR_STEPS: u64 = 60_000;
pub const DETOURS: u32 = 3;

/// Past this many steps in one detour, it follows only small bodies.
pub const DETOUR_STEPS: u64 = 90_000;

/// Expressions in a body so small, like a setter's, that it is always followed.
pub const SMALL_BODY: usize = 20;
