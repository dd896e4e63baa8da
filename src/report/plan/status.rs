//! Plans that show how hard each member works.

use foldhash::HashMap;

use super::canvas::{Canvas, LABEL, Look, extent};
use super::schedule;
use crate::assess::{BlockResult, Check, Status};
use crate::base::geometry;
use crate::base::message::{Name, msg};
use crate::model::{Block, Building, Condition, Level, Plan};
use crate::report::audience::Audience;
use crate::report::chart::{self, Key, WIDTH};
use crate::report::localizer::Localizer;
use crate::report::scene::{Colour, Layer, Lettering, Point, Scene};
use crate::report::text::Text;

const MARGIN: f64 = 20.0;
/// From blue to red, which colour-blind readers can tell apart. Each has its legend for an engineer and for an owner.
const BANDS: [(Colour, [&str; 2]); 5] = [
    (Colour(0x8d969e), ["legend.unrated", "legend.plain-unrated"]),
    (Colour(0x2c7bb6), ["legend.ample", "legend.plain-ample"]),
    (Colour(0x92c5de), ["legend.near", "legend.plain-near"]),
    (Colour(0xf4a04a), ["legend.over", "legend.plain-over"]),
    (Colour(0xc1121f), ["legend.far-over", "legend.plain-far-over"]),
];
const DAMAGE: Colour = Colour(0x7b2d8e);
const RIGIDITY: Colour = Colour(0x00795a);

type Looks<'a> = &'a dyn Fn(Level, &Name, Layer) -> Look;

/// One block of a building, with its results.
#[derive(Clone, Copy)]
pub struct StatusPlan<'a> {
    pub building: &'a Building,
    pub block: &'a Block,
    pub result: &'a BlockResult,
    pub audience: Audience,
}

fn band(check: &Check) -> usize {
    match (check.status, check.usage()) {
        (Status::Fail, Some(..=1.5)) => 3,
        (Status::Fail, _) => 4,
        (Status::Pass, Some(usage)) => 1 + usize::from(usage > 0.75),
        _ => 0,
    }
}

fn mark(canvas: &mut Canvas, at: geometry::Point, name: &str, colour: Colour, side: f64) {
    let (x, y) = canvas.at(at);
    // A centre of rigidity can lie far outside a floor that its walls barely hold.
    if (16.0..canvas.scene.width - 16.0).contains(&x) && (8.0..canvas.scene.height - 8.0).contains(&y) {
        let beside = (x + 10.0 * side, y + 5.0 * side);
        canvas.scene.dot((x, y), 3.6, Colour::WHITE);
        canvas.scene.dot((x, y), 2.6, colour);
        canvas.scene.label((beside.0, beside.1 - 2.0), Text::typed(name).bold(), LABEL.coloured(colour));
        canvas.reserve((x, y), 3.6);
        canvas.reserve(beside, 5.5);
    }
}

/// A quarter of the way along each damaged member, clear of its name.
fn damaged(block: &Block, plan: &Plan, level: Level) -> Vec<geometry::Point> {
    let walls =
        block.walls_on(level).filter_map(|(_, wall)| Some((wall.condition, wall.axis?.at(wall.length.value / 4.0))));
    let panels = plan
        .panels
        .iter()
        .filter(|panel| panel.level == level)
        .map(|panel| (panel.condition, panel.axis.at(panel.axis.length() / 4.0)));
    let columns =
        plan.columns.iter().filter(|column| column.level == level).map(|column| (column.condition, column.at));
    walls
        .chain(panels)
        .chain(columns)
        .filter(|(condition, _)| condition.strength < Condition::SOUND.strength)
        .map(|(_, at)| at)
        .collect()
}

fn scale_bar(scene: &mut Scene, zoom: f64) {
    let metres = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].into_iter().find(|metres| metres * zoom >= 30.0).unwrap_or(100.0);
    let (right, pen) = (WIDTH - 8.0, Colour::INK.pen(0.7));
    let left = right - metres * zoom;
    scene.line([(left, 7.0), (left, 3.0), (right, 3.0), (right, 7.0)], pen);
    scene.label(((left + right) / 2.0, 6.0), Text::typed(&format!("{metres} m")), LABEL);
    scene.line([(4.0, 15.0), (4.0, 3.0), (16.0, 3.0)], pen);
    scene.label((21.0, 1.0), Text::typed("X"), LABEL);
    scene.label((4.0, 17.0), Text::typed("Y"), LABEL);
}

/// The zoom for a height, and how many storeys then fit side by side.
fn layout(plan: &Plan, tallest: f64) -> (f64, usize) {
    let [low, high] = extent(plan);
    let zoom = ((WIDTH - 2.0 * MARGIN) / (high.x - low.x)).min(tallest / (high.y - low.y)).min(40.0);
    (zoom, ((WIDTH / ((high.x - low.x) * zoom + 2.0 * MARGIN)) as usize).max(1))
}

impl StatusPlan<'_> {
    /// How many storeys one figure holds.
    pub fn abreast(&self, tallest: f64) -> usize {
        self.block.plan.as_ref().map_or(1, |plan| layout(plan, tallest).1)
    }

    fn looks(&self, level: Level) -> impl Fn(&Name, Layer) -> Look {
        let mut worst: HashMap<Name, (usize, bool)> = HashMap::default();
        for check in self.result.checks.iter().filter(|check| check.spot.level == Some(level)) {
            if let Some(worst_check) = check.spot.name().map(|name| worst.entry(name).or_default()) {
                *worst_check = (worst_check.0.max(band(check)), worst_check.1 || check.status == Status::NotChecked);
            }
        }
        move |name, layer| {
            let (band, has_gaps) = worst.get(name).copied().unwrap_or_default();
            let mark = if band < 3 && (has_gaps || band == 0) { "?" } else { ["", "", "", "!", "!!"][band] };
            Look { colour: BANDS[band].0, layer, label: Look::named(name, mark) }
        }
    }

    /// With how many names found no room.
    fn storey(&self, plan: &Plan, level: Level, size: Point, zoom: f64, look: Looks<'_>) -> (Scene, usize) {
        let mut canvas = Canvas::new(size, extent(plan), zoom);
        canvas.members(self.building, self.block, level, |name, layer| look(level, name, layer));
        for (x, y) in canvas.all(damaged(self.block, plan, level)) {
            let zigzag = [(x - 4.0, y - 5.0), (x + 1.5, y - 1.5), (x - 1.5, y + 1.5), (x + 4.0, y + 5.0)];
            canvas.scene.line(zigzag, Colour::WHITE.pen(3.0));
            canvas.scene.line(zigzag, DAMAGE.pen(1.4));
            canvas.reserve((x, y), 5.0);
        }
        if self.audience == Audience::Engineer {
            let demand = &self.result.demand;
            if let Some(centre) = demand.analysis.as_ref().and_then(|analysis| analysis.rigidity_centres[level.0]) {
                mark(&mut canvas, centre, "CR", RIGIDITY, -1.0);
            }
            mark(&mut canvas, demand.gravity.floors[level.0].centre, "CM", Colour::INK, 1.0);
        }
        let left_out = canvas.name_all();
        (canvas.scene, left_out)
    }

    /// Some storeys side by side. With no coordinates, the walls of the first of them.
    pub fn draw(&self, levels: &[Level], tallest: f64, localizer: &Localizer) -> Scene {
        let legend = |[engineer, owner]: [&'static str; 2]| match self.audience {
            Audience::Engineer => engineer,
            Audience::Owner => owner,
        };
        let mut keys = [1, 2, 3, 4, 0].map(|at| (Key::Patch(BANDS[at].0), localizer.say(legend(BANDS[at].1)))).to_vec();
        keys.push((Key::None, localizer.say("legend.has-gaps")));
        let looks: Vec<_> = self.block.levels().map(|level| self.looks(level)).collect();
        self.draw_as(levels, tallest, &|level, name, layer| looks[level.0](name, layer), keys, localizer)
    }

    /// The same, with other looks and their legend.
    pub fn draw_as(
        &self,
        levels: &[Level],
        tallest: f64,
        look: Looks<'_>,
        mut keys: Vec<(Key, Text)>,
        localizer: &Localizer,
    ) -> Scene {
        let Some(plan) = &self.block.plan else {
            let rows = (tallest / 60.0) as usize;
            return chart::with_legend(
                &schedule(
                    self.building,
                    self.block,
                    levels[0],
                    rows,
                    |name, layer| look(levels[0], name, layer),
                    localizer,
                )
                .0,
                &keys,
            );
        };
        let (zoom, [low, high]) = (layout(plan, tallest).0, extent(plan));
        let size = (WIDTH / levels.len() as f64, (high.y - low.y) * zoom + 2.0 * MARGIN);
        let mut whole = Scene::new(WIDTH, size.1 + 24.0);
        let mut left_out: usize = 0;
        for (at, level) in levels.iter().enumerate() {
            let (scene, unnamed) = self.storey(plan, *level, size, zoom, look);
            whole.place(&scene, (at as f64 * size.0, 14.0));
            let title = localizer.say(msg!("word.storey", number = level.number())).capitalised().bold();
            whole.label(((at as f64 + 0.5) * size.0, size.1 + 15.0), title, Lettering { size: 8.0, ..LABEL });
            left_out += unnamed;
        }
        scale_bar(&mut whole, zoom);
        if self.audience == Audience::Engineer {
            keys.extend(
                [(Colour::INK, "legend.mass-centre"), (RIGIDITY, "legend.rigidity-centre")]
                    .map(|centre| (Key::Dots(centre.0), localizer.say(centre.1))),
            );
        }
        if levels.iter().any(|level| !damaged(self.block, plan, *level).is_empty()) {
            keys.push((Key::Line(DAMAGE.pen(1.4)), localizer.say("legend.damaged")));
        }
        keys.extend(chart::left_out(left_out, localizer));
        chart::with_legend(&whole, &keys)
    }
}
