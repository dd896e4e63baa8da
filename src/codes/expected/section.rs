//! The peak moment of a symmetric concrete section, from plane sections.

use crate::base::roots::root;
use crate::base::units::{Area, Force, Length, Moment, Stress, kn_m, m, mpa, ratio};

/// The bars' stress at the peak over their yield stress, from strain hardening. Fitted to columns.
pub(super) const HARDENING: f64 = 1.1;
/// Their modulus of 200 GPa times a strain of 0.004 at the concrete's face.
const STEEL_AT_CRUSHING: Stress = mpa(800.0);
/// The stress block's depth over the neutral axis's.
const BLOCK: f64 = 0.85;

pub(super) struct Section<'a> {
    pub depth: Length,
    pub width: Length,
    /// The area that each end has beyond the web, and the depth over which it lies.
    pub flange: (Area, Length),
    /// From the compressed face.
    pub layers: &'a [(Length, Area)],
    /// The stress of the block, and the most that the bars reach.
    pub concrete: Stress,
    pub steel: Stress,
}

impl Section<'_> {
    /// The compression and the moment about the centre, for a depth of the neutral axis.
    fn forces(&self, neutral: Length) -> (Force, Moment) {
        let block = (BLOCK * neutral).min(self.depth);
        let (overhang, reach) = self.flange;
        let in_flange = block.min(reach);
        let concrete = [
            (self.concrete * block * self.width, block / 2.0),
            (self.concrete * overhang * ratio(in_flange, reach), in_flange / 2.0),
        ];
        let bars = self.layers.iter().map(|&(at, area)| {
            let stress = STEEL_AT_CRUSHING * (1.0 - ratio(at, neutral));
            (stress.min(self.steel).max(-self.steel) * area, at)
        });
        concrete.into_iter().chain(bars).fold(Default::default(), |(axial, moment): (Force, Moment), (force, at)| {
            (axial + force, moment + force * (self.depth / 2.0 - at))
        })
    }

    /// Nothing, if the axial load alone breaks it.
    pub fn moment(&self, axial: Force) -> Moment {
        let bounds = (1e-6 * self.depth.value, 3.0 * self.depth.value);
        let excess = |neutral: f64| (self.forces(m(neutral)).0 - axial).value;
        if excess(bounds.1) < 0.0 {
            return kn_m(0.0);
        }
        self.forces(m(root(excess, bounds))).1.max(kn_m(0.0))
    }
}
