//! Drilled cores, corrected to the strength of the concrete in place.

use std::f64::consts::FRAC_PI_4;

use super::{Context, FORCE, Family, LOCATION, MATERIAL, Property, Reading, TestKind};
use crate::base::message::{Name, msg};
use crate::base::units::{Length, Stress, Value, at_most, kn, mm, mpa, ratio};
use crate::codes::in_place::{self, Conditioning};
use crate::input::formats::{Fields, Row, Source};

const COLUMNS: &[&str] = &[
    LOCATION,
    MATERIAL,
    "diameter|diametro|d",
    "length|longitud|altura|height|l",
    FORCE,
    "strength|resistencia|fc|esfuerzo|core",
    "moisture|humedad|condicion|condition|conditioning",
];

#[derive(Clone, Debug)]
pub struct Core {
    pub id: Name,
    pub material: Option<Name>,
    pub diameter: Length,
    pub slenderness: f64,
    /// As the press gave it.
    pub crushed: Stress,
    /// For slenderness, diameter and moisture.
    pub factors: [f64; 3],
}

impl Core {
    /// By ACI 214.4R.
    pub fn in_place(&self) -> Stress {
        self.crushed * self.factors.iter().product::<f64>() * in_place::DRILLING
    }

    /// By EN 13791.
    pub fn two_to_one(&self) -> Stress {
        self.crushed * in_place::en_length_factor(self.slenderness)
    }

    pub fn reading(&self) -> Reading {
        Reading {
            two_to_one: Some(self.two_to_one()),
            ..Reading::direct(&self.material, &self.id, TestKind::Cores, Property::Fc, self.in_place())
        }
    }
}

fn core(row: &Row<'_>, id: Name, context: &Context<'_>) -> Option<Core> {
    let material = context.material(row, Family::Concrete);
    let diameter: Option<Length> = row.quantity("diameter", mm(20.0)..=mm(300.0));
    let length: Option<Length> = row.quantity("length", mm(20.0)..=mm(900.0));
    let kept = row.keyword_if_given("moisture").unwrap_or_else(|| {
        context.log.assume("assumed.cores-as-received");
        Conditioning::AsReceived
    });
    let (key, crushed) = if row.has("strength") && !row.has("force") {
        ("strength", row.quantity("strength", mpa(0.5)..=mpa(200.0))?)
    } else {
        ("force", row.quantity("force", kn(0.1)..=kn(1e4))? / (FRAC_PI_4 * diameter? * diameter?))
    };
    let (diameter, slenderness) = (diameter?, ratio(length?, diameter?));
    if !at_most(0.9, slenderness) {
        return row.refuse(
            "length",
            format!("this core is {slenderness:.2} diameters long"),
            "no standard corrects a core shorter than its diameter: check both sizes",
        );
    }
    if crushed > mpa(200.0) {
        return row.refuse(
            key,
            format!("this gives {:.0} MPa, which no concrete reaches", ratio(crushed, mpa(1.0))),
            "check the force and its unit",
        );
    }
    if !(mpa(5.0)..=mpa(70.0)).contains(&crushed) {
        row.warn_implausible(msg!("doubt.stress", stress = crushed));
    }
    if !at_most(1.0, slenderness) || slenderness > 2.1 || !at_most(mm(50.0), diameter) {
        row.warn_implausible(msg!("doubt.core-shape", slenderness = slenderness, diameter = Value::section(diameter)));
    }
    Some(Core {
        id,
        material,
        diameter,
        slenderness,
        crushed,
        factors: in_place::aci_factors(crushed, slenderness, diameter, kept),
    })
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Core>> {
    context.each_row(source, COLUMNS, |row, id| core(row, id, context))
}
