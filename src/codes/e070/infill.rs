//! Infill panels as diagonal struts. Art. 32 and 33.

use crate::base::units::{Force, Length, Stress, kgf_cm2, ratio, root_in};

/// fs, the shear strength of an infill's bed joint. Art. 33.4.
const SLIDING_STRENGTH: Stress = kgf_cm2(4.0);

/// Art. 33.2.
pub fn strut_width(diagonal: Length) -> Length {
    diagonal / 4.0
}

/// The strut's force at crushing, at diagonal cracking and at sliding. Art. 33.4.
/// The sliding formula has a pole at h / L = 2.5, so that ratio is held to 2.
pub fn strut_limits(fm: Stress, length: Length, height: Length, thickness: Length) -> [Force; 3] {
    let section = length.hypot(height) * thickness;
    [
        0.12 * fm * section,
        0.85 * root_in(fm, kgf_cm2) * section,
        SLIDING_STRENGTH * section / (1.0 - 0.4 * ratio(height, length).min(2.0)),
    ]
}
