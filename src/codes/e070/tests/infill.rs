//! Infill panels.

use crate::base::units::{cm, kgf_cm2};
use crate::base::working::Working;
use crate::codes::cases::{cases, kgf};
use crate::codes::e070::*;

/// E.070-2006 art. 33.2 and E.070-2006 art. 33.4: crushing, cracking, sliding, and sliding with h / L held to 2.
#[test]
fn strut_of_an_infill() {
    let strength =
        |fm, length, height| strut_strength(kgf_cm2(fm), cm(length), cm(height), cm(13.0), &mut Working::discarded());
    cases! {
        strut_width(cm(500.0)) => cm(125.0), // 500 / 4
        strength(35.0, 400.0, 300.0) => kgf(27_300.0), // 0.12 · 35 · 500 · 13
        strength(65.0, 240.0, 320.0) => kgf(35_635.0), // 0.85 · √(65) · 400 · 13
        strength(65.0, 400.0, 300.0) => kgf(37_143.0), // 4 · 13 · 500 / (1 − 0.4 · 300 / 400)
        strength(600.0, 70.0, 240.0) => kgf(65_000.0), // 4 · 13 · 250 / (1 − 0.4 · 2)
    }
}
