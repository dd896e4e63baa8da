//! The building with one more storey like its top one.

use std::sync::Arc;

use super::{Block, Condition, Level, Plan, Slab};
use crate::codes::e020::Occupancy;

/// A floor's weight over a roof's, where no floor shows it. Assumed.
const FLOOR_OVER_ROOF: f64 = 1.3;

/// Copies what is on the top storey one storey up.
fn repeat<T: Clone>(items: &mut Vec<T>, top: Level, level: fn(&mut T) -> &mut Level) -> std::ops::RangeFrom<usize> {
    let first = items.len();
    let mut copies = items.clone();
    copies.retain_mut(|item| std::mem::replace(level(item), Level(top.0 + 1)) == top);
    items.extend(copies);
    first..
}

/// A roof that becomes a floor is a rigid slab that people live on.
fn as_floor(roof: &mut Slab) {
    if roof.flexible {
        roof.rebuild_in_concrete();
    }
    roof.live = roof.live.max(Occupancy::Dwelling.live_load());
    roof.occupancy = roof.occupancy.filter(|occupancy| !matches!(occupancy, Occupancy::Roof | Occupancy::LightRoof));
}

impl Block {
    /// Nothing if the storey cannot stand on the plan. Imported forces do not hold for it, and are dropped.
    pub fn with_another_storey(&self) -> Option<Self> {
        let mut taller = Self { imported: None, periods: Default::default(), ..self.clone() };
        let top = self.levels().next_back()?;
        let roof = self.storey(top).clone();
        taller.storeys[top.0].weight =
            top.below().map_or(FLOOR_OVER_ROOF * roof.weight, |below| self.storey(below).weight.max(roof.weight));
        taller.storeys.push(roof);
        let new = repeat(&mut taller.walls, top, |wall| &mut wall.level);
        // The new storey is built as the old one was, with none of its damage or of the jackets put on it.
        taller.walls[new].iter_mut().for_each(|wall| {
            (wall.condition, wall.jacket, wall.composite, wall.is_founded) = (Condition::SOUND, None, None, false)
        });
        taller
            .partitions
            .iter_mut()
            .filter(|partition| partition.level == Level(top.0 + 1))
            .for_each(|parapet| parapet.level = Level(top.0 + 2));
        if let Some(Plan { columns, beams, panels, slabs, strips, .. }) = taller.plan.as_mut().map(Arc::make_mut) {
            repeat(columns, top, |column| &mut column.level);
            repeat(beams, top, |beam| &mut beam.level);
            repeat(panels, top, |panel| &mut panel.level);
            repeat(strips, top, |strip| &mut strip.level);
            repeat(slabs, top, |slab| &mut slab.level);
            slabs.iter_mut().filter(|slab| slab.level == top).for_each(as_floor);
        }
        taller.lay_out().ok().map(|()| taller)
    }
}
