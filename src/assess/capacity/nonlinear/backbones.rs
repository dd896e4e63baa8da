//! How strong each kind of member is across a storey, and how far it can drift.

use crate::analysis::nonlinear::Backbone;
use crate::assess::checks::concrete::{self, Worked};
use crate::assess::checks::outcome::BlockResult;
use crate::assess::demand::columns;
use crate::base::geometry::distance;
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::units::{Force, Length, m, ratio};
use crate::base::working::Working;
use crate::codes::e070;
use crate::codes::unreinforced::PierMode;
use crate::model::members::Shape;
use crate::model::{Block, Building, Column, Level, Panel};

/// Near collapse over significant damage. EN 1998-3 Annex C.
pub const NEAR_COLLAPSE: f64 = 4.0 / 3.0;

keywords! {
    pub enum Behaviour in "behaviour" {
        Rocking = "rocking",
        PlainShear = "plain-shear",
        Confined = "confined",
        Jacketed = "jacketed",
        BrittleBrick = "brittle-brick",
        WallFlexure = "wall-flexure",
        WallShear = "wall-shear",
        ColumnFlexure = "column-flexure",
        ColumnShear = "column-shear",
        UnknownSteel = "unknown-steel",
        Infill = "infill",
        Brace = "brace",
        Link = "link",
        Damper = "damper",
    }
}

impl Behaviour {
    /// The drift at significant damage. The manual has the source of each. A plain wall has its own.
    fn drift(self) -> f64 {
        match self {
            Self::BrittleBrick => 0.0025,
            Self::WallShear => 0.0075,
            Self::WallFlexure => 0.01,
            Self::Brace => 0.015,
            Self::ColumnFlexure => 0.02,
            _ => 0.005,
        }
    }

    pub fn with(self, strength: Force, height: Length) -> Capacity {
        Capacity { behaviour: self, strength, damaged_at: self.drift() * height }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    pub behaviour: Behaviour,
    pub strength: Force,
    /// The storey's displacement at significant damage.
    pub damaged_at: Length,
}

impl Capacity {
    /// It yields at 90 % of its strength, has all of it near collapse, and keeps 20 % from half again that far. Assumed.
    pub fn backbone(&self, stiffness: f64) -> Backbone {
        let strength = self.strength.value;
        let at_yield = 0.9 * self.strength.value / stiffness;
        let last = NEAR_COLLAPSE * self.damaged_at.value.max(at_yield);
        Backbone([(at_yield, 0.9 * strength), (last, strength), (1.5 * last, 0.2 * strength)])
    }
}

fn worked<'a>(result: &'a BlockResult, name: &Name, level: Level, is_kind: fn(&Shape) -> bool) -> Option<&'a Worked> {
    result.members.iter().find(|worked| {
        worked.member.level == Some(level) && is_kind(&worked.member.shape) && worked.member.id.name() == *name
    })
}

pub fn of_wall(building: &Building, block: &Block, result: &BlockResult, index: usize) -> Capacity {
    let wall = &block.walls[index];
    let strength = &result.strengths[index];
    let forces = &result.demand.walls[index];
    let height = block.storey(wall.level).clear_height;
    let Some(masonry) = building.material(wall.material).masonry() else {
        return match worked(result, &wall.name, wall.level, |shape| matches!(shape, Shape::Wall(_)))
            .and_then(Worked::wall_strengths)
        {
            Some((bending, shear)) if bending * forces.ve < shear * forces.me => {
                Behaviour::WallFlexure.with(wall.condition.strength * forces.ve * ratio(bending, forces.me), height)
            }
            Some((_, shear)) => Behaviour::WallShear.with(wall.condition.strength * shear, height),
            None => Behaviour::UnknownSteel.with(strength.vm, height),
        };
    };
    match strength.pier {
        _ if matches!(masonry.unit, e070::Unit::ClayHollow | e070::Unit::ClayTubular)
            && wall.jacket.is_none_or(|jacket| jacket.faces < 2) =>
        {
            Behaviour::BrittleBrick.with(strength.expected(), height)
        }
        Some(pier)
            if matches!(pier.mode, PierMode::Rocking | PierMode::ToeCrushing) && pier.strength <= strength.vm =>
        {
            Capacity { behaviour: Behaviour::Rocking, strength: pier.strength, damaged_at: pier.drift * height }
        }
        None if wall.jacket.is_some() => Behaviour::Jacketed.with(strength.expected(), height),
        None if !masonry.is_adobe() => Behaviour::Confined.with(strength.vm, height),
        _ => Capacity {
            behaviour: Behaviour::PlainShear,
            strength: strength.expected(),
            damaged_at: crate::codes::unreinforced::SHEAR_DRIFT * height,
        },
    }
}

/// With a hinge at each end, in the column or in the beams that meet it, unless it fails in shear first.
pub fn of_column(building: &Building, block: &Block, result: &BlockResult, column: &Column, axis: usize) -> Capacity {
    let shape =
        |column: &Column| match worked(result, &column.name, column.level, |shape| matches!(shape, Shape::Column(_)))
            .map(|worked| &worked.member)
        {
            Some(member) if let Shape::Column(shape) = &member.shape => Some((shape, &member.basis)),
            _ => None,
        };
    let height = block.free_height(column, axis).unwrap_or(block.storey(column.level).clear_height);
    let Some((section, (bending, shear))) =
        shape(column).and_then(|(section, basis)| Some((section, concrete::column_strengths(section, basis, axis)?)))
    else {
        return Behaviour::UnknownSteel.with(columns::of_column(building, column), height);
    };
    // The columns over and under a joint share its beams' strength.
    let at_joint = |section: &crate::model::members::Column| {
        section.joint[axis].map_or(bending, |(beams, above)| {
            bending.min(beams * if above.is_some_and(|load| load.value > 0.0) { 0.5 } else { 1.0 })
        })
    };
    let under = block
        .plan
        .iter()
        .flat_map(|plan| &plan.columns)
        .find(|other| column.level.below() == Some(other.level) && distance(other.at, column.at) <= other.reach());
    let is_short = block.free_height(column, axis).is_some();
    let foot = under.and_then(shape).filter(|_| !is_short).map_or(bending, |lower| at_joint(lower.0));
    let hinging = (foot + at_joint(section)) / height;
    if hinging <= shear {
        Behaviour::ColumnFlexure.with(hinging, height)
    } else {
        Behaviour::ColumnShear.with(shear, height)
    }
}

/// Its strut's least strength, along the floor.
pub fn of_infill(building: &Building, infill: &Panel) -> Option<Capacity> {
    let run = m(infill.axis.length());
    let fm = building.material(infill.material).masonry()?.fm;
    let sound = e070::strut_strength(fm, run, infill.height, infill.thickness, &mut Working::discarded());
    Some(
        Behaviour::Infill.with(infill.condition.strength * sound * ratio(run, run.hypot(infill.height)), infill.height),
    )
}
