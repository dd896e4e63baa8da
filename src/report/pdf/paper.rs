//! The page's size and margins, in points.

/// A4, in points.
pub const PAGE: (f64, f64) = (595.28, 841.89);

pub const MARGIN: f64 = 58.0;

pub const COLUMN: f64 = PAGE.0 - 2.0 * MARGIN;

pub const TOP: f64 = PAGE.1 - 54.0;

pub const BOTTOM: f64 = 60.0;

/// The most that one drawing may take.
pub const TALLEST: f64 = TOP - BOTTOM - 8.0;
