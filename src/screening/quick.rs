//! The rating of a row of an inventory: the lesser of its indices in plane and out of plane, and what it lacks.

use super::rating::{Flag, Flags, Rating};
use super::shortfall::{Dimensions, Shortfall, Walls};
use super::survey::{Floors, Survey, WallCondition};
use super::{facade, sway};
use crate::assess::{Mechanism, Verdict};
use crate::base::units::at_most;
use crate::codes::{e070, e080};
use crate::model::{Direction, PerDirection};
use crate::retrofit::rough::{LENGTH, Rates, STOREY_HEIGHT};

impl Survey {
    fn flags(&self) -> Flags {
        let (site, storeys) = (&self.site, self.storeys);
        let tallest = if self.is_adobe() { e080::max_storeys(site.zone) } else { e070::MAX_CONFINED.0 };
        Flags::of([
            (Flag::Unconfined, !self.confined && !self.is_adobe()),
            (Flag::Adobe, self.is_adobe()),
            (Flag::Brick, self.unit.max_storeys(site.zone).is_some_and(|max| storeys > max)),
            (Flag::Tall, storeys > tallest),
            (Flag::FlexibleFloors, storeys > 1 && self.floors == Floors::Timber),
            (Flag::Damaged, self.condition > WallCondition::Fair),
            (Flag::Old, site.is_old()),
        ])
    }

    pub fn rate(&self, rates: &Rates) -> Rating {
        let loaded = self.loaded();
        let (in_plane, across) = (sway::limit(&loaded), facade::index(&loaded));
        let (index, mechanism) = if across < in_plane.0 { (across, Mechanism::Local) } else { in_plane };
        let density = match self.is_adobe() {
            true => e080::by_use(self.site.category, None).1,
            false => e070::required_density(&self.site.hazard, self.storeys).result,
        };
        let walls = PerDirection::from_fn(|direction: Direction| Walls {
            required: density * self.area,
            provided: self.walls[direction],
            confined: self.walls[direction] * f64::from(self.is_confined()),
            shear: loaded.forces.base_shear,
            strength: self.condition.left().strength * loaded.cracking(0, LENGTH) * self.walls[direction],
        });
        let dimensions = Dimensions {
            area: self.area,
            storeys: self.storeys,
            height: self.storeys as f64 * STOREY_HEIGHT,
            thickness: self.thickness,
            is_adobe: self.is_adobe(),
        };
        let shortfall = Shortfall::of(&walls, &dimensions, rates);
        let flags = self.flags();
        let fails =
            !at_most(density, shortfall.density) || flags.has(Flag::Unconfined) || flags.has(Flag::FlexibleFloors);
        Rating {
            rank: 0,
            index,
            mechanism,
            verdict: if fails { Verdict::Fail } else { Verdict::Incomplete },
            flags,
            storeys: self.storeys,
            shortfall: Some(shortfall),
            cumulative_cost: 0.0,
        }
    }
}
