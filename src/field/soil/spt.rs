//! The standard penetration test. ASTM D1586, NTP 339.133.

use super::profile::Column;
use super::{BOREHOLE, DEPTH, SOIL, UNIT_WEIGHT, WATER_TABLE, common};
use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Angle, Length, Stress, UnitWeight, Value, kn_m3, kpa, m, mm};
use crate::codes::bearing_capacity::WATER;
use crate::codes::e030::Layer;
use crate::codes::penetration;
use crate::codes::soil_class::Group;
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source, Table, ags};

const COLUMNS: &[&str] = &[
    BOREHOLE,
    DEPTH,
    "n|blows|golpes|n spt|nspt|n campo|n30",
    "n1",
    "n2",
    "n3",
    SOIL,
    "energy|energia|eficiencia|energy ratio",
    UNIT_WEIGHT,
    WATER_TABLE,
    "rod_length|longitud de barras|longitud de varillas",
    "borehole_diameter|diametro de perforacion|diametro",
];
const USUAL_UNIT_WEIGHT: UnitWeight = kn_m3(18.0);
/// The blows at which a test is stopped, and which a refusal is counted as.
const REFUSAL: usize = 50;
const DRIVE: Length = m(0.45);

#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub depth: Length,
    pub blows: usize,
    /// The sampler stopped short, so the blows are a lower bound.
    pub refusal: bool,
    pub soil: Option<Group>,
    pub effective_stress: Stress,
    pub n60: f64,
}

impl Drive {
    pub fn overburden_factor(&self) -> f64 {
        penetration::overburden_factor(self.effective_stress)
    }

    pub fn n1_60(&self) -> f64 {
        self.n60 * self.overburden_factor()
    }

    fn is_granular(&self) -> bool {
        self.soil.is_none_or(Group::is_coarse)
    }

    /// The correlation is for sands.
    pub fn friction_angle(&self) -> Option<Angle> {
        self.is_granular().then(|| penetration::friction_angle(self.n1_60()))
    }
}

#[derive(Clone, Debug)]
pub struct Borehole {
    pub drives: Vec<Drive>,
    pub column: Column,
}

/// The count, and whether it is a refusal: `R`, `>50` or `50/10`.
fn blows(row: &Row<'_>) -> Option<(usize, bool)> {
    let refused = |key: &'static str| {
        row.name_if_given(key).is_some_and(|text| {
            text.contains(['/', '>']) || ["r", "rechazo", "refusal"].contains(&fold(&text).as_str())
        })
    };
    if ["n", "n1", "n2", "n3"].into_iter().any(refused) {
        return Some((REFUSAL, true));
    }
    if row.has("n") || !row.has("n2") {
        return Some((row.count("n", 0..=300)?, false));
    }
    // The first 15 cm only seat the sampler.
    let [second, third] = ["n2", "n3"].map(|key| row.count(key, 0..=150));
    Some((second? + third?, false))
}

fn borehole(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Borehole> {
    let water = common(rows, "water_table", |row| row.quantity_if_given("water_table", m(0.0)..=m(300.0)));
    let depths: Vec<Option<Length>> = rows.iter().map(|row| row.quantity("depth", m(0.0)..=m(300.0))).collect();
    let mut ordered: Vec<(Option<Length>, &Row<'_>)> = depths.into_iter().zip(rows).collect();
    ordered.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
    // A blank energy or unit weight continues the one above.
    let mut energy: Option<f64> = None;
    let mut weight: Option<UnitWeight> = None;
    let (mut reached, mut total) = (m(0.0), kpa(0.0));
    let drives = context.log.read_all(ordered, |(depth, row)| {
        match row.quantity_if_given("energy", 0.0..=100.0) {
            Some(little @ ..20.0) => {
                row.warn_implausible(msg!("doubt.spt-energy", energy = Value::percent(little / 100.0, 0)))
            }
            stated => energy = stated.or(energy),
        }
        weight = row.quantity_if_given("unit_weight", kn_m3(10.0)..=kn_m3(28.0)).or(weight);
        let rods: Option<Length> = row.quantity_if_given("rod_length", m(0.1)..=m(300.0));
        let diameter: Option<Length> = row.quantity_if_given("borehole_diameter", mm(40.0)..=mm(400.0));
        let soil: Option<Group> = row.keyword_if_given("soil");
        let ((blows, refusal), depth) = (blows(row)?, depth?);
        if blows > 100 {
            row.warn_implausible(msg!("doubt.spt", blows = blows));
        }
        let unstated = [
            (energy.is_none(), "assumed.spt-energy"),
            (weight.is_none(), "assumed.spt-unit-weight"),
            (water.is_none(), "assumed.no-water-table"),
            (soil.is_none(), "assumed.spt-granular"),
        ];
        unstated.into_iter().filter(|(unstated, _)| *unstated).for_each(|(_, key)| context.log.assume(key));
        total += weight.unwrap_or(USUAL_UNIT_WEIGHT) * (depth - reached);
        reached = depth;
        let pore = water.map_or(kpa(0.0), |table| WATER * (depth - table).max(m(0.0)));
        let n60 = penetration::n60(blows as f64, energy.unwrap_or(60.0), rods.unwrap_or(depth), diameter);
        Some(Drive { depth, blows, refusal, soil, effective_stress: total - pore, n60 })
    })?;
    // Each drive stands for the soil up to halfway to its neighbours.
    let mut top = m(0.0);
    let layers = drives.iter().enumerate().map(|(index, drive)| {
        let bottom = drives.get(index + 1).map_or(drive.depth + DRIVE, |next| (drive.depth + next.depth) / 2.0);
        Layer {
            thickness: bottom - std::mem::replace(&mut top, bottom),
            n60: drive.is_granular().then_some(drive.n60),
            ..Layer::default()
        }
    });
    Some(Borehole { column: Column::new(id, layers.collect(), context), drives })
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Borehole>> {
    let table = Table::open_or_ags(source, COLUMNS, ags::penetration_tests, context.log)?;
    context.log.read_all(table.groups("sounding"), |(id, rows)| borehole(id, &rows, context))
}
