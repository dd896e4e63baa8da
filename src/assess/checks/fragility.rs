//! The chance of each state of damage, by the peak acceleration of the ground's surface.

use statrs::function::erf::erfc;

use crate::base::keyword::keywords;

keywords! {
    pub enum Harm in "expected-damage" { Slight = "slight", Moderate = "moderate", Extensive = "extensive", Collapse = "collapse" }
}

/// Lognormal.
#[derive(Clone, Copy, Debug)]
pub struct FragilityCurve {
    pub harm: Harm,
    /// In g.
    pub median: f64,
    pub dispersion: f64,
}

/// From the slightest state.
#[derive(Clone, Copy, Debug)]
pub struct Fragility(pub [FragilityCurve; 4]);

impl Fragility {
    /// Of that state or worse. Curves of different dispersions cross, so none is let under a later one.
    pub fn chance(&self, harm: Harm, acceleration: f64) -> f64 {
        let of = |curve: &FragilityCurve| {
            0.5 * erfc((curve.median / acceleration).ln() / (curve.dispersion * std::f64::consts::SQRT_2))
        };
        self.0.iter().filter(|curve| curve.harm >= harm).map(of).fold(0.0, f64::max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One dispersion over the median is the 84.13 % fractile of the normal distribution.
    #[test]
    fn a_chance_follows_the_lognormal_and_never_passes_a_slighter_ones() {
        let curve = |(harm, median, dispersion)| FragilityCurve { harm, median, dispersion };
        let all = [
            (Harm::Slight, 0.2, 0.1),
            (Harm::Moderate, 0.3, 0.4),
            (Harm::Extensive, 0.4, 0.4),
            (Harm::Collapse, 0.5, 0.4),
        ];
        let fragility = Fragility(all.map(curve));
        assert!((fragility.chance(Harm::Collapse, 0.5 * 0.4_f64.exp()) - 0.8413).abs() < 1e-4);
        assert_eq!(fragility.chance(Harm::Slight, 0.1), fragility.chance(Harm::Moderate, 0.1));
    }
}
