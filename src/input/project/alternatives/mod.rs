//! `[[alternatives]]`, read and written by one set of keys.

mod keys;
mod read;
mod write;

pub use write::to_toml;

pub(super) use read::{allowed, read_all};
