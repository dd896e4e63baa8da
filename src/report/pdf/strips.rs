//! Strips the width of the column, between which a page may end.

use std::rc::Rc;

use super::paper::COLUMN;
use crate::report::scene::{Lettering, Scene};
use crate::report::text::Text;
use crate::report::typeface;

pub const CAPTION: Lettering = Lettering::new(8.5);
pub const LEADING: f64 = 1.38;

#[derive(Clone, Debug, Default)]
pub struct Strip {
    pub scene: Scene,
    /// Space above it, except at the top of a page.
    pub gap: f64,
    /// Whether the next strip must be on the same page.
    pub holds_next: bool,
    pub starts_page: bool,
    /// A table's header, drawn again where this strip opens a page.
    pub header: Option<Rc<Scene>>,
    /// Whether it opens a figure, which may be put off to the next page.
    pub floats: bool,
    /// The node of the heading that it is, or that it leads to.
    pub heading: Option<usize>,
    pub link: Option<usize>,
}

impl Strip {
    pub fn blank(height: f64) -> Self {
        Self { scene: Scene::new(COLUMN, height), ..Self::default() }
    }
}

/// A strip for each line, with no first or last line left alone on a page.
pub fn lines(text: &Text, lettering: Lettering, indent: f64, room: f64) -> Vec<Strip> {
    let wrapped = typeface::wrap(text, lettering.size, room);
    let count = wrapped.len();
    let strip = |(index, line): (usize, Text)| {
        let mut strip = Strip::blank(LEADING * lettering.size);
        strip.scene.label((indent + lettering.anchor.share() * room, 0.35 * lettering.size), line, lettering);
        strip.holds_next = count > 1 && (index == 0 || index + 2 == count);
        strip
    };
    wrapped.into_iter().enumerate().map(strip).collect()
}

pub fn spaced(gap: f64, mut strips: Vec<Strip>) -> Vec<Strip> {
    strips.iter_mut().take(1).for_each(|first| first.gap = gap);
    strips
}

pub fn held(mut strips: Vec<Strip>) -> Vec<Strip> {
    strips.iter_mut().for_each(|strip| strip.holds_next = true);
    strips
}
