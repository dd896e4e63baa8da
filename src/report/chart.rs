//! Charts, drawn as scenes.

use super::localizer::Localizer;
use super::scene::{Anchor, Colour, Lettering, Pen, Point, Scene};
use super::text::Text;
use super::typeface;
use crate::base::message::msg;

pub const WIDTH: f64 = 440.0;
const SMALL: Lettering = Lettering::new(8.0);

#[derive(Clone, Debug)]
pub struct Axis {
    title: Text,
    /// At the left or the bottom, then at the other end.
    ends: (f64, f64),
    logarithmic: bool,
    /// Each with whether it is labelled.
    ticks: Vec<(f64, bool)>,
    decimals: usize,
}

fn span(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    values
        .into_iter()
        .filter(|value| value.is_finite())
        .map(|value| (value, value))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

impl Axis {
    /// Over all the values, between round numbers.
    pub fn linear(title: Text, values: impl IntoIterator<Item = f64>) -> Self {
        let (min, max) = span(values).unwrap_or((0.0, 1.0));
        let max = if max - min > 1e-9 * max.abs() { max } else { min + min.abs().max(1.0) };
        let rough = (max - min) / 6.0;
        let power = 10.0_f64.powf(rough.log10().floor());
        let step = power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough).unwrap_or(10.0);
        let first = (min / step + 1e-9).floor() as i64;
        let last = (max / step - 1e-9).ceil() as i64;
        Self {
            title,
            ends: (first as f64 * step, last as f64 * step),
            logarithmic: false,
            ticks: (first..=last).map(|count| (count as f64 * step, true)).collect(),
            decimals: (-step.log10() - 1e-9).ceil().max(0.0) as usize,
        }
    }

    /// Over all the values, between powers of ten.
    pub fn logarithmic(title: Text, values: impl IntoIterator<Item = f64>) -> Self {
        let (min, max) = span(values.into_iter().map(f64::log10)).unwrap_or((0.0, 1.0));
        let first = min.floor() as i32;
        let last = (max.ceil() as i32).max(first + 1);
        let labelled = |digit: i32| digit == 1 || (last - first <= 2 && [2, 3, 5].contains(&digit));
        let ticks = (first..last)
            .flat_map(|power| (1..10).map(move |digit| (f64::from(digit) * 10.0_f64.powi(power), labelled(digit))));
        let ends = (10.0_f64.powi(first), 10.0_f64.powi(last));
        Self { title, ends, logarithmic: true, ticks: ticks.chain([(ends.1, true)]).collect(), decimals: 0 }
    }

    pub fn reversed(self) -> Self {
        Self { ends: (self.ends.1, self.ends.0), ..self }
    }

    /// How far along the axis a value lies, from 0 to 1.
    fn share(&self, value: f64) -> f64 {
        let scaled = |value: f64| if self.logarithmic { value.ln() } else { value };
        ((scaled(value) - scaled(self.ends.0)) / (scaled(self.ends.1) - scaled(self.ends.0))).clamp(0.0, 1.0)
    }

    fn tick_label(&self, value: f64) -> Text {
        let decimals = if self.logarithmic { (-value.log10() - 1e-9).ceil().max(0.0) as usize } else { self.decimals };
        Text::typed(&format!("{value:.decimals$}"))
    }
}

/// How a series looks in the legend.
#[derive(Clone, Copy, Debug)]
pub enum Key {
    Line(Pen),
    Dots(Colour),
    Patch(Colour),
    /// A note.
    None,
}

/// Puts the keys in rows under a drawing.
pub fn with_legend(drawing: &Scene, keys: &[(Key, Text)]) -> Scene {
    const LEFT: f64 = 20.0;
    let mut legend = Scene::default();
    let (mut x, mut y) = (LEFT, -12.0);
    for (key, name) in keys {
        let indent = if matches!(key, Key::None) { 0.0 } else { 18.0 };
        let lines = typeface::wrap_within(name, SMALL.size, drawing.width - LEFT - 32.0, 3);
        let room =
            if lines.len() > 1 { drawing.width - LEFT } else { indent + 14.0 + typeface::width(name, SMALL.size) };
        if x > LEFT && x + room > drawing.width {
            (x, y) = (LEFT, y - 12.0);
        }
        match *key {
            Key::Line(pen) => legend.line([(x, y + 3.0), (x + 14.0, y + 3.0)], pen),
            Key::Dots(colour) => legend.dot((x + 7.0, y + 3.0), 2.4, colour),
            Key::Patch(colour) => legend.rectangle((x, y - 1.0), (x + 14.0, y + 7.0), colour),
            Key::None => {}
        }
        y += 10.0;
        for line in lines {
            y -= 10.0;
            legend.label((x + indent, y), line, SMALL);
        }
        x += room;
    }
    let below = if keys.is_empty() { 0.0 } else { 4.0 - y };
    let mut whole = Scene::new(drawing.width, drawing.height + below);
    whole.place(drawing, (0.0, below));
    whole.place(&legend, (0.0, below));
    whole
}

/// The note of a plan on which some names found no room.
pub fn left_out(count: usize, localizer: &Localizer) -> Option<(Key, Text)> {
    (count > 0).then(|| (Key::None, localizer.say(msg!("legend.left-out", count = count))))
}

pub struct Plot {
    x: Axis,
    y: Axis,
    scene: Scene,
    keys: Vec<(Key, Text)>,
}

impl Plot {
    const CORNER: Point = (44.0, 28.0);
    const SIZE: Point = (WIDTH - 56.0, 165.0);

    pub fn new(x: Axis, y: Axis) -> Self {
        let ((left, bottom), (width, height)) = (Self::CORNER, Self::SIZE);
        let (right, top) = (left + width, bottom + height);
        let mut scene = Scene::new(WIDTH, top + 6.0);
        let centred = SMALL.anchored(Anchor::Middle);
        for &(value, labelled) in &x.ticks {
            let at = left + width * x.share(value);
            scene.line([(at, bottom), (at, top)], Colour::RULE.pen(if labelled { 0.5 } else { 0.2 }));
            if labelled {
                scene.label((at, bottom - 11.0), x.tick_label(value), centred);
            }
        }
        for &(value, _) in &y.ticks {
            let at = bottom + height * y.share(value);
            scene.line([(left, at), (right, at)], Colour::RULE.pen(0.5));
            scene.label((left - 4.0, at - 3.0), y.tick_label(value), SMALL.anchored(Anchor::End));
        }
        scene.line([(left, top), (left, bottom), (right, bottom)], Colour::MUTED.pen(0.7));
        scene.label((left + width / 2.0, 4.0), x.title.clone(), centred);
        scene.label((10.0, bottom + height / 2.0), y.title.clone(), Lettering { upright: true, ..centred });
        Self { x, y, scene, keys: Vec::new() }
    }

    fn at(&self, (x, y): Point) -> Point {
        (Self::CORNER.0 + Self::SIZE.0 * self.x.share(x), Self::CORNER.1 + Self::SIZE.1 * self.y.share(y))
    }

    fn all(&self, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
        points.into_iter().map(|point| self.at(point)).collect()
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) -> Key {
        self.scene.line(self.all(points), pen);
        Key::Line(pen)
    }

    pub fn dots(&mut self, points: impl IntoIterator<Item = Point>, colour: Colour) -> Key {
        self.all(points).into_iter().for_each(|point| self.scene.dot(point, 2.4, colour));
        Key::Dots(colour)
    }

    /// A named line through its marked points.
    pub fn series(&mut self, index: usize, points: Vec<Point>, name: Text) {
        let key = self.line(points.clone(), Colour::series(index).pen(1.2));
        self.dots(points, Colour::series(index));
        self.name(key, name);
    }

    /// An area, drawn under everything else.
    pub fn band(&mut self, outline: impl IntoIterator<Item = Point>, colour: Colour) -> Key {
        self.scene.area(self.all(outline), colour);
        self.scene.shapes.rotate_right(1);
        Key::Patch(colour)
    }

    /// A bar that stands between two abscissas.
    pub fn column(&mut self, (left, right): (f64, f64), height: f64, colour: Colour) {
        self.scene.rectangle(self.at((left, 0.0)), self.at((right, height)), colour);
    }

    /// A line across the plot at one abscissa.
    pub fn upright(&mut self, x: f64, pen: Pen) -> Key {
        self.line([(x, self.y.ends.0), (x, self.y.ends.1)], pen)
    }

    /// A line across the plot at one ordinate.
    pub fn level(&mut self, y: f64, pen: Pen) -> Key {
        self.line([(self.x.ends.0, y), (self.x.ends.1, y)], pen)
    }

    pub fn name(&mut self, key: Key, name: Text) {
        self.keys.push((key, name));
    }

    pub fn finish(self) -> Scene {
        // More keys than this would crowd out the plot, and their colours repeat.
        const MAX_KEYS: usize = 12;
        with_legend(&self.scene, &self.keys[..self.keys.len().min(MAX_KEYS)])
    }
}

/// A row of a bar chart: its name, and each series' length and label.
pub struct BarGroup {
    pub name: Text,
    pub bars: Vec<(f64, Text)>,
}

/// Level bars, with a line at the `mark` that they should reach.
pub fn bars(groups: &[BarGroup], series: &[Text], title: Text, mark: Option<(f64, Text)>) -> Scene {
    const BAR: f64 = 11.0;
    let left: f64 = 140.0;
    let width = WIDTH - 170.0;
    let bottom: f64 = 28.0;
    let lengths = groups.iter().flat_map(|group| group.bars.iter().map(|bar| bar.0));
    let axis = Axis::linear(title, lengths.chain([0.0]).chain(mark.as_ref().map(|mark| mark.0)));
    let pitch = (BAR * series.len() as f64).max(20.0) + 8.0;
    let top = bottom + pitch * groups.len() as f64;
    let x = |value: f64| left + width * axis.share(value);
    let mut scene = Scene::new(WIDTH, top + 4.0);
    for &(value, _) in &axis.ticks {
        scene.line([(x(value), bottom), (x(value), top)], Colour::RULE.pen(0.5));
        scene.label((x(value), bottom - 11.0), axis.tick_label(value), SMALL.anchored(Anchor::Middle));
    }
    scene.label((left + width / 2.0, 4.0), axis.title.clone(), SMALL.anchored(Anchor::Middle));
    let pen = Colour::INK.pen(0.9).dashed();
    if let Some((at, _)) = mark {
        scene.line([(x(at), bottom), (x(at), top)], pen);
    }
    for (row, group) in groups.iter().enumerate() {
        let middle = top - pitch * (row as f64 + 0.5);
        let lines = typeface::wrap(&typeface::shorten(&group.name, SMALL.size, 1.6 * left), SMALL.size, left - 8.0);
        for (index, line) in lines.iter().enumerate() {
            let y = middle - 3.0 + 9.5 * ((lines.len() - 1) as f64 / 2.0 - index as f64);
            scene.label((left - 6.0, y), line.clone(), SMALL.anchored(Anchor::End));
        }
        for (index, (length, label)) in group.bars.iter().enumerate() {
            let upper = middle + BAR * (group.bars.len() as f64 / 2.0 - index as f64);
            let end = x(*length);
            scene.rectangle(
                (end, upper - BAR + 1.0),
                (end + 5.0 + typeface::width(label, SMALL.size), upper),
                Colour::WHITE,
            );
            scene.rectangle((left, upper - BAR + 1.0), (end, upper), Colour::series(index));
            scene.label((end + 3.0, upper - 8.0), label.clone(), SMALL);
        }
    }
    let named = series
        .iter()
        .enumerate()
        .filter(|_| series.len() > 1)
        .map(|(index, name)| (Key::Patch(Colour::series(index)), name.clone()));
    with_legend(&scene, &named.chain(mark.map(|mark| (Key::Line(pen), mark.1))).collect::<Vec<(Key, Text)>>())
}
