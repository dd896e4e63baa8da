//! A grading curve, and what is read from it: fractions, diameters and the soil's class.

use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Length, mm, ratio};
use crate::codes::soil_class::{self, Aashto, Plasticity, Soil, Uscs};

/// Sieves this close are one: No. 200 is written 0.074 or 0.075 mm, and No. 4 4.75 or 4.76.
const SAME_SIEVE: f64 = 0.02;

/// Openings with the percentage that passes each, the finest first.
#[derive(Clone, Debug)]
pub struct Curve(pub Vec<(Length, f64)>);

/// Percentages between the size limits of one standard.
#[derive(Clone, Copy, Debug)]
pub struct Fractions {
    pub cobbles: f64,
    pub gravel: f64,
    pub sand: f64,
    pub fines: f64,
}

impl Curve {
    /// Interpolated on the logarithm of the opening, and never extrapolated.
    pub fn passing(&self, opening: Length) -> Option<f64> {
        if let Some((_, passing)) = self.0.iter().find(|(sieve, _)| (ratio(*sieve, opening) - 1.0).abs() <= SAME_SIEVE)
        {
            return Some(*passing);
        }
        let next = self.0.partition_point(|(sieve, _)| *sieve < opening);
        match (next.checked_sub(1).map(|index| self.0[index]), self.0.get(next).copied()) {
            (Some((finer, less)), Some((coarser, more))) => {
                Some(less + (more - less) * ratio(opening, finer).ln() / ratio(coarser, finer).ln())
            }
            (Some((_, passing)), None) => (passing >= 100.0 - 1e-9).then_some(100.0),
            (None, Some((_, passing))) => (passing <= 1e-9).then_some(0.0),
            (None, None) => None,
        }
    }

    /// The opening that a percentage passes.
    pub fn diameter(&self, percentage: f64) -> Option<Length> {
        let next = self.0.partition_point(|(_, passing)| *passing < percentage - 1e-9);
        let (coarser, more) = *self.0.get(next)?;
        match next.checked_sub(1).map(|index| self.0[index]) {
            Some((finer, less)) => Some(finer * ratio(coarser, finer).powf((percentage - less) / (more - less))),
            None => (more <= percentage + 1e-9).then_some(coarser),
        }
    }

    /// Of the whole sample, parted at three openings from the coarsest. What stays on a top sieve
    /// that is finer than the cobbles' limit counts as gravel.
    fn fractions(&self, limits: [Length; 3]) -> Option<Fractions> {
        let top = self.passing(limits[0]).unwrap_or(100.0);
        let middle = self.passing(limits[1])?;
        let fines = self.passing(limits[2])?;
        Some(Fractions { cobbles: 100.0 - top, gravel: top - middle, sand: middle - fines, fines })
    }

    /// By the limits of ISO 14688 and BS 1377: 63, 2 and 0.063 mm.
    pub fn iso_fractions(&self) -> Option<Fractions> {
        self.fractions([mm(63.0), mm(2.0), mm(0.063)])
    }
}

#[derive(Clone, Debug)]
pub struct Grading {
    pub id: Name,
    pub curve: Curve,
    /// Gravel, sand and fines are of the part that passes 75 mm, as USCS has them.
    pub fractions: Option<Fractions>,
    /// D10, D30 and D60.
    pub diameters: [Option<Length>; 3],
    /// Cu and Cc.
    pub coefficients: Option<(f64, f64)>,
    pub uscs: Option<Uscs>,
    pub aashto: Option<Aashto>,
}

impl Grading {
    pub fn new(id: Name, curve: Curve, plasticity: Option<Plasticity>, organic: bool, notes: &mut Notes) -> Self {
        let whole = curve.fractions([mm(75.0), mm(4.75), mm(0.075)]).filter(|whole| whole.cobbles < 100.0);
        let kept = whole.map_or(1.0, |whole| 1.0 - whole.cobbles / 100.0);
        let fractions = whole.map(|whole| Fractions {
            gravel: whole.gravel / kept,
            sand: whole.sand / kept,
            fines: whole.fines / kept,
            ..whole
        });
        let diameters = [10.0, 30.0, 60.0].map(|percentage| curve.diameter(percentage * kept));
        let coefficients = match diameters {
            [Some(d10), Some(d30), Some(d60)] => Some((ratio(d60, d10), ratio(d30 * d30, d10 * d60))),
            _ => None,
        };
        let uscs = fractions.map(|Fractions { gravel, sand, fines, .. }| {
            soil_class::uscs(&Soil { gravel, sand, fines, grading: coefficients, plasticity, organic })
        });
        let aashto = match ([2.0, 0.425, 0.075].map(|size| curve.passing(mm(size))), plasticity) {
            ([Some(no_10), Some(no_40), Some(no_200)], Some(plasticity)) => {
                Some(soil_class::aashto([no_10, no_40, no_200].map(|p| p / kept), plasticity))
            }
            _ => None,
        };
        if uscs.as_ref().is_none_or(|uscs| uscs.group.is_none()) {
            let why =
                uscs.as_ref().and_then(|uscs| uscs.path.last().cloned()).unwrap_or(msg!("uscs-step.needs-sieves"));
            notes.warn(msg!("warning.unclassified-soil", sample = &id, why = why));
        }
        if plasticity.is_some_and(Plasticity::is_above_u_line) {
            notes.warn(msg!("warning.above-u-line", sample = &id));
        }
        Self { id, curve, fractions, diameters, coefficients, uscs, aashto }
    }
}
