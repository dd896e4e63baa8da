//! The shares of the earthquake that an oscillator takes, and the choice among mechanisms.

use crate::analysis::mechanisms::Oscillator;
use crate::assess::checks::local_mechanism::{LocalKind, LocalMechanism};
use crate::assess::demand::Demand;
use crate::base::units::{Length, Time, m, ratio};
use crate::codes::e030;
use crate::codes::kinematic::{Floor, LIFE_SAFETY, NEAR_COLLAPSE, State};
use crate::model::{Block, Building, Direction, Level, Spot};

/// The earthquake where a mechanism is held.
#[derive(Clone, Copy, Debug)]
pub struct Shaking {
    pub floor: Floor,
    /// What sets it moving, in g.
    pub activating: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Rating {
    kind: LocalKind,
    /// The one that gives life safety.
    oscillator: Oscillator,
    /// At activation, life safety and near collapse.
    shares: [f64; 3],
}

/// Of the floor that a storey stands on. One past the top stands on the roof.
pub fn foot(block: &Block, level: Level) -> Length {
    block.storeys.iter().take(level.0).map(|storey| storey.height).sum()
}

impl Shaking {
    /// With no direction, the stiffer one is taken.
    pub fn at(building: &Building, block: &Block, demand: &Demand, across: Option<Direction>, height: Length) -> Self {
        let period = |direction: Direction| demand.actions[direction].statics.period;
        let period = across.map_or_else(|| period(Direction::X).min(period(Direction::Y)), period);
        let height = ratio(height, block.height()).min(1.0);
        let floor = Floor::new(building.site.hazard, period, block.storeys.len(), height);
        Self { floor, activating: floor.rigid() }
    }

    /// On masonry that vibrates on its own before it rocks. Circolare 7/2019 C8.7.1.9.
    pub fn vibrating(self, period: Time) -> Self {
        Self { activating: self.floor.spectrum(period, e030::DAMPING).max(self.activating), ..self }
    }

    fn rate(&self, kind: LocalKind, oscillator: Oscillator) -> Rating {
        let reached = |state: State| {
            let displacement = state.displacement(m(oscillator.vanishes_at()), m(oscillator.breaks_at));
            state.reached_at(&self.floor, displacement, oscillator.acceleration(displacement.value))
        };
        // No state comes before activation. Circolare 7/2019 C8.7.1.2.1.8.
        let activation = finite(oscillator.onset / self.activating);
        let safety = finite(reached(LIFE_SAFETY)).max(activation);
        Rating { kind, oscillator, shares: [activation, safety, finite(reached(NEAR_COLLAPSE)).max(safety)] }
    }

    /// A mechanism lasts as long as any one way of resisting it does.
    pub fn best(&self, kind: LocalKind, ways: impl IntoIterator<Item = Oscillator>) -> Rating {
        let fallen = Rating { kind, oscillator: Oscillator::FALLEN, shares: [0.0; 3] };
        ways.into_iter().map(|way| self.rate(kind, way)).fold(fallen, Rating::or)
    }
}

fn finite(number: f64) -> f64 {
    if number.is_finite() { number.max(0.0) } else { 0.0 }
}

impl Rating {
    /// Where either is enough.
    pub fn or(self, other: Self) -> Self {
        let shares = std::array::from_fn(|state| self.shares[state].max(other.shares[state]));
        Self { shares, ..if other.shares[1] > self.shares[1] { other } else { self } }
    }

    /// Where both must hold.
    pub fn and(self, other: Self) -> Self {
        let shares = std::array::from_fn(|state| self.shares[state].min(other.shares[state]));
        Self { shares, ..if other.shares[1] < self.shares[1] { other } else { self } }
    }

    pub fn at(self, spot: Spot, is_falling_hazard: bool) -> LocalMechanism {
        let [activation, safety, collapse] = self.shares;
        LocalMechanism {
            spot,
            kind: self.kind,
            is_falling_hazard,
            onset: finite(self.oscillator.onset),
            collapse_at: m(finite(self.oscillator.collapse_at())),
            shares: [activation, activation.midpoint(safety), safety, collapse],
        }
    }
}
