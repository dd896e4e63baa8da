//! A retrofit's works on the plan, each kind with its letter.

use super::canvas::{Canvas, LABEL, Look, extent};
use crate::base::geometry::{self, Segment};
use crate::base::message::{Message, Name};
use crate::model::{Block, Building, Level, Wall};
use crate::report::chart::{self, Key, WIDTH};
use crate::report::localizer::Localizer;
use crate::report::scene::{Colour, Layer, Lettering, Scene};
use crate::report::text::Text;
use crate::retrofit::{Done, Kind};

const UNTOUCHED: Colour = Colour(0xb4bbc1);

/// A, B, … Z, AA, AB.
pub fn letters(index: usize) -> String {
    (index / 26).checked_sub(1).map(letters).unwrap_or_default() + &char::from(b'A' + (index % 26) as u8).to_string()
}

/// The works on one storey of one block.
#[derive(PartialEq)]
pub struct Marks<'a> {
    /// What each letter stands for, on any storey.
    kinds: Vec<(Kind, Message)>,
    /// Each element with the index of its letter.
    elements: Vec<(&'a Name, usize)>,
}

impl<'a> Marks<'a> {
    /// Works that `describe` words alike share a letter.
    pub fn of(works: &'a [Done], block: usize, level: Level, describe: impl Fn(&Done) -> Message) -> Self {
        let mut marks = Self { kinds: Vec::new(), elements: Vec::new() };
        for done in works.iter().filter(|done| done.block == block) {
            let kind = (done.work.kind(), describe(done));
            let at = marks.kinds.iter().position(|known| *known == kind).unwrap_or(marks.kinds.len());
            marks.kinds.extend((at == marks.kinds.len()).then_some(kind));
            marks
                .elements
                .extend(done.elements.iter().filter(|element| element.1 == level).map(|element| (&element.0, at)));
        }
        marks
    }

    pub fn is_empty(&self) -> bool {
        self.elements.is_empty()
    }

    fn colour(at: usize) -> Colour {
        Colour([0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x1f4e79, 0x8c6d31, 0x7b2d8e][at % 8])
    }

    /// In the colour of the last work on it, if it has any of some kinds.
    pub fn look(&self, name: &Name, counts: impl Fn(Kind) -> bool) -> Option<Look> {
        let mut indices: Vec<usize> = self
            .elements
            .iter()
            .filter(|element| element.0 == name && counts(self.kinds[element.1].0))
            .map(|element| element.1)
            .collect();
        indices.dedup();
        let mark =
            format!("({})", indices.iter().map(|at| letters(*at).to_lowercase()).collect::<Vec<String>>().join(","));
        Some(Look { colour: Self::colour(*indices.last()?), layer: Layer::Retrofit, label: Look::named(name, &mark) })
    }

    /// A work on what the plan does not show names its elements instead.
    pub fn legend(&self, block: &Block, localizer: &Localizer) -> Vec<(Key, Text)> {
        let plan = block.plan.as_deref();
        let is_drawn = |name: &Name| {
            block.walls.iter().any(|wall| wall.name == *name)
                || plan.is_some_and(|plan| {
                    let framed =
                        plan.columns.iter().map(|column| &column.name).chain(plan.beams.iter().map(|beam| &beam.name));
                    framed
                        .chain(plan.panels.iter().map(|panel| &panel.name))
                        .chain(plan.braces.iter().map(|brace| &brace.name))
                        .any(|drawn| drawn == name)
                })
        };
        let key = |(at, (kind, text)): (usize, &(Kind, Message))| {
            let hidden: Vec<&str> = self
                .elements
                .iter()
                .filter(|element| element.1 == at && kind.selector().is_some() && !is_drawn(element.0))
                .map(|element| &**element.0)
                .collect();
            let named = if hidden.is_empty() { String::new() } else { format!(" ({})", hidden.join(", ")) };
            let letter = Text::typed(&format!("({}) ", letters(at).to_lowercase())).bold();
            (Key::Patch(Self::colour(at)), letter.then(localizer.say(text.clone())).then(Text::typed(&named)))
        };
        self.kinds
            .iter()
            .enumerate()
            .filter(|(at, _)| self.elements.iter().any(|element| element.1 == *at))
            .map(key)
            .collect()
    }
}

/// New confining columns where they would stand.
pub fn new_columns(canvas: &mut Canvas, block: &Block, level: Level) {
    let is_confined_anew = |wall: &&Wall| wall.confinement.as_ref().is_some_and(|confinement| confinement.is_new);
    for (wall, axis) in block
        .walls_on(level)
        .map(|placed| placed.1)
        .filter(is_confined_anew)
        .filter_map(|wall| Some((wall, wall.axis?)))
    {
        let count = wall.column_count();
        let depth = wall.column_depth().value;
        for start in (0..count).map(|at| (axis.length() - depth) * at as f64 / (count - 1).max(1) as f64) {
            let outline = canvas
                .all(Segment { start: axis.at(start), end: axis.at(start + depth) }.outline(wall.thickness.value));
            canvas.scene.on(Layer::Retrofit).area(outline, Colour::INK);
        }
    }
}

/// A storey as it is and with its works. Wide plans go one over the other.
pub fn before_and_after(
    buildings: [&Building; 2],
    block: usize,
    level: Level,
    marks: &Marks<'_>,
    localizer: &Localizer,
) -> Scene {
    let bounds @ [low, high] = geometry::bounds(
        buildings.iter().flat_map(|building| &building.blocks[block].plan).flat_map(|plan| extent(plan)),
    );
    let size = high - low;
    let beside = high.x - low.x < 1.6 * (high.y - low.y);
    let (width, tallest) = if beside { (WIDTH / 2.0, 210.0) } else { (WIDTH, 110.0) };
    let zoom = ((width - 30.0) / size.x).min(tallest / size.y);
    let height = size.y * zoom + 28.0;
    let mut whole = Scene::new(WIDTH, (height + 10.0) * if beside { 1.0 } else { 2.0 });
    let mut left_out: usize = 0;
    for (at, (building, title)) in buildings.into_iter().zip(["word.before", "word.after"]).enumerate() {
        let mut canvas = Canvas::new((width, height), bounds, zoom);
        let block = &building.blocks[block];
        canvas.members(building, block, level, |name, layer| {
            let label = Look::named(name, "").filter(|_| at == 0);
            marks.look(name, |kind| at == 1 || kind == Kind::RemoveWall).unwrap_or(Look {
                colour: UNTOUCHED,
                layer,
                label,
            })
        });
        new_columns(&mut canvas, block, level);
        left_out += canvas.name_all();
        canvas.scene.label((width / 2.0, height + 1.0), localizer.say(title).bold(), Lettering { size: 8.0, ..LABEL });
        whole.place(
            &canvas.scene,
            if beside { (at as f64 * width, 0.0) } else { (0.0, (1 - at) as f64 * (height + 10.0)) },
        );
    }
    chart::with_legend(
        &whole,
        &[marks.legend(&buildings[1].blocks[block], localizer), Vec::from_iter(chart::left_out(left_out, localizer))]
            .concat(),
    )
}
