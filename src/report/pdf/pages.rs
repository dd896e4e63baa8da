//! Strips shared out among pages, with the footers.

use std::collections::VecDeque;

use super::paper::{BOTTOM, COLUMN, MARGIN, PAGE, TOP};
use super::strips::Strip;
use super::{front, nodes};
use crate::base::message::msg;
use crate::report::document::{Document, Node};
use crate::report::localizer::Localizer;
use crate::report::scene::{Anchor, Colour, Lettering, Scene};
use crate::report::typeface;

pub struct Page {
    pub scene: Scene,
    /// Each heading by its node, with the height of its top.
    pub headings: Vec<(usize, f64)>,
    /// Each entry of the contents by its heading's node, with the heights of its foot and top.
    pub links: Vec<(usize, [f64; 2])>,
    /// The height down to which it is filled.
    filled_to: f64,
    /// Whether it has only figures that were put off, so that a table that goes on needs its header.
    is_fresh: bool,
}

impl Page {
    fn new() -> Self {
        Self {
            scene: Scene::new(PAGE.0, PAGE.1),
            headings: Vec::new(),
            links: Vec::new(),
            filled_to: TOP,
            is_fresh: true,
        }
    }

    fn is_empty(&self) -> bool {
        self.filled_to >= TOP
    }

    fn takes(&self, strips: &[Strip]) -> bool {
        let header = strips[0].header.as_ref().filter(|_| self.is_fresh).map_or(0.0, |header| header.height + 8.0);
        let needed = height(strips);
        self.is_empty() || needed <= 3.0 || self.filled_to - header - needed >= BOTTOM
    }

    fn add(&mut self, strip: &Strip) {
        if let Some(header) = strip.header.as_ref().filter(|_| self.is_fresh) {
            self.filled_to -= header.height + if self.is_empty() { 0.0 } else { 8.0 };
            self.scene.place(header, (MARGIN, self.filled_to));
        }
        self.filled_to -= strip.scene.height + if self.is_empty() { 0.0 } else { strip.gap };
        self.scene.place(&strip.scene, (MARGIN, self.filled_to));
        let top = self.filled_to + strip.scene.height;
        self.headings.extend(strip.heading.map(|at| (at, top)));
        self.links.extend(strip.link.map(|at| (at, [self.filled_to, top])));
        self.is_fresh = false;
    }
}

fn height(strips: &[Strip]) -> f64 {
    strips.iter().map(|strip| strip.gap + strip.scene.height).sum()
}

/// A figure that does not fit is put off to the next page, and the text after it fills its place.
struct Flow<'a> {
    done: Vec<Page>,
    page: Page,
    put_off: VecDeque<&'a [Strip]>,
}

impl<'a> Flow<'a> {
    fn turn(&mut self) {
        if !self.page.is_empty() {
            self.done.push(std::mem::replace(&mut self.page, Page::new()));
        }
        while let Some(figure) = self.put_off.pop_front_if(|figure| self.page.takes(figure)) {
            figure.iter().for_each(|strip| self.page.add(strip));
            self.page.is_fresh = true;
        }
    }

    fn catch_up(&mut self) {
        while !self.put_off.is_empty() {
            self.turn();
        }
    }

    /// Strips that stay together.
    fn add(&mut self, group: &'a [Strip]) {
        /// With more waiting, figures would stray too far from their text.
        const MAX_PUT_OFF: usize = 3;
        if group[0].starts_page {
            self.catch_up();
            self.turn();
        }
        if group[0].floats && !(self.put_off.is_empty() && self.page.takes(group)) {
            self.put_off.push_back(group);
            if self.put_off.len() > MAX_PUT_OFF {
                self.turn();
            }
            return;
        }
        // A group taller than a page cannot be kept together, so it just flows.
        for part in group.chunks(if height(group) < TOP - BOTTOM { group.len() } else { 1 }) {
            if part.iter().any(|strip| strip.floats) {
                self.catch_up();
            }
            while !self.page.takes(part) {
                self.turn();
            }
            part.iter().for_each(|strip| self.page.add(strip));
        }
    }
}

fn flow(strips: &[Strip]) -> Vec<Page> {
    let mut flow = Flow { done: Vec::new(), page: Page::new(), put_off: VecDeque::new() };
    strips.split_inclusive(|strip| !strip.holds_next).for_each(|group| flow.add(group));
    flow.catch_up();
    flow.turn();
    flow.done
}

pub fn lay_out(document: &Document, localizer: &Localizer) -> Vec<Page> {
    const FOOTER: Lettering = Lettering::new(8.0).coloured(Colour::MUTED);
    let accent = localizer.templates.colour;
    let has_cover = document.cover.as_ref().is_some_and(|cover| cover.is_page);
    let mut all: Vec<Strip> =
        document.cover.iter().flat_map(|cover| front::cover(&document.title, cover, accent)).collect();
    all.push(Strip { starts_page: has_cover, ..Strip::blank(0.0) });
    let mut contents: Option<usize> = None;
    for (at, node) in document.nodes.iter().enumerate() {
        if matches!(node, Node::Contents) {
            contents = Some(all.len());
            all.extend(front::contents(document, &|_| None, localizer));
        }
        all.extend(nodes::of_node(&document.nodes, at, accent));
    }
    let mut pages = flow(&all);
    // The numbers take the same room as their blanks, so they move nothing.
    if let Some(start) = contents {
        let page_of = |at: usize| {
            pages.iter().position(|page| page.headings.iter().any(|heading| heading.0 == at)).map(|index| index + 1)
        };
        all[start..]
            .iter_mut()
            .zip(front::contents(document, &page_of, localizer))
            .for_each(|(blank, numbered)| *blank = numbered);
        pages = flow(&all);
    }
    let count = pages.len();
    for (index, page) in pages.iter_mut().enumerate() {
        if index == 0 && document.cover.is_some() {
            page.scene.rectangle((0.0, PAGE.1 - 26.0), PAGE, accent);
        }
        if index > 0 || !has_cover {
            page.scene.line([(MARGIN, 48.0), (MARGIN + COLUMN, 48.0)], Colour::RULE.pen(0.5));
            page.scene.label((MARGIN, 36.0), typeface::shorten(&document.title, FOOTER.size, COLUMN - 100.0), FOOTER);
            let number = localizer.say(msg!("doc.page", page = index + 1, pages = count));
            page.scene.label((MARGIN + COLUMN, 36.0), number, FOOTER.anchored(Anchor::End));
        }
    }
    pages
}
