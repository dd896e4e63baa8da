//! Writes a long list in order while every core formats it.

use std::io::{self, Write};

use rayon::prelude::*;

use crate::screening::{Entry, Screening};

/// Words the entries on every core, a part at a time, and writes them in order. `word` is told which is the first.
pub fn in_parts(
    screening: &Screening,
    out: &mut dyn Write,
    word: impl Fn(&mut Vec<u8>, &Entry, bool) -> io::Result<()> + Sync,
) -> io::Result<()> {
    const PIECE: usize = 2048;
    let first = screening.entries.first();
    let piece = |entries: &[Entry]| {
        let mut bytes: Vec<u8> = Vec::with_capacity(256 * entries.len());
        let is_first = |entry: &Entry| first.is_some_and(|first| std::ptr::eq(first, entry));
        entries.iter().try_for_each(|entry| word(&mut bytes, entry, is_first(entry))).map(|()| bytes)
    };
    screening.entries.chunks(32 * PIECE).try_for_each(|part| {
        let pieces = part.par_chunks(PIECE).map(piece).collect::<io::Result<Vec<Vec<u8>>>>()?;
        pieces.iter().try_for_each(|bytes| out.write_all(bytes))
    })
}
