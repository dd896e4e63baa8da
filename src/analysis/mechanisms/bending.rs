//! Strips that bend between two supports, on three hinges.

use super::Oscillator;

/// The displacements of a strip on three hinges make a triangle, wherever the middle one is.
const MASS_SHARE: f64 = 0.75;
/// The oscillator's displacement over the middle hinge's.
const LEVER: f64 = 2.0 / 3.0;

/// A unit width of a panel.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    pub span: f64,
    pub thickness: f64,
    /// Of each unit of its face.
    pub weight: f64,
    /// The stress under a hinge.
    pub crushing: f64,
}

/// Where the load on a wall bears once the wall's top turns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Top {
    /// On the edge that rises.
    Slab,
    /// At mid-thickness.
    Pinned,
}

impl Strip {
    /// The thickness between the centres of the hinges.
    pub fn between_hinges(&self, thrust: f64) -> f64 {
        if self.crushing > 0.0 { (self.thickness - thrust / self.crushing).max(0.0) } else { 0.0 }
    }

    /// From α0, and the middle hinge's displacement when α vanishes.
    fn oscillator(multiplier: f64, vanishes_at: f64) -> Oscillator {
        if !(multiplier > 0.0 && multiplier.is_finite() && vanishes_at > 0.0) {
            return Oscillator::FALLEN;
        }
        let onset = multiplier / MASS_SHARE;
        Oscillator { onset, softening: onset / (LEVER * vanishes_at), mass_share: MASS_SHARE, breaks_at: f64::INFINITY }
    }

    /// Upright, under a line load, with the middle hinge at the height that makes α0 least.
    pub fn rocking(&self, load: f64, top: Top) -> Oscillator {
        let own = self.weight * self.span;
        let thickness = self.between_hinges(load + own / 2.0);
        let lift = if top == Top::Slab { 1.0 } else { 0.5 };
        let (lower, upper) = ((own + load).sqrt(), (lift * load).sqrt());
        let multiplier = 2.0 * thickness * (lower + upper).powi(2) / (own * self.span);
        Self::oscillator(multiplier, thickness * (lower + upper) / (lower + upper / lift))
    }

    /// A flat arch, upright or level, whose halves shorten by a strain and so lose some of their rise.
    pub fn arch(&self, thrust: f64, strain: f64) -> Oscillator {
        let rise = (self.between_hinges(thrust).powi(2) - strain * self.span * self.span / 2.0).max(0.0).sqrt();
        Self::oscillator(8.0 * thrust * rise / (self.weight * self.span * self.span), rise)
    }

    /// What reinforcement that carries a load on the face adds to `bare`, until mid-span moves by `deflection`.
    pub fn reinforced(&self, bare: &Oscillator, face_load: f64, deflection: f64) -> Oscillator {
        let onset = bare.onset + face_load / (self.weight * MASS_SHARE);
        Oscillator { onset, breaks_at: LEVER * deflection, ..*bare }
    }
}
