//! Screened buildings where they stand, north up, with no base map.

use std::collections::BTreeMap;

use super::chart::{self, Key, WIDTH};
use super::scene::{Anchor, Colour, Lettering, Point, Scene};
use super::text::Text;
use super::{Localizer, typeface};
use crate::assess::Standing;
use crate::base::keyword::Keyword;
use crate::base::message::{Arg, Name, msg};
use crate::screening::totals::StandingCounts;
use crate::screening::{Entry, Screening};

/// Along a meridian, on a sphere of the Earth's mean radius.
const METRES_PER_DEGREE: f64 = 111_195.0;
/// More dots than this would hide each other.
const MAX_DOTS: usize = 2000;
const CELL: f64 = 5.0;
const MARGIN: f64 = 22.0;
const SMALL: Lettering = Lettering::new(7.5);

pub struct Map<'a> {
    /// In metres east and north of the middle, in order of priority.
    shown: Vec<(Point, &'a Entry)>,
    corners: [Point; 2],
    middle: Point,
    /// Buildings with no position, or one so far from the rest that it would shrink them to a dot.
    pub left_out: usize,
}

/// The owner's words for the top of the scale would read as a pass.
pub fn wording(standing: Standing) -> Arg {
    if standing == Standing::Reaches { Arg::Word("word.one-or-more") } else { standing.into() }
}

fn quantile(values: &mut [f64], share: f64) -> f64 {
    *values.select_nth_unstable_by(((values.len() - 1) as f64 * share).round() as usize, f64::total_cmp).1
}

impl<'a> Map<'a> {
    pub fn of(screening: &'a Screening) -> Option<Self> {
        let position = |entry: &'a Entry| entry.location.position.map(|at| ((at.longitude, at.latitude), entry));
        let placed: Vec<(Point, &Entry)> = screening.entries.iter().filter_map(position).collect();
        placed.first()?;
        let (mut east, mut north): (Vec<f64>, Vec<f64>) = placed.iter().map(|point| point.0).unzip();
        let middle = (quantile(&mut east, 0.5), quantile(&mut north, 0.5));
        let project = |(x, y): Point| {
            ((x - middle.0) * middle.1.to_radians().cos() * METRES_PER_DEGREE, (y - middle.1) * METRES_PER_DEGREE)
        };
        let mut shown: Vec<(Point, &Entry)> = placed.into_iter().map(|(at, entry)| (project(at), entry)).collect();
        let mut distances: Vec<f64> = shown.iter().map(|((x, y), _)| x.hypot(*y)).collect();
        let farthest = (5.0 * quantile(&mut distances, 0.9)).max(2000.0);
        shown.retain(|((x, y), _)| x.hypot(*y) <= farthest);
        let corner = |pick: fn(f64, f64) -> f64| {
            shown.iter().map(|point| point.0).reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1)))
        };
        let corners = [corner(f64::min)?, corner(f64::max)?];
        Some(Self { left_out: screening.entries.len() - shown.len(), shown, corners, middle })
    }

    pub fn is_of_dots(&self) -> bool {
        self.shown.len() <= MAX_DOTS
    }

    /// The worst are drawn last, on top.
    fn dots(&self, scene: &mut Scene, on_page: impl Fn(Point) -> Point) {
        let radius = if self.shown.len() > 300 { 1.8 } else { 3.0 };
        for (at, entry) in self.shown.iter().rev() {
            match entry.rated() {
                Some(rating) => scene.dot(on_page(*at), radius, Colour::of_standing(rating.standing())),
                None => scene.dot(on_page(*at), radius, Colour::MUTED),
            }
        }
    }

    /// Each by the standing of its median building.
    fn cells(&self, scene: &mut Scene, on_page: impl Fn(Point) -> Point) {
        let mut cells: BTreeMap<(i32, i32), StandingCounts> = BTreeMap::new();
        for ((x, y), rating) in self.shown.iter().filter_map(|(at, entry)| Some((on_page(*at), entry.rated()?))) {
            cells.entry(((x / CELL) as i32, (y / CELL) as i32)).or_default().add(rating.standing());
        }
        for ((column, row), counts) in cells {
            let (x, y) = (f64::from(column) * CELL, f64::from(row) * CELL);
            let colour = counts.median().map_or(Colour::MUTED, Colour::of_standing);
            scene.rectangle((x, y), (x + CELL, y + CELL), colour);
        }
    }

    /// The largest first, each at the mean of its buildings, where it covers no other.
    fn name_districts(&self, scene: &mut Scene, on_page: impl Fn(Point) -> Point) {
        const MAX_NAMES: usize = 40;
        let mut sums: BTreeMap<&Name, (&Name, Point, f64)> = BTreeMap::new();
        for (at, name) in self.shown.iter().filter_map(|(at, entry)| Some((at, entry.location.district.as_ref()?))) {
            let (_, sum, count) = sums.entry(name).or_insert((name, (0.0, 0.0), 0.0));
            (*sum, *count) = ((sum.0 + at.0, sum.1 + at.1), *count + 1.0);
        }
        let mut districts: Vec<(&Name, Point, f64)> = sums.into_values().collect();
        districts.sort_by(|a, b| b.2.total_cmp(&a.2));
        let mut taken: Vec<(Point, f64)> = Vec::new();
        for (name, sum, count) in districts.into_iter().take(MAX_NAMES) {
            let text = typeface::shorten(&Text::typed(name).bold(), SMALL.size, 130.0);
            let half = typeface::width(&text, SMALL.size) / 2.0 + 1.5;
            let (x, y) = on_page((sum.0 / count, sum.1 / count));
            let x = x.clamp(half + 2.0, WIDTH - half - 2.0);
            if taken.iter().all(|(at, other)| (at.0 - x).abs() > half + other || (at.1 - y).abs() > 11.0) {
                scene.rectangle((x - half, y + 3.5), (x + half, y + 13.0), Colour::WHITE);
                scene.label((x, y + 5.5), text, SMALL.anchored(Anchor::Middle));
                taken.push(((x, y), half));
            }
        }
    }

    pub fn draw(&self, localizer: &Localizer) -> Scene {
        let [low, high] = self.corners;
        let size = ((high.0 - low.0).max(100.0), (high.1 - low.1).max(100.0));
        let zoom = ((WIDTH - 2.0 * MARGIN) / size.0).min(340.0 / size.1);
        let mut scene = Scene::new(WIDTH, (size.1 * zoom).max(120.0) + 2.0 * MARGIN + 10.0);
        let height = scene.height;
        let centre = ((low.0 + high.0) / 2.0, (low.1 + high.1) / 2.0);
        let on_page = |(x, y): Point| (WIDTH / 2.0 + zoom * (x - centre.0), height / 2.0 + 3.0 + zoom * (y - centre.1));
        scene.edged(&[(0.0, 0.0), (WIDTH, 0.0), (WIDTH, height), (0.0, height)], Colour::WHITE, Colour::MUTED.pen(0.6));
        if self.is_of_dots() {
            self.dots(&mut scene, on_page);
        } else {
            self.cells(&mut scene, on_page);
        }
        self.name_districts(&mut scene, on_page);

        let power = 10.0_f64.powf((100.0 / zoom).log10().floor());
        let bar = power * [5.0, 2.0].into_iter().find(|times| times * power * zoom <= 100.0).unwrap_or(1.0);
        let label = if bar < 1000.0 { format!("{bar:.0} m") } else { format!("{:.0} km", bar / 1000.0) };
        let end = 8.0 + bar * zoom;
        scene.line([(8.0, 11.0), (8.0, 7.0), (end, 7.0), (end, 11.0)], Colour::INK.pen(0.9));
        scene.label((end + 4.0, 6.0), Text::typed(&label), SMALL);
        scene.area([(12.0, height - 15.0), (15.5, height - 28.0), (8.5, height - 28.0)], Colour::INK);
        scene.label((12.0, height - 12.0), Text::typed("N").bold(), SMALL.anchored(Anchor::Middle));
        let latitude = self.middle.1 + centre.1 / METRES_PER_DEGREE;
        let longitude = self.middle.0 + centre.0 / METRES_PER_DEGREE / self.middle.1.to_radians().cos();
        let centred = localizer.say(msg!("legend.map-centre", at = format!("{latitude:.4}°, {longitude:.4}°")));
        scene.label((WIDTH - 6.0, 6.0), centred, SMALL.anchored(Anchor::End).coloured(Colour::MUTED));

        let key = |colour: Colour| if self.is_of_dots() { Key::Dots(colour) } else { Key::Patch(colour) };
        let standings = Standing::ALL
            .iter()
            .map(|standing| (key(Colour::of_standing(*standing)), localizer.show(wording(*standing)).capitalised()));
        let has_aside = self.is_of_dots() && self.shown.iter().any(|point| point.1.rating.is_err());
        let aside = has_aside.then(|| (key(Colour::MUTED), localizer.say("col.set-aside")));
        chart::with_legend(&scene, &standings.chain(aside).collect::<Vec<(Key, Text)>>())
    }
}
