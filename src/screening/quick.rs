//! The safety index from a row of an inventory: the full assessment's formulas, on one typical wall.

use super::rating::{Flag, Flags, Rating};
use super::shortfall::{Dimensions, Shortfall, Walls};
use crate::assess::checks::masonry::face_bending;
use crate::assess::{Mechanism, R_UNREINFORCED, Verdict};
use crate::base::keyword::keywords;
use crate::base::units::{Area, Force, Length, Moment, Stress, at_most, cm, kgf_m2, kn, ratio, seconds};
use crate::codes::e020::{self, Occupancy};
use crate::codes::e030::{self, Category, Exposure, StaticForces, System};
use crate::codes::e070::{self, Edges, Unit};
use crate::codes::e080;
use crate::codes::unreinforced::{self, Pier, RigidBlock};
use crate::model::{Direction, Grade, Level, PerDirection, Site};
use crate::retrofit::rough::{CLEAR_HEIGHT, LENGTH, Rates, STOREY_HEIGHT};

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
    fn strength_left(self) -> f64 {
        let grade = match self {
            Self::Good => return 1.0,
            Self::Fair => Grade::Slight,
            Self::Poor => Grade::Moderate,
            Self::VeryPoor => Grade::Heavy,
            Self::Ruinous => Grade::Severe,
        };
        grade.condition().strength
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

/// An index, and what gives way at it.
type Limit = (f64, Mechanism);

fn lesser(one: Limit, other: Limit) -> Limit {
    if other.0 < one.0 { other } else { one }
}

/// The floors' weights and elevations, and the earthquake on them.
struct LoadedBuilding<'a> {
    survey: &'a Survey,
    floors: &'a [(Force, Length)],
    forces: StaticForces,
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

    fn is_adobe(&self) -> bool {
        self.unit == Unit::Adobe
    }

    fn is_confined(&self) -> bool {
        self.confined && !self.is_adobe()
    }

    /// From bending across a confined wall, if it is sound and stocky. E.070 art. 30.3.
    fn is_exempt(&self) -> bool {
        self.condition <= WallCondition::Fair
            && at_most(CLEAR_HEIGHT, e070::max_slenderness(self.site.zone) * self.thickness)
    }

    fn is_flexible(&self, level: usize) -> bool {
        self.floors == Floors::Timber || (self.floors == Floors::LightRoof && level + 1 == self.storeys)
    }

    fn face_weight(&self) -> Stress {
        self.unit.unit_weight() * self.thickness + e020::CEMENT_PLASTER * PLASTER
    }

    fn wall_weight(&self) -> Force {
        self.face_weight() * CLEAR_HEIGHT * (self.walls.x + self.walls.y) / self.thickness
    }

    fn floor_weight(&self, level: usize) -> Force {
        let is_roof = level + 1 == self.storeys;
        let category = self.site.category;
        let in_use = if category == Category::C { Occupancy::Dwelling } else { Occupancy::Classroom };
        let (dead, occupancy) = match (is_roof, self.is_flexible(level)) {
            (true, true) => (LIGHT_ROOF, Occupancy::LightRoof),
            (true, false) => (SLAB, Occupancy::Roof),
            (false, flexible) => (if flexible { TIMBER_FLOOR } else { SLAB }, in_use),
        };
        let live = if self.is_adobe() { e080::LIVE_SHARE } else { e030::live_share(category, Some(occupancy)) };
        (dead + live * occupancy.live_load()) * self.area + self.wall_weight() * if is_roof { 0.5 } else { 1.0 }
    }

    fn adobe_coefficient(&self) -> f64 {
        e080::seismic_coefficient(self.site.zone, self.site.is_firm(), e080::by_use(self.site.category, None).0)
    }

    fn shaken<'a>(&'a self, floors: &'a [(Force, Length)], r: f64) -> LoadedBuilding<'a> {
        let period = System::ConfinedMasonry.period(self.storeys as f64 * STOREY_HEIGHT, true, false);
        LoadedBuilding { survey: self, floors, forces: e030::static_forces(&self.site.hazard, r, period, floors) }
    }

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
        let floors: Vec<(Force, Length)> =
            (0..self.storeys).map(|level| (self.floor_weight(level), (level + 1) as f64 * STOREY_HEIGHT)).collect();
        let as_confined = self.shaken(&floors, System::ConfinedMasonry.basic_reduction().unwrap_or(1.0));
        let (index, mechanism) = match (self.is_confined(), self.is_adobe()) {
            (true, _) if self.is_exempt() => as_confined.in_plane(),
            (true, _) => lesser(as_confined.in_plane(), as_confined.bending()),
            (false, adobe) => {
                // The R that makes E.030's base shear E.080's.
                let spectral = self.site.hazard.zus() * self.site.hazard.amplification(seconds(0.0));
                let plain =
                    self.shaken(&floors, if adobe { spectral / self.adobe_coefficient() } else { R_UNREINFORCED });
                lesser(lesser(plain.in_plane(), plain.bending()), plain.overturning())
            }
        };
        let density = match self.is_adobe() {
            true => e080::by_use(self.site.category, None).1,
            false => e070::required_density(&self.site.hazard, self.storeys).result,
        };
        let walls = PerDirection::from_fn(|direction: Direction| Walls {
            required: density * self.area,
            provided: self.walls[direction],
            confined: self.walls[direction] * f64::from(self.is_confined()),
            shear: as_confined.forces.base_shear,
            strength: self.condition.strength_left() * as_confined.cracking(0) * self.walls[direction],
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

impl LoadedBuilding<'_> {
    /// At half a storey's height, shared evenly by all its walls.
    fn axial(&self, level: usize) -> Stress {
        self.floors[level..].iter().map(|floor| floor.0).sum::<Force>() / (self.survey.walls.x + self.survey.walls.y)
    }

    /// Vm over the area of a cantilever from the roof down.
    fn cracking(&self, level: usize) -> Stress {
        let (Survey { unit, thickness, .. }, forces) = (self.survey, &self.forces.floor_forces[level..]);
        let moment: Moment = forces.iter().zip(self.floors).map(|(force, floor)| *force * floor.1).sum();
        let alpha = e070::slenderness_factor(self.forces.storey_shear(level), moment, LENGTH).result;
        let web = LENGTH * *thickness;
        e070::cracking_shear(
            unit.shear_coefficient(),
            unit.tabulated().1,
            alpha,
            *thickness,
            LENGTH,
            self.axial(level) * web,
        )
        .result
            / web
    }

    fn shear_strength(&self, level: usize) -> Stress {
        let (survey, (fm, vm)) = (self.survey, self.survey.unit.tabulated());
        let plain = || Pier::of_masonry([LENGTH, CLEAR_HEIGHT, survey.thickness], self.axial(level), fm, vm);
        match (survey.is_adobe(), survey.is_confined()) {
            (true, _) => vm / e080::safety_factor(false),
            (_, true) => self.cracking(level),
            _ => self.cracking(level).min(plain().strength().strength / (LENGTH * survey.thickness)),
        }
    }

    fn in_plane(&self) -> Limit {
        let walls = self.survey.condition.strength_left() * self.survey.walls.x.min(self.survey.walls.y);
        let storey = |level: usize| ratio(self.shear_strength(level) * walls, self.forces.storey_shear(level));
        ((0..self.survey.storeys).map(storey).fold(f64::MAX, f64::min), Mechanism::StoreyShear)
    }

    /// A façade between two cross walls.
    fn bending_on(&self, level: usize) -> f64 {
        let (survey, axial) = (self.survey, self.axial(level));
        let floor = |level: usize| ratio(self.forces.floor_forces[level], self.floors[level].0);
        let floors = [level.checked_sub(1).map(floor), Some(floor(level))];
        let edges = Edges::of(survey.is_confined() || !survey.is_flexible(level), true);
        let acceleration = match survey.is_adobe() {
            true => survey.adobe_coefficient(),
            false => face_bending::acceleration(&survey.site.hazard, Exposure::Outer, edges, floors),
        };
        let (unit, sizes) = (survey.unit, [CLEAR_HEIGHT, survey.thickness]);
        let allowed = face_bending::allowed_stress(
            unit,
            unit.tabulated().0,
            axial,
            sizes,
            face_bending::plain_tension(unit),
            Level(level),
        );
        let (coefficient, size) = edges.bending(LENGTH, CLEAR_HEIGHT);
        let load = e070::face_load(acceleration, survey.face_weight()).result;
        ratio(
            survey.condition.strength_left() * allowed,
            e070::bending_stress(coefficient, load, size, survey.thickness).result,
        )
    }

    /// The first storey may crush, and the top one crack. E.070 art. 30.2.
    fn bending(&self) -> Limit {
        (self.bending_on(0).min(self.bending_on(self.survey.storeys - 1)), Mechanism::OutOfPlane)
    }

    /// A façade that no slab holds, from each floor up, under its own weight.
    fn overturning(&self) -> Limit {
        let (survey, hazard) = (self.survey, &self.survey.site.hazard);
        let spectral = hazard.zus() * hazard.amplification(self.forces.period);
        let from = |level: usize| {
            let storey =
                |over: usize| (kn(1.0), survey.thickness / 2.0, over as f64 * STOREY_HEIGHT + CLEAR_HEIGHT / 2.0);
            let block: RigidBlock =
                RigidBlock { weights: (0..survey.storeys - level).map(storey).collect(), ..RigidBlock::default() };
            let height_share = level as f64 / survey.storeys as f64;
            ratio(block.holding(), block.tipping())
                / unreinforced::rocking_demand(hazard.zus(), spectral, height_share, survey.storeys)
        };
        let loose = (0..survey.storeys).filter(|level| survey.is_flexible(*level));
        (loose.map(from).fold(f64::MAX, f64::min), Mechanism::Overturning)
    }
}
