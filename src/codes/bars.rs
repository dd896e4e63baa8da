//! The reinforcing bars sold in Peru.

use std::fmt;
use std::sync::LazyLock;

use crate::base::units::{Area, Length, at_most, cm, cm2, mm, ratio};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bar {
    /// Empty for the mean of mixed bars, and for a bare area.
    pub name: &'static str,
    pub area: Area,
    /// The least of mixed bars, and none for a bare area.
    pub diameter: Length,
}

const fn bar(name: &'static str, area: f64, diameter: f64) -> Bar {
    Bar { name, area: cm2(area), diameter: mm(diameter) }
}

pub const MM_6: Bar = bar("6 mm", 0.28, 6.0);
pub const MM_8: Bar = bar("8 mm", 0.50, 8.0);
pub const IN_3_8: Bar = bar("3/8\"", 0.71, 9.5);
pub const IN_1_2: Bar = bar("1/2\"", 1.29, 12.7);
pub const IN_5_8: Bar = bar("5/8\"", 1.99, 15.9);
pub const IN_3_4: Bar = bar("3/4\"", 2.84, 19.1);
pub const IN_1: Bar = bar("1\"", 5.10, 25.4);
/// The old 1/4" is found in buildings, and no longer chosen.
pub const ALL: [Bar; 9] =
    [MM_6, bar("1/4\"", 0.32, 6.4), MM_8, IN_3_8, bar("12 mm", 1.13, 12.0), IN_1_2, IN_5_8, IN_3_4, IN_1];

impl Bar {
    pub fn of_area(area: Area) -> Self {
        Self { name: "", area, diameter: mm(0.0) }
    }

    pub fn is_sized(self) -> bool {
        self.diameter > mm(0.0)
    }
}

/// Some bars of one size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bars(pub usize, pub Bar);

/// From 1 to 40 bars of 8 mm or more, by their steel and the labour of placing each.
static LADDER: LazyLock<Vec<Bars>> = LazyLock::new(|| {
    let mut all: Vec<Bars> = (1..=40).flat_map(|count| ALL[2..].iter().map(move |bar| Bars(count, *bar))).collect();
    let cost = |bars: &Bars| (bars.area() + bars.0 as f64 * cm2(0.3)).value;
    all.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
    all
});

impl Bars {
    pub const NONE: Self = Self(0, MM_6);

    pub fn area(self) -> Area {
        self.0 as f64 * self.1.area
    }

    /// The groups that a designer would try, the cheapest first.
    pub fn ladder() -> impl Iterator<Item = Self> + Clone {
        LADDER.iter().copied()
    }

    /// The lightest cage of four, six or eight bars of 8 mm or more that has an area, or else the heaviest.
    pub fn cage(needed: Area) -> Self {
        let cages = [4, 6, 8].into_iter().flat_map(|count| ALL[2..].iter().map(move |bar| Self(count, *bar)));
        // Each bar past the four corners must save a tenth to be worth its labour.
        let cost = |cage: &Self| cage.area().value * (1.0 + 0.1 * (cage.0 - 4) as f64);
        cages
            .filter(|cage| at_most(needed, cage.area()))
            .min_by(|a, b| cost(a).total_cmp(&cost(b)))
            .unwrap_or(Self(8, IN_1))
    }

    /// These and others, as so many bars of their mean area.
    pub fn with(self, other: Self) -> Self {
        let count = self.0 + other.0;
        let diameter = self.1.diameter.min(other.1.diameter);
        let mean = Bar { name: "", area: (self.area() + other.area()) / count.max(1) as f64, diameter };
        Self(count, if self.1 == other.1 { self.1 } else { mean })
    }
}

/// Bars at a spacing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spaced(pub Bar, pub Length);

/// The step in which spacings are chosen.
const STEP: Length = cm(2.5);

pub fn round_down(spacing: Length) -> Length {
    STEP * (ratio(spacing, STEP) + 1e-9).floor()
}

impl Spaced {
    /// The area in each unit of width.
    pub fn steel(self) -> Length {
        self.0.area / self.1
    }

    /// The thinnest bar that gives some steel at 15 cm or more, or else the thickest at no less than 7.5 cm.
    pub fn giving(steel: Length, thinnest: Bar, widest: Length) -> Self {
        let spaced = |bar: Bar| Self(bar, round_down((bar.area / steel).min(widest)));
        let sizes = ALL.into_iter().filter(|bar| bar.area >= thinnest.area && bar.name != "12 mm" && *bar != ALL[1]);
        let roomy = sizes.map(spaced).find(|bars| at_most(cm(15.0).min(round_down(widest)), bars.1));
        roomy.unwrap_or(Self(IN_1, spaced(IN_1).1.max(cm(7.5))))
    }
}

fn centimetres(area: Area) -> String {
    format!("{:.2} cm²", ratio(area, cm2(1.0)))
}

impl fmt::Display for Bars {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.1.name {
            name if !name.is_empty() && self.0 > 0 => write!(out, "{} Ø {name}", self.0),
            _ => out.write_str(&centimetres(self.area())),
        }
    }
}

impl fmt::Display for Spaced {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bar = if self.0.name.is_empty() { centimetres(self.0.area) } else { format!("Ø {}", self.0.name) };
        write!(out, "{bar} @ {} cm", (self.1.value * 1e3).round() / 10.0)
    }
}
