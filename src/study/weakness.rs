//! Checks gathered under what an owner can picture.

use crate::assess::{CheckKind, Outcome, Status};
use crate::base::keyword::{Keyword, keywords};
use crate::base::message::Name;

keywords! {
    /// Those that bring a building down first come first.
    pub enum Weakness in "weakness" {
        Strength = "strength",
        Toppling = "toppling",
        Confinement = "confinement",
        Concrete = "concrete",
        Sway = "sway",
        Layout = "layout",
        Crushing = "crushing",
        Bricks = "bricks",
        Foundation = "foundation",
        Joint = "joint",
        Additions = "additions", Workmanship = "workmanship",
    }
}

impl Weakness {
    fn of(kind: CheckKind) -> Self {
        use CheckKind::*;
        match kind {
            Unit | Tests => Self::Bricks,
            Density | Cracking | StoreyShear | Redundancy | PierDrift | Infill | AdobeDensity | AdobeShear
            | WallBending | AsTested => Self::Strength,
            Thickness | Axial | AdobeStoreys | AdobeThickness | AdobeCompression | Concentrated => Self::Crushing,
            Confinement | MustBeConfined | ConfiningConcrete | ColumnSection | ColumnCore | ColumnSteel | Stirrups
            | BondBeam | HorizontalSteel | AdobeReinforcement | Frame | Jambs | BeamDepth => Self::Confinement,
            OutOfPlane | Slenderness | WallOverturning | AdobeHeight | AdobeSpan | AdobeOpening | Braces | Fences => {
                Self::Toppling
            }
            Drift | Stability | HistoryDrift | Deformation => Self::Sway,
            Continuity | Diaphragm | Torsion | Irregularity | Transfer | System | Method | MinimumShear
            | FloorStrength | Equilibrium | Factors | Category | FloorShape | Elevation | FlatFloors
            | FlexibleFloors => Self::Layout,
            Joint => Self::Joint,
            Pipes | Mortar | Toothing | Cages | FloorConnection | Isolation | ControlJoints | Stairs | Eccentricity
            | AdobeDetails => Self::Workmanship,
            Overturning | Bearing | Resultant | Settlement | PlainFooting | TieBeams | Slope | FootingDepth => {
                Self::Foundation
            }
            Jacket | Brace | BraceSlenderness | LinkYield | LinkForce | LinkDisplacement | Dissipators => {
                Self::Additions
            }
            ShortColumn | Flexure | AxialLoad | Interaction | Shear | ShearCeiling | Punching | MinSteel | MaxSteel
            | BarSpacing | Hoops | CoreConfinement | MomentRatio | StrongColumn | ColumnSlenderness | WebSteel
            | CrackingMoment | Boundary | Sliding | Proportions | Deflection | ConcreteGrade | Anchorage | Slabs
            | Design | VerticalQuake | FrameJoints | Lintels | Cantilever | Infills => Self::Concrete,
        }
    }

    /// Those that have checks of a status, each with the elements of those checks.
    pub fn with(status: Status, outcome: &Outcome) -> Vec<(Self, Vec<Name>)> {
        let gather = |weakness: &Self| {
            let checks = outcome
                .checks()
                .filter(|check| check.status == status && Self::of(check.of.unwrap_or(check.kind)) == *weakness);
            let mut names: Vec<Name> =
                checks.clone().filter(|_| *weakness != Self::Joint).filter_map(|check| check.spot.name()).collect();
            names.sort_unstable();
            names.dedup();
            (checks.count() > 0).then_some((*weakness, names))
        };
        Self::ALL.iter().filter_map(gather).collect()
    }

    /// The same, without the elements.
    pub fn all_with(status: Status, outcome: &Outcome) -> Vec<Self> {
        Self::with(status, outcome).into_iter().map(|(weakness, _)| weakness).collect()
    }
}
