//! The shear strength of one wall, with its working.

use crate::assess::WallForces;
use crate::base::units::{Force, Length, kn};
use crate::base::working::{Step, step};
use crate::codes::unreinforced::{Pier, PierStrength};
use crate::codes::{e060, e070};
use crate::model::{Block, Building, Column, Composite, Jacket, Masonry, MaterialKind, Wall};

#[derive(Clone, Copy, Debug)]
pub struct WallStrength {
    /// α, for masonry.
    pub alpha: Option<f64>,
    /// Without a jacket.
    pub bare: Force,
    pub vm: Force,
    /// For unreinforced masonry, by the mechanics that E.070 lacks.
    pub pier: Option<PierStrength>,
}

impl WallStrength {
    /// The lesser of the code's strength and the one that its failure modes leave it.
    pub fn expected(&self) -> Force {
        self.pier.map_or(self.vm, |pier| pier.strength.min(self.vm))
    }
}

/// A cantilever within its storey, unless masonry over its openings and a slab hold its head.
fn as_pier(building: &Building, block: &Block, wall: &Wall, masonry: &Masonry, forces: &WallForces) -> PierStrength {
    let height = block.storey(wall.level).clear_height;
    let left = wall.condition.strength;
    let axial = (forces.pg - wall.weight(building, height) / 2.0).max(forces.pg / 2.0) / wall.area();
    let pier = Pier {
        shear_span: if wall.parent.is_some() && !block.is_flexible(wall.level) { 0.5 } else { 1.0 },
        ..Pier::of_masonry([wall.length, height, wall.thickness], axial, masonry.fm, masonry.vm)
    };
    let sound = pier.strength_with(|bare| with_fibres(bare, wall, height));
    PierStrength {
        flexure: left * sound.flexure,
        sliding: left * sound.sliding,
        diagonal: left * sound.diagonal,
        strength: left * sound.strength,
        ..sound
    }
}

/// A strength in shear, with what a composite adds to it.
fn with_fibres(bare: Force, wall: &Wall, height: Length) -> Force {
    bare + wall
        .composite
        .map_or(kn(0.0), |composite| composite.shear(wall.length, height).min(Composite::MAX_GAIN * bare))
}

fn mesh_shear(jacket: &Jacket, wall: &Wall) -> Force {
    Jacket::EFFICIENCY * e070::horizontal_steel_shear(jacket.yield_force(), wall.length)
}

pub fn of_wall(building: &Building, block: &Block, wall: &Wall, forces: &WallForces) -> WallStrength {
    match &building.material(wall.material).kind {
        MaterialKind::Concrete(concrete) => {
            let vm = wall.condition.strength * e060::wall_shear_strength(concrete.fc, wall.area());
            WallStrength { alpha: None, bare: vm, vm, pier: None }
        }
        MaterialKind::Masonry(masonry) => {
            let alpha = e070::slenderness_factor(forces.ve, forces.me, wall.length);
            let bare =
                wall.condition.strength * e070::cracking_shear(masonry.unit, masonry.vm, alpha, wall.area(), forces.pg);
            let jacketed = |jacket: Jacket| (bare + mesh_shear(&jacket, wall)).min(bare * jacket.gain(masonry.unit));
            let pier = (!wall.is_reinforced(building) && !masonry.is_adobe())
                .then(|| as_pier(building, block, wall, masonry, forces));
            WallStrength {
                alpha: Some(alpha),
                bare,
                pier,
                vm: with_fibres(bare, wall, block.storey(wall.level).clear_height)
                    .max(wall.jacket.map_or(bare, jacketed)),
            }
        }
    }
}

/// What the concrete alone carries, as for a wall.
pub fn of_column(building: &Building, column: &Column) -> Force {
    building
        .material(column.material)
        .concrete()
        .map_or(kn(0.0), |concrete| column.condition.strength * e060::wall_shear_strength(concrete.fc, column.area()))
}

/// How a masonry wall's strength was reached.
pub fn working(building: &Building, wall: &Wall, forces: &WallForces, strength: &WallStrength) -> Vec<Step> {
    let (Some(masonry), Some(alpha)) = (building.material(wall.material).masonry(), strength.alpha) else {
        return Vec::new();
    };
    let sound = e070::cracking_shear(masonry.unit, masonry.vm, alpha, wall.area(), forces.pg);
    let mut steps = vec![
        step!("α" = alpha, "min(1, max(1/3, [V~e~] · [L] / [M~e~]))", forces.ve, wall.length, forces.me),
        step!(
            "V~m~" = sound,
            "[k] · [v'~m~] · [α] · [t] · [L] + 0.23 · [P~g~]",
            masonry.unit.shear_coefficient(),
            masonry.vm,
            alpha,
            wall.thickness,
            wall.length,
            forces.pg
        ),
    ];
    if wall.condition.strength != 1.0 {
        steps.push(step!("V~m~" = strength.bare, "[λ] · [V~m~]", wall.condition.strength, sound));
    }
    if let Some(jacket) = &wall.jacket {
        let mesh = mesh_shear(jacket, wall);
        steps.push(step!(
            "V~s~" = mesh,
            "[η] · [A~sh~ f~y~ / s] · 0.8 · [L]",
            Jacket::EFFICIENCY,
            jacket.yield_force(),
            wall.length
        ));
        steps.push(step!(
            "V~m~" = strength.vm,
            "min([V~m~] + [V~s~], [g] · [V~m~])",
            strength.bare,
            mesh,
            jacket.gain(masonry.unit),
            strength.bare
        ));
    }
    if wall.composite.is_some() && wall.jacket.is_none() {
        steps.push(step!("V~m~" = strength.vm, "[V~m~] + [φV~f~]", strength.bare, strength.vm - strength.bare));
    }
    steps
}
