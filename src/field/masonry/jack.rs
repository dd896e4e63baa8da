//! A cylinder jack set in the wall: crushing a unit, or shoving one along its bed joints.

use std::f64::consts::FRAC_PI_4;

use super::flat_jack::Slot;
use crate::base::keyword::{fold, keywords};
use crate::base::message::{Name, msg};
use crate::base::statistics::Line;
use crate::base::units::{Area, Force, Length, Quantity, Stress, cm, kn, mpa};
use crate::field::{Context, FORCE, Family, LOCATION, MATERIAL, Property, Reading, TestKind};
use crate::input::formats::{Fields, Row, Source};

const COLUMNS: &[&str] = &[
    LOCATION,
    MATERIAL,
    "test|ensayo|tipo|tipo de ensayo|prueba",
    "pressure|presion|lectura",
    "piston_diameter|diametro del piston|diametro del embolo",
    FORCE,
    "unit_length|largo de la unidad|longitud de la unidad|largo",
    "unit_width|ancho de la unidad|ancho",
    "normal_stress|esfuerzo normal|gravity_stress|esfuerzo vertical|esfuerzo de gravedad",
];
/// ASCE 41 takes the whole gravity stress off a shove, which is a friction of 1.
const UNMEASURED_FRICTION: f64 = 1.0;

keywords! {
    pub enum Mode in "jack" {
        Compression = "compression" | "compresion",
        Shove = "shove" | "shear" | "corte" | "cizalle" | "cortante" | "empuje",
    }
}

#[derive(Clone, Debug)]
pub struct Push {
    pub id: Name,
    pub material: Option<Name>,
    pub mode: Mode,
    /// The gauge's reading and the piston's diameter, unless the force was read directly.
    pub gauge: Option<(Stress, Length)>,
    pub force: Force,
    /// One face in compression; both bed joints in a shove.
    pub area: Area,
    pub normal_stress: Option<Stress>,
}

impl Push {
    /// Before any gravity stress is removed.
    pub fn stress(&self) -> Stress {
        self.force / self.area
    }
}

/// The bed joint at one location.
#[derive(Clone, Debug)]
pub struct Joint {
    pub id: Name,
    pub material: Option<Name>,
    pub cohesion: Stress,
    /// Measured only where it was shoved under several normal stresses.
    pub friction: Option<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Survey {
    pub pushes: Vec<Push>,
    pub joints: Vec<Joint>,
}

fn push(row: &Row<'_>, id: Name, slots: &[Slot], context: &Context<'_>) -> Option<Push> {
    let material = context.material(row, Family::Masonry);
    let mode: Option<Mode> = row.keyword("test");
    let side = |key: &'static str| row.quantity(key, cm(3.0)..=cm(150.0));
    let (length, width) = (side("unit_length"), side("unit_width"));
    let measured = || slots.iter().find(|slot| fold(&slot.id) == fold(&id)).map(Slot::stress);
    let normal_stress = row.quantity_if_given("normal_stress", mpa(0.0)..=mpa(10.0)).or_else(measured);
    let (gauge, force) = if row.has("force") && !row.has("pressure") {
        (None, row.quantity("force", kn(0.001)..=kn(5000.0))?)
    } else {
        let pressure: Option<Stress> = row.quantity("pressure", mpa(0.001)..=mpa(400.0));
        let piston: Length = row.quantity("piston_diameter", cm(0.5)..=cm(50.0))?;
        (Some((pressure?, piston)), pressure? * FRAC_PI_4 * piston * piston)
    };
    let (faces, usual) = match mode? {
        Mode::Compression => (1.0, mpa(1.0)..=mpa(30.0)),
        Mode::Shove => (2.0, mpa(0.03)..=mpa(3.0)),
    };
    let push = Push { id, material, mode: mode?, gauge, force, area: faces * length? * width?, normal_stress };
    if !usual.contains(&push.stress()) {
        row.warn_implausible(msg!("doubt.stress", stress = push.stress()));
    }
    Some(push)
}

/// Coulomb's line through the shoves at one location, or their mean less the gravity stress.
fn joint(shoves: &[&Push], context: &Context<'_>) -> Joint {
    let id = &shoves[0].id;
    let points: Vec<(f64, f64)> =
        shoves.iter().filter_map(|push| Some((push.normal_stress?.value, push.stress().value))).collect();
    if points.len() < shoves.len() {
        context.log.warn(msg!("warning.shove-without-gravity", location = id));
    }
    let line = Line::fit(&points).filter(|line| line.slope > 0.0);
    let net = |push: &&Push| push.stress() - UNMEASURED_FRICTION * push.normal_stress.unwrap_or(mpa(0.0));
    let cohesion = line.map_or_else(
        || shoves.iter().map(net).sum::<Stress>() / shoves.len() as f64,
        |line| Stress::from_si(line.intercept),
    );
    if cohesion <= mpa(0.0) {
        context.log.warn(msg!("warning.no-cohesion", location = id));
    }
    context.log.assume("assumed.shove-to-vm");
    Joint {
        id: id.clone(),
        material: shoves[0].material.clone(),
        cohesion: cohesion.max(mpa(0.0)),
        friction: line.map(|line| line.slope),
    }
}

/// A push with no normal stress takes that of the single flat jack of the same name.
pub fn read(source: &Source, slots: &[Slot], context: &Context<'_>) -> Option<Survey> {
    let pushes = context.each_row(source, COLUMNS, |row, id| push(row, id, slots, context))?;
    let mut locations: Vec<Vec<&Push>> = Vec::new();
    for shove in pushes.iter().filter(|push| push.mode == Mode::Shove) {
        match locations.iter_mut().find(|at| at[0].id == shove.id && at[0].material == shove.material) {
            Some(at) => at.push(shove),
            None => locations.push(vec![shove]),
        }
    }
    let joints: Vec<Joint> = locations.iter().map(|shoves| joint(shoves, context)).collect();
    if pushes.iter().any(|push| push.mode == Mode::Compression) {
        context.log.assume("assumed.jack-to-fm");
    }
    Some(Survey { pushes, joints })
}

impl Survey {
    pub fn readings(&self) -> impl Iterator<Item = Reading> {
        let crushed = self.pushes.iter().filter(|push| push.mode == Mode::Compression);
        let fm =
            crushed.map(|push| Reading::direct(&push.material, &push.id, TestKind::Jack, Property::Fm, push.stress()));
        fm.chain(
            self.joints
                .iter()
                .map(|joint| Reading::direct(&joint.material, &joint.id, TestKind::Jack, Property::Vm, joint.cohesion)),
        )
    }
}
