//! A row of an inventory as a building: its typical wall, its weights and the stresses that they give.

use crate::base::keyword::keywords;
use crate::base::units::{Area, Force, Length, Moment, Stress, cm, kgf_m2};
use crate::codes::e020::{self, Occupancy};
use crate::codes::e030::{self, Category, StaticForces, System};
use crate::codes::e070::{self, Unit};
use crate::codes::e080;
use crate::model::{Condition, Grade, PerDirection, Site};
use crate::retrofit::rough::{CLEAR_HEIGHT, STOREY_HEIGHT};

// Assumed, with E.020's ribbed slab of 20 cm under 100 kgf/m² of finishes.
const SLAB: Stress = kgf_m2(400.0);
const TIMBER_FLOOR: Stress = kgf_m2(100.0);
const LIGHT_ROOF: Stress = kgf_m2(25.0);
const PLASTER: Length = cm(3.0);

keywords! {
    pub enum Floors in "floors" {
        Concrete = "concrete" | "rigid" | "rigido" | "concreto" | "aligerado" | "losa" | "losa aligerada" | "concreto armado",
        LightRoof = "light-roof" | "light" | "liviano" | "ligero" | "techo liviano" | "calamina" | "eternit" | "teja",
        Timber = "timber" | "flexible" | "wood" | "madera" | "caña",
    }
}

keywords! {
    /// The state of the walls as a whole.
    pub enum WallCondition in "upkeep" {
        Good = "good" | "bueno" | "buena" | "muy bueno" | "sound",
        Fair = "fair" | "regular" | "slight" | "leve",
        Poor = "poor" | "malo" | "mala" | "bad" | "moderate" | "moderado",
        VeryPoor = "very-poor" | "muy malo" | "heavy" | "grave" | "fuerte",
        Ruinous = "ruinous" | "ruinoso" | "severe" | "severo",
    }
}

impl WallCondition {
    /// As if every wall had damage of one grade.
    pub fn left(self) -> Condition {
        let grade = match self {
            Self::Good => return Condition::SOUND,
            Self::Fair => Grade::Slight,
            Self::Poor => Grade::Moderate,
            Self::VeryPoor => Grade::Heavy,
            Self::Ruinous => Grade::Severe,
        };
        grade.condition()
    }
}

/// A building whose storeys are all like its first.
pub struct Survey {
    pub site: Site,
    pub storeys: usize,
    pub area: Area,
    pub walls: PerDirection<Area>,
    pub confined: bool,
    pub unit: Unit,
    pub thickness: Length,
    pub floors: Floors,
    pub condition: WallCondition,
}

/// The floors' weights and elevations, and the code's earthquake on them as confined masonry.
pub struct Loaded<'a> {
    pub survey: &'a Survey,
    pub floors: Vec<(Force, Length)>,
    pub forces: StaticForces,
}

impl Survey {
    /// Where none is given: a stretcher wall if confined, a header wall if not, and E.080's least for adobe.
    pub fn usual_thickness(unit: Unit, confined: bool) -> Length {
        match (unit, confined) {
            (Unit::Adobe, _) => e080::MIN_THICKNESS,
            (_, true) => cm(13.0),
            (_, false) => cm(23.0),
        }
    }

    pub fn is_adobe(&self) -> bool {
        self.unit == Unit::Adobe
    }

    pub fn is_confined(&self) -> bool {
        self.confined && !self.is_adobe()
    }

    pub fn is_flexible(&self, level: usize) -> bool {
        self.floors == Floors::Timber || (self.floors == Floors::LightRoof && level + 1 == self.storeys)
    }

    pub fn face_weight(&self) -> Stress {
        self.unit.unit_weight() * self.thickness + e020::CEMENT_PLASTER * PLASTER
    }

    fn wall_weight(&self) -> Force {
        self.face_weight() * CLEAR_HEIGHT * (self.walls.x + self.walls.y) / self.thickness
    }

    /// Of the floor or roof over a storey, with no walls.
    pub fn floor_weight(&self, level: usize) -> Force {
        let is_roof = level + 1 == self.storeys;
        let category = self.site.category;
        let in_use = if category == Category::C { Occupancy::Dwelling } else { Occupancy::Classroom };
        let (dead, occupancy) = match (is_roof, self.is_flexible(level)) {
            (true, true) => (LIGHT_ROOF, Occupancy::LightRoof),
            (true, false) => (SLAB, Occupancy::Roof),
            (false, flexible) => (if flexible { TIMBER_FLOOR } else { SLAB }, in_use),
        };
        let live = if self.is_adobe() { e080::LIVE_SHARE } else { e030::live_share(category, Some(occupancy)) };
        (dead + live * occupancy.live_load()) * self.area
    }

    pub fn loaded(&self) -> Loaded<'_> {
        let floor = |level: usize| {
            let walls = self.wall_weight() * if level + 1 == self.storeys { 0.5 } else { 1.0 };
            (self.floor_weight(level) + walls, (level + 1) as f64 * STOREY_HEIGHT)
        };
        let floors: Vec<(Force, Length)> = (0..self.storeys).map(floor).collect();
        let system = System::ConfinedMasonry;
        let period = system.period(self.storeys as f64 * STOREY_HEIGHT, true, false);
        let forces = e030::static_forces(&self.site.hazard, system.basic_reduction().unwrap_or(1.0), period, &floors);
        Loaded { survey: self, floors, forces }
    }
}

impl Loaded<'_> {
    /// At half a storey's height, shared evenly by all its walls.
    pub fn axial(&self, level: usize) -> Stress {
        self.floors[level..].iter().map(|floor| floor.0).sum::<Force>() / (self.survey.walls.x + self.survey.walls.y)
    }

    /// Vm over the area of a cantilever from the roof down.
    pub fn cracking(&self, level: usize, length: Length) -> Stress {
        let (Survey { unit, thickness, .. }, forces) = (self.survey, &self.forces.floor_forces[level..]);
        let moment: Moment = forces.iter().zip(&self.floors).map(|(force, floor)| *force * floor.1).sum();
        let alpha = e070::slenderness_factor(self.forces.storey_shear(level), moment, length).result;
        let web = length * *thickness;
        e070::cracking_shear(
            unit.shear_coefficient(),
            unit.tabulated().1,
            alpha,
            *thickness,
            length,
            self.axial(level) * web,
        )
        .result
            / web
    }
}
