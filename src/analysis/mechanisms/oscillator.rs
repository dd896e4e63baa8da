//! The one degree of freedom that stands for a mechanism.

/// Its acceleration falls in a line from `onset`, until it vanishes or what restrains it breaks.
#[derive(Clone, Copy, Debug)]
pub struct Oscillator {
    /// a0, in g.
    pub onset: f64,
    /// The g lost for each metre.
    pub softening: f64,
    /// e*, the share of the mass that takes part.
    pub mass_share: f64,
    /// Infinite where only gravity holds it.
    pub breaks_at: f64,
}

impl Oscillator {
    /// Nothing stands, or nothing holds it.
    pub const FALLEN: Self = Self { onset: 0.0, softening: 1.0, mass_share: 1.0, breaks_at: f64::INFINITY };

    /// d0, were nothing to break.
    pub fn vanishes_at(&self) -> f64 {
        self.onset / self.softening
    }

    pub fn collapse_at(&self) -> f64 {
        self.vanishes_at().min(self.breaks_at)
    }

    pub fn acceleration(&self, displacement: f64) -> f64 {
        self.onset - self.softening * displacement
    }

    /// Two ways of carrying one panel, which share its load as crossed strips do.
    pub fn beside(&self, other: &Self) -> Self {
        Self {
            onset: self.onset + other.onset,
            softening: self.softening + other.softening,
            mass_share: self.mass_share.max(other.mass_share),
            breaks_at: self.breaks_at.min(other.breaks_at),
        }
    }
}
