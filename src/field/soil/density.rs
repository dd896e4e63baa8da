//! Density in place, from a known volume or a sand cone.

use super::SAMPLE;
use super::moisture::{Moisture, WATER};
use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Density, GRAVITY, Mass, UnitWeight, Volume, grams, kg_m3, kn_m3, m3};
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source};

const COLUMNS: &[&str] = &[
    SAMPLE,
    "mass|masa|peso|wet_mass|masa humeda|peso humedo",
    "volume|volumen",
    "sand_mass|arena en el hoyo|peso de la arena|masa de la arena",
    "sand_density|densidad de la arena",
    WATER,
];

#[derive(Clone, Debug)]
pub struct InPlace {
    pub id: Name,
    pub bulk: Density,
    /// In percent.
    pub moisture: Option<f64>,
}

impl InPlace {
    pub fn dry(&self) -> Option<Density> {
        self.moisture.map(|water| self.bulk / (1.0 + water / 100.0))
    }

    pub fn unit_weight(&self) -> UnitWeight {
        kn_m3(self.bulk.value * GRAVITY / 1e3)
    }
}

fn volume(row: &Row<'_>) -> Option<Volume> {
    if row.has("volume") || !row.has("sand_mass") {
        return row.quantity("volume", m3(1e-6)..=m3(1.0));
    }
    let sand: Option<Mass> = row.quantity("sand_mass", grams(1.0)..=grams(1e6));
    let density: Density = row.quantity("sand_density", kg_m3(1000.0)..=kg_m3(2200.0))?;
    Some(sand? / density)
}

/// A sample with no water content of its own takes that of the same name in `tested`.
pub fn read(source: &Source, tested: &[Moisture], context: &Context<'_>) -> Option<Vec<InPlace>> {
    context.each_row(source, COLUMNS, |row, id| {
        let mass: Option<Mass> = row.quantity("mass", grams(1.0)..=grams(1e6));
        let volume = volume(row);
        let stated: Option<f64> = row.quantity_if_given("moisture", 0.0..=1000.0);
        let bulk = mass? / volume?;
        if !(kg_m3(300.0)..=kg_m3(3500.0)).contains(&bulk) {
            return row.refuse(
                "mass",
                format!("this gives {:.2} g/cm3, which no soil has", bulk.value / 1e3),
                "check the mass, the volume and their units",
            );
        }
        if !(kg_m3(1200.0)..=kg_m3(2400.0)).contains(&bulk) {
            row.warn_implausible(msg!("doubt.density", density = bulk));
        }
        let moisture =
            stated.or_else(|| tested.iter().find(|sample| fold(&sample.id) == fold(&id)).map(|sample| sample.water));
        Some(InPlace { id, bulk, moisture })
    })
}
