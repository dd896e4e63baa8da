//! What HTML, SVG and Word's XML have in common.

use super::scene::Colour;

/// Text or an attribute's value, without the characters that XML cannot hold.
pub fn escape(text: &str) -> String {
    let kept = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    kept.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// As `rrggbb`.
pub fn hex(colour: Colour) -> String {
    format!("{:06x}", colour.0)
}
