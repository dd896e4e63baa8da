//! Units, prisms and wallettes crushed in the laboratory. E.070 art. 5 and 13.

use std::ops::RangeInclusive;

use crate::base::message::{Name, msg};
use crate::base::units::{Area, Force, Length, Stress, Time, Value, at_most, cm, days, grams, kn, mpa, ratio};
use crate::codes::e070::{self, Unit};
use crate::field::{Context, FORCE, Family, LOCATION, MATERIAL, Property, Reading, TestKind};
use crate::input::formats::{Fields, Row, Source};

const COMMON: &[&str] =
    &[LOCATION, MATERIAL, "length|largo|longitud|l", "thickness|espesor|width|ancho|t", "height|alto|altura|h", FORCE];
const AGE: &str = "age|edad";
const UNIT: &str = "unit|unidad|tipo de unidad|ladrillo";

#[derive(Clone, Debug)]
pub struct Specimen {
    pub force: Force,
    /// The gross bed area, or a wallette's diagonal section.
    pub area: Area,
    /// A prism's height over its thickness, and Table 10's factor for it.
    pub slenderness: Option<(f64, f64)>,
    pub age_factor: Option<f64>,
    /// A unit's, as a fraction of its dry mass.
    pub absorption: Option<f64>,
    /// With the corrected strength.
    pub reading: Reading,
}

/// What the three sheets share.
struct Crushed<'r> {
    row: &'r Row<'r>,
    id: Name,
    material: Option<Name>,
    length: Length,
    thickness: Length,
    force: Force,
}

const SIZES: RangeInclusive<Length> = cm(3.0)..=cm(300.0);

impl<'r> Crushed<'r> {
    fn read(row: &'r Row<'r>, id: Name, context: &Context<'_>) -> Option<Self> {
        let material = context.material(row, Family::Masonry);
        let [length, thickness] = ["length", "thickness"].map(|key| row.quantity(key, SIZES));
        let force: Force = row.quantity("force", kn(0.01)..=kn(2e4))?;
        Some(Self { row, id, material, length: length?, thickness: thickness?, force })
    }

    fn unit(&self, context: &Context<'_>) -> Option<Unit> {
        let known = || context.materials?.iter().find(|known| Some(&known.name) == self.material.as_ref())?.unit;
        self.row.keyword_if_given("unit").or_else(known)
    }

    /// `usual` bounds the corrected strength; past five times its top it is refused.
    fn specimen(
        &self,
        (test, property): (TestKind, Property),
        area: Area,
        factor: f64,
        usual: RangeInclusive<Stress>,
    ) -> Option<Specimen> {
        let strength = factor * self.force / area;
        if strength > 5.0 * *usual.end() {
            return self.row.refuse(
                "force",
                format!("this gives {:.1} MPa, which no masonry reaches", ratio(strength, mpa(1.0))),
                "check the force, the sizes and their units",
            );
        }
        if !usual.contains(&strength) {
            self.row.warn_implausible(msg!("doubt.stress", stress = strength));
        }
        let reading = Reading::direct(&self.material, &self.id, test, property, strength);
        Some(Specimen { force: self.force, area, slenderness: None, age_factor: None, absorption: None, reading })
    }
}

/// Nothing for masonry cut from a standing wall.
fn age(row: &Row<'_>) -> Option<Time> {
    row.quantity_if_given("age", e070::MIN_AGE..=days(200_000.0))
}

pub fn read_units(source: &Source, context: &Context<'_>) -> Option<Vec<Specimen>> {
    let masses: &[&str] = &["dry_mass|peso seco|masa seca", "saturated_mass|peso saturado|masa saturada", UNIT];
    context.each_row(source, &[COMMON, masses].concat(), |row, id| {
        let [dry, saturated] =
            ["dry_mass", "saturated_mass"].map(|key| row.quantity_if_given(key, grams(50.0)..=grams(1e5)));
        let absorption = dry.zip(saturated).map(|(dry, saturated)| ratio(saturated - dry, dry));
        let crushed = Crushed::read(row, id, context)?;
        let max = e070::max_absorption(crushed.unit(context));
        match absorption {
            Some(..0.0) => {
                return row.refuse(
                    "dry_mass",
                    "the dry mass is above the saturated mass",
                    "soaking cannot remove mass: check both",
                );
            }
            Some(absorption) if !at_most(absorption, max) => {
                context.log.warn(msg!(
                    "warning.absorption",
                    specimen = &crushed.id,
                    value = Value::percent(absorption, 1),
                    most = Value::percent(max, 0)
                ));
            }
            _ => {}
        }
        let specimen = crushed.specimen(
            (TestKind::Units, Property::Fb),
            crushed.length * crushed.thickness,
            1.0,
            mpa(1.0)..=mpa(40.0),
        )?;
        Some(Specimen { absorption, ..specimen })
    })
}

pub fn read_prisms(source: &Source, context: &Context<'_>) -> Option<Vec<Specimen>> {
    context.each_row(source, &[COMMON, &[AGE]].concat(), |row, id| {
        let height: Option<Length> = row.quantity("height", SIZES);
        let age_factor = age(row).map(e070::prism_age_factor);
        let crushed = Crushed::read(row, id, context)?;
        let slenderness = ratio(height?, crushed.thickness.min(crushed.length));
        let Some(factor) = e070::prism_slenderness_factor(slenderness) else {
            return row.refuse(
                "height",
                format!("this prism is {slenderness:.2} times as high as thick"),
                "E.070's Table 10 starts at 2: check its sizes",
            );
        };
        if !at_most(slenderness, 5.0) {
            row.warn_implausible(msg!("doubt.prism", slenderness = slenderness));
        }
        let area = crushed.length * crushed.thickness;
        let specimen = crushed.specimen(
            (TestKind::Prisms, Property::Fm),
            area,
            factor * age_factor.unwrap_or(1.0),
            mpa(0.8)..=mpa(20.0),
        )?;
        Some(Specimen { slenderness: Some((slenderness, factor)), age_factor, ..specimen })
    })
}

pub fn read_wallettes(source: &Source, context: &Context<'_>) -> Option<Vec<Specimen>> {
    context.each_row(source, &[COMMON, &[AGE, UNIT]].concat(), |row, id| {
        let height: Option<Length> = row.quantity("height", SIZES);
        let age = age(row);
        let crushed = Crushed::read(row, id, context)?;
        let unit = crushed.unit(context);
        let age_factor = age.map(|age| e070::wallette_age_factor(age, unit));
        let area = crushed.length.hypot(height?) * crushed.thickness;
        let specimen = crushed.specimen(
            (TestKind::Wallettes, Property::Vm),
            area,
            age_factor.unwrap_or(1.0),
            mpa(0.1)..=mpa(2.5),
        )?;
        Some(Specimen { age_factor, ..specimen })
    })
}
