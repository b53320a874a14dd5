//! Text that belongs to no format: [`decode`] reads bytes as editors save them, and [`nearest`] mends a misspelt name.

mod encoding;
mod names;

pub use encoding::{FOREIGN_ENCODING, decode, decode_owned, foreign_line};
pub use names::{free_name, nearest};
