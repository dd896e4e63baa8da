//! The price of confined walls where only their area in plan is known.

use super::measures::confine::{STEEL, cut_in};
use super::{Item, Prices, Quantities};
use crate::base::diagnostic::Error;
use crate::base::units::{Area, Length, cm, m, ratio};
use crate::model::Wall;

// The wall that stands for all those that were not measured one by one. Assumed.
pub const LENGTH: Length = m(3.5);
pub const CLEAR_HEIGHT: Length = m(2.4);
pub const STOREY_HEIGHT: Length = m(2.6);
const NEW_THICKNESS: Length = cm(23.0);
/// A new wall's strip footing: its width, thickness and depth.
const FOOTING: [Length; 3] = [cm(60.0), cm(80.0), cm(100.0)];

/// Of one such wall.
#[derive(Clone, Copy, Debug)]
struct Rate {
    each_storey: f64,
    footing: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Rates {
    new_wall: Rate,
    /// For an old wall of no thickness, and one of a metre.
    confining: [Rate; 2],
}

/// The face of two columns and a bond beam.
fn frame() -> Area {
    2.0 * Wall::COLUMN_DEPTH * CLEAR_HEIGHT + LENGTH * Wall::BEAM_DEPTH
}

fn new_wall(storey: &mut Quantities, ground: &mut Quantities) {
    let bricks = (LENGTH - 2.0 * Wall::COLUMN_DEPTH) * CLEAR_HEIGHT;
    storey.add(Item::Concrete, frame() * NEW_THICKNESS);
    storey.add(Item::Reinforcement, frame() * NEW_THICKNESS * STEEL);
    storey.add(Item::Formwork, 2.0 * frame());
    storey.add(Item::Masonry, bricks * NEW_THICKNESS);
    storey.add(Item::Plaster, 2.0 * (frame() + bricks));
    storey.add(Item::Dowels, ratio(2.0 * LENGTH, super::job::DOWEL_SPACING).ceil());
    let [width, thickness, depth] = FOOTING;
    ground.add(Item::Concrete, LENGTH * width * thickness);
    ground.add(Item::Excavation, LENGTH * width * depth);
}

impl Rates {
    pub fn new(prices: &Prices) -> Result<Self, Error> {
        let rate = |fill: &dyn Fn(&mut Quantities, &mut Quantities)| -> Result<Rate, Error> {
            let (mut storey, mut ground): (Quantities, Quantities) = Default::default();
            fill(&mut storey, &mut ground);
            Ok(Rate { each_storey: prices.bill(&storey)?.total(), footing: prices.bill(&ground)?.total() })
        };
        let confining = |thickness: Length| {
            rate(&|storey, ground| {
                let concrete = cut_in(storey, frame(), thickness);
                storey.add(Item::Reinforcement, concrete * STEEL);
                ground.add(Item::ColumnFooting, 2.0);
            })
        };
        Ok(Self { new_wall: rate(&new_wall)?, confining: [confining(m(0.0))?, confining(m(1.0))?] })
    }

    /// Of new walls and of confining old ones, both from the ground to the roof.
    pub fn cost(&self, added: Area, confined: Area, thickness: Length, storeys: usize) -> f64 {
        let whole = |rate: Rate| rate.footing + rate.each_storey * storeys as f64;
        let [thin, thick] = self.confining.map(whole);
        ratio(added, LENGTH * NEW_THICKNESS) * whole(self.new_wall)
            + ratio(confined, LENGTH * thickness) * (thin + (thick - thin) * ratio(thickness, m(1.0)))
    }
}
