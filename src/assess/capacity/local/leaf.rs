//! One panel of masonry, and how it bends between its supports. Every constant here is assumed.

use super::rating::{Rating, Shaking};
use crate::analysis::mechanisms::{Oscillator, Strip, Top};
use crate::assess::checks::local_mechanism::LocalKind;
use crate::base::units::{Force, Length, LineLoad, Stress, cm, kn, m};
use crate::codes::kinematic;
use crate::model::Masonry;

/// The mean stress of an arch in a concrete frame, over f'm.
const FRAME_THRUST: f64 = 0.075;
/// The mean stress of an arch that cross walls hold by their bond, over v'm.
const BOND_THRUST: f64 = 0.25;
/// By which an arch shortens.
const ARCH_STRAIN: f64 = 0.001;
/// What a concrete slab puts on each metre of a wall that tries to lift it.
const SLAB_THRUST: Force = kn(10.0);
/// The deflection over the span at which reinforcement on the faces is lost.
const COVER_DEFLECTION: f64 = 0.02;

#[derive(Clone, Copy, Debug)]
pub struct Leaf {
    pub masonry: Masonry,
    pub height: Length,
    pub thickness: Length,
    /// Of each unit of its face. A jacket is left out, with the thickness that it adds.
    pub weight: Stress,
    /// The share of its strength that damage leaves.
    pub condition: f64,
    /// Between the cross walls that hold both its sides.
    pub bay: Option<Length>,
    /// Between the columns of a frame that is tight around it.
    pub frame: Option<Length>,
    /// The moment on each unit of width that mesh, fibres or geogrid give it.
    pub cover: Force,
}

impl Leaf {
    /// Damage takes up to half of the thickness that it rocks on.
    fn strip(&self, span: Length) -> Strip {
        Strip {
            span: span.value,
            thickness: self.thickness.value * self.condition.midpoint(1.0),
            weight: self.weight.value,
            crushing: 0.85 * self.masonry.fm.value,
        }
    }

    /// From the hinge at its foot to its middle, under a line load.
    pub fn arm(&self, load: LineLoad) -> Length {
        m(self.strip(self.height).between_hinges(load.value) / 2.0)
    }

    /// How far its units overlap.
    pub fn overlap(&self) -> Length {
        cm(if self.masonry.is_adobe() { 20.0 } else { 12.0 })
    }

    /// Of one cross wall, with the weight of each unit of its face.
    pub fn toothing(&self, cross: Stress) -> Force {
        self.condition * kinematic::toothing(self.height, cm(10.0), self.overlap(), cross)
    }

    fn frame_thrust(&self) -> LineLoad {
        FRAME_THRUST * self.condition * self.masonry.fm * self.thickness
    }

    /// Level arches: between cross walls, and between columns, which bend and so give half a frame's thrust.
    pub fn level_arches(&self) -> impl Iterator<Item = Oscillator> + Clone {
        let bond = BOND_THRUST * self.condition * self.masonry.vm * self.thickness;
        let thrust = (bond + self.toothing(self.weight) / self.height).min(self.frame_thrust());
        let arch = |span: Length, thrust: LineLoad| self.strip(span).arch(thrust.value, ARCH_STRAIN);
        let framed = self.frame.map(|span| arch(span, self.frame_thrust() / 2.0));
        self.bay.map(|span| arch(span, thrust)).into_iter().chain(framed)
    }

    /// The load on its face that its cover takes to the cross walls.
    pub fn cover_sideways(&self) -> Stress {
        self.bay.map_or(Stress::default(), |bay| 8.0 * self.cover / (bay * bay))
    }

    /// With its top held, under a line load.
    pub fn spanning(&self, shaking: &Shaking, load: LineLoad, top: Top) -> Rating {
        let strip = self.strip(self.height);
        let rocking = strip.rocking(load.value, top);
        let is_clamped = top == Top::Slab && !self.masonry.is_adobe();
        let clamped = is_clamped.then(|| strip.rocking(self.condition * SLAB_THRUST.value, top));
        let arch = self.frame.map(|_| strip.arch(self.frame_thrust().value, ARCH_STRAIN));
        let covered = (self.cover.value > 0.0).then(|| {
            let face_load = 8.0 * self.cover / (self.height * self.height) + self.cover_sideways();
            strip.reinforced(&rocking, face_load.value, COVER_DEFLECTION * strip.span)
        });
        let upright = [Some(rocking), clamped, arch, covered].into_iter().flatten();
        let both = upright.clone().flat_map(|one| self.level_arches().map(move |other| one.beside(&other)));
        let level = shaking.best(LocalKind::HorizontalBending, self.level_arches());
        shaking.best(LocalKind::VerticalBending, upright.chain(both)).or(level)
    }
}
