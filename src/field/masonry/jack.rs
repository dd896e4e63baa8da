//! A cylinder jack set in the wall: crushing a unit, or shoving one along its bed joints.

use std::f64::consts::FRAC_PI_4;

use crate::base::keyword::keywords;
use crate::base::message::{Name, Notes, msg};
use crate::base::statistics::Line;
use crate::base::units::{Area, Force, Length, Quantity, Stress, mpa};
use crate::field::{Property, Reading, TestKind};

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

/// The force of a piston under the pressure that its gauge reads.
pub fn piston_force(pressure: Stress, diameter: Length) -> Force {
    pressure * FRAC_PI_4 * diameter * diameter
}

impl Mode {
    /// One face of the unit in compression; both bed joints in a shove.
    pub fn area(self, length: Length, width: Length) -> Area {
        let faces = match self {
            Self::Compression => 1.0,
            Self::Shove => 2.0,
        };
        faces * length * width
    }
}

/// Coulomb's line through the shoves at one location, or their mean less the gravity stress.
fn joint(shoves: &[&Push], notes: &mut Notes) -> Joint {
    let id = &shoves[0].id;
    let points: Vec<(f64, f64)> =
        shoves.iter().filter_map(|push| Some((push.normal_stress?.value, push.stress().value))).collect();
    if points.len() < shoves.len() {
        notes.warn(msg!("warning.shove-without-gravity", location = id));
    }
    let line = Line::fit(&points).filter(|line| line.slope > 0.0);
    let net = |push: &&Push| push.stress() - UNMEASURED_FRICTION * push.normal_stress.unwrap_or(mpa(0.0));
    let cohesion = line.map_or_else(
        || shoves.iter().map(net).sum::<Stress>() / shoves.len() as f64,
        |line| Stress::from_si(line.intercept),
    );
    if cohesion <= mpa(0.0) {
        notes.warn(msg!("warning.no-cohesion", location = id));
    }
    notes.assume("assumed.shove-to-vm");
    Joint {
        id: id.clone(),
        material: shoves[0].material.clone(),
        cohesion: cohesion.max(mpa(0.0)),
        friction: line.map(|line| line.slope),
    }
}

impl Survey {
    pub fn new(pushes: Vec<Push>, notes: &mut Notes) -> Self {
        let mut locations: Vec<Vec<&Push>> = Vec::new();
        for shove in pushes.iter().filter(|push| push.mode == Mode::Shove) {
            match locations.iter_mut().find(|at| at[0].id == shove.id && at[0].material == shove.material) {
                Some(at) => at.push(shove),
                None => locations.push(vec![shove]),
            }
        }
        let joints: Vec<Joint> = locations.iter().map(|shoves| joint(shoves, notes)).collect();
        if pushes.iter().any(|push| push.mode == Mode::Compression) {
            notes.assume("assumed.jack-to-fm");
        }
        Self { pushes, joints }
    }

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
