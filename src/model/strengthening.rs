//! What a retrofit leaves on or beside a member.

use super::{Level, MaterialId};
use crate::base::geometry::Segment;
use crate::base::message::Name;
use crate::base::units::{Area, Force, Length, LineLoad, Stress, cm, kn, m, ratio};
use crate::base::working::Calculation;
use crate::codes::{e070, strengthening};

/// Mortar over welded mesh, tied through the wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Jacket {
    pub faces: usize,
    /// On each face.
    pub thickness: Length,
    pub mesh: Mesh,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mesh {
    pub wire: Length,
    pub spacing: Length,
    pub fy: Stress,
}

impl Jacket {
    /// The share of the mesh's yield force that is relied on, since its wires anchor in mortar alone. Assumed.
    pub const EFFICIENCY: f64 = 0.5;

    /// The area of wire, one way, in each unit of the wall's height or length.
    pub fn steel(&self) -> Length {
        self.faces as f64 * std::f64::consts::FRAC_PI_4 * self.mesh.wire * self.mesh.wire / self.mesh.spacing
    }

    pub fn yield_force(&self) -> LineLoad {
        self.steel() * self.mesh.fy
    }

    /// The factor on stiffness, and the most on strength: reinforced plaster in Circolare 7/2019,
    /// Table C8.5.II, rows 7 and 8. Half the gain on one face is an assumption.
    pub fn gain(&self, unit: e070::Unit) -> f64 {
        let on_both_faces = if unit == e070::Unit::ClayHandmade { 0.5 } else { 0.3 };
        1.0 + on_both_faces * self.faces as f64 / 2.0
    }
}

/// Fibres on a wall, as much each way: a mesh in mortar (FRCM, ACI 549.4R), or bonded strips (FRP, ACI 440.7R).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Composite {
    pub faces: usize,
    pub bonded: bool,
    pub layers: usize,
    /// The thickness of one layer's fibres, one way.
    pub fibre: Length,
    pub modulus: Stress,
    pub rupture: f64,
    /// The share of the face that it covers.
    pub coverage: f64,
}

impl Composite {
    /// What each unit of one face can pull before it peels. A strip takes the least bond factor, 0.1.
    fn pull(&self) -> LineLoad {
        let strain = if self.bonded { 0.1 * self.rupture } else { self.rupture.min(0.004) };
        (self.layers as f64 * self.fibre * self.modulus * strain).min(kn(260.0) / m(1.0)) * self.coverage
    }

    pub fn shear(&self, length: Length, height: Length) -> Calculation<Force> {
        let phi = if self.bonded { 0.8 } else { 0.75 };
        strengthening::fibre_shear(phi, self.faces as f64, self.pull(), length, height)
    }

    /// φ Mn across a wall, as the stress that would give it in the bare section. It needs both faces.
    pub fn bending(&self, thickness: Length) -> Stress {
        f64::from(self.faces == 2) * 6.0 * 0.6 * 0.9 * self.pull() / thickness
    }
}

/// Concrete posts that brace a partition across its plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Posts {
    pub spacing: Length,
    pub concrete: MaterialId,
}

impl Posts {
    pub const SIDE: Length = cm(20.0);

    /// With one at each end.
    pub fn count(&self, length: Length) -> usize {
        (ratio(length, self.spacing) - 1e-9).ceil() as usize + 1
    }
}

/// A square steel tube.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tube {
    pub side: Length,
    pub wall: Length,
    pub fy: Stress,
}

impl Tube {
    pub fn area(&self) -> Area {
        4.0 * self.wall * (self.side - self.wall)
    }

    pub fn gyration(&self) -> Length {
        self.side.hypot(self.side - 2.0 * self.wall) / 12.0_f64.sqrt()
    }
}

/// Two crossed tubes between two columns.
#[derive(Clone, Debug)]
pub struct Brace {
    pub name: Name,
    pub level: Level,
    pub axis: Segment,
    pub tube: Tube,
}
