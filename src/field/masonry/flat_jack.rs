//! Flat jacks: one for the stress in a wall (ASTM C1196), two for its stress-strain curve (ASTM C1197).

use crate::base::message::{Name, msg};
use crate::base::units::{Length, Ratio, Stress, cm2, interpolate, mm, mpa, percent, ratio};
use crate::field::{Context, Family, LOCATION, MATERIAL, Property, Reading, TestKind};
use crate::input::formats::{Fields, Row, Source, Table};

const SINGLE: &[&str] =
    &[LOCATION, MATERIAL, "pressure|presion", "km", "ka", "jack_area|area del gato", "slot_area|area de la ranura"];
const STRAINS: &[&str] = &[
    "strain|deformacion unitaria",
    "shortening|acortamiento|deformacion|desplazamiento|displacement",
    "gauge_length|base de medida|longitud de medida",
];
/// The shares of the peak stress between which the chord modulus is taken.
const CHORD: (f64, f64) = (0.05, 1.0 / 3.0);
/// A curve whose last stretch is stiffer than this share of its modulus had not begun to fail. Assumed.
const STILL_RISING: f64 = 0.5;

/// One jack in one slot.
#[derive(Clone, Debug)]
pub struct Slot {
    pub id: Name,
    pub material: Option<Name>,
    /// The pressure that closed the cut again.
    pub pressure: Stress,
    pub km: f64,
    pub ka: f64,
}

impl Slot {
    pub fn stress(&self) -> Stress {
        self.km * self.ka * self.pressure
    }
}

/// The masonry between two jacks.
#[derive(Clone, Debug)]
pub struct Panel {
    pub id: Name,
    pub material: Option<Name>,
    /// Strain and stress in the order read, with any unloading.
    pub curve: Vec<(f64, Stress)>,
    pub peak: Stress,
    pub modulus: Stress,
    /// Whether it softened, without which the peak is only a lower bound.
    pub failed: bool,
}

impl Panel {
    pub fn readings(&self) -> [Reading; 2] {
        [(Property::Fm, self.peak), (Property::Em, self.modulus)].map(|(property, value)| {
            Reading::direct(&self.material, &self.id, TestKind::DoubleFlatJack, property, value)
        })
    }
}

/// Km, from the jack's calibration, and Ka, its area over the slot's.
fn factors(row: &Row<'_>) -> Option<(f64, f64)> {
    let km: Option<f64> = row.quantity("km", 0.3..=1.0);
    if row.has("ka") || !row.has("jack_area") {
        let ka: f64 = row.quantity("ka", 0.3..=1.0)?;
        return Some((km?, ka));
    }
    let [jack, slot] = ["jack_area", "slot_area"].map(|key| row.quantity(key, cm2(10.0)..=cm2(1e4)));
    if jack? > slot? {
        return row.refuse("jack_area", "the jack is larger than its slot", "check the two areas");
    }
    Some((km?, ratio(jack?, slot?)))
}

pub fn read_single(source: &Source, context: &Context<'_>) -> Option<Vec<Slot>> {
    context.each_row(source, SINGLE, |row, id| {
        let pressure: Option<Stress> = row.quantity("pressure", mpa(0.0)..=mpa(50.0));
        let (km, ka) = factors(row)?;
        let slot = Slot { id, material: row.name_if_given("material"), pressure: pressure?, km, ka };
        if slot.stress() > mpa(3.0) {
            row.warn_implausible(msg!("doubt.stress", stress = slot.stress()));
        }
        Some(slot)
    })
}

fn strain(row: &Row<'_>, gauge: Option<Length>) -> Option<f64> {
    match (row.has("strain"), row.is_under_a_unit("strain")) {
        (true, true) => row.quantity("strain", percent(-0.1)..=percent(10.0)).map(|strain: Ratio| strain.value),
        (true, false) => row.quantity("strain", -0.001..=0.1),
        (false, _) => {
            let shortening: Length = row.quantity("shortening", mm(-0.5)..=mm(50.0))?;
            Some(ratio(shortening, gauge.or_else(|| row.require("gauge_length").and(None))?))
        }
    }
}

fn panel(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Panel> {
    // What holds for the whole test may stand in its first row alone.
    let first = &rows[0];
    let material = context.material(first, Family::Masonry);
    let first_factors = factors(first);
    let gauge = |row: &Row<'_>| row.quantity_if_given("gauge_length", mm(20.0)..=mm(2000.0));
    let curve = context.log.read_all(rows, |row| {
        let pressure: Option<Stress> = row.quantity("pressure", mpa(0.0)..=mpa(50.0));
        let strain = strain(row, gauge(row).or(gauge(first)));
        let (km, ka) = if row.has("km") { factors(row)? } else { first_factors? };
        Some((strain?, km * ka * pressure?))
    })?;
    // Stress against strain on first loading, from the origin.
    let mut envelope = vec![(0.0, 0.0)];
    for (strain, stress) in &curve {
        if envelope.last().is_some_and(|last| stress.value > last.0) {
            envelope.push((stress.value, *strain));
        }
    }
    let [.., _, before, top] = envelope[..] else {
        return first.refuse(
            "pressure",
            format!("test {id} has fewer than two rising pressures"),
            "give a row for each step of the load",
        );
    };
    let strained = interpolate(&envelope, CHORD.1 * top.0) - interpolate(&envelope, CHORD.0 * top.0);
    if strained <= 0.0 {
        return first.refuse(
            "pressure",
            format!("in test {id} the masonry does not shorten as the pressure rises"),
            "give shortening as positive, from the start of the test",
        );
    }
    let peak = mpa(top.0 / 1e6);
    let modulus = (CHORD.1 - CHORD.0) * peak / strained;
    let went_past_peak = curve.iter().any(|(strain, _)| *strain > top.1);
    let failed = went_past_peak || top.0 - before.0 < STILL_RISING * modulus.value * (top.1 - before.1);
    if !failed {
        context.log.warn(msg!("warning.flat-jack-lower-bound", location = &id, peak = peak));
    }
    if !(mpa(200.0)..=mpa(20_000.0)).contains(&modulus) {
        first.warn_implausible(msg!("doubt.modulus", modulus = modulus));
    }
    Some(Panel { id, material, curve, peak, modulus, failed })
}

pub fn read_double(source: &Source, context: &Context<'_>) -> Option<Vec<Panel>> {
    let table = Table::open(source, &[SINGLE, STRAINS].concat(), context.log)?;
    context.log.read_all(table.groups("location"), |(id, rows)| panel(id, &rows, context))
}
