//! Infill panels as diagonal struts. E.070-2006 art. 32 and E.070-2006 art. 33.

use crate::base::units::{Force, Length, Stress, kgf_cm2};
use crate::base::working::{Working, formula};

/// E.070-2006 art. 33.2.
pub fn strut_width(diagonal: Length) -> Length {
    diagonal / 4.0
}

formula! {
    /// E.070-2006 art. 33.4.
    fn strut_crushing(fm: Stress = "f'~m~", diagonal: Length = "D", thickness: Length = "t") -> Force = "R~c~" {
        0.12 * fm * (diagonal * thickness)
    }

    /// E.070-2006 art. 33.4.
    fn strut_cracking(fm: Stress = "f'~m~" in StressInKgf, diagonal: Length = "D", thickness: Length = "t") -> Force = "R~t~" {
        0.85 * sqrt_kgf_cm2(fm) * (diagonal * thickness)
    }

    /// With fs = 4 kgf/cm². The formula has a pole at h / L = 2.5, so that ratio is held to 2. E.070-2006 art. 33.4.
    fn strut_sliding(
        diagonal: Length = "D",
        thickness: Length = "t",
        height: Length = "h",
        length: Length = "L",
    ) -> Force = "R~s~" {
        kgf_cm2(4.0) * (diagonal * thickness) / (1.0 - 0.4 * min(ratio(height, length), 2.0))
    }

    /// E.070-2006 art. 33.4.
    fn weakest_mode(crushing: Force = "R~c~", cracking: Force = "R~t~", sliding: Force = "R~s~") -> Force = "R" {
        min(min(crushing, cracking), sliding)
    }
}

/// The strut's force at crushing, at diagonal cracking or at sliding, whichever comes first. E.070-2006 art. 33.4.
pub fn strut_strength(fm: Stress, length: Length, height: Length, thickness: Length, working: &mut Working) -> Force {
    let diagonal = length.hypot(height);
    let crushing = working.show(strut_crushing(fm, diagonal, thickness));
    let cracking = working.show(strut_cracking(fm, diagonal, thickness));
    let sliding = working.show(strut_sliding(diagonal, thickness, height, length));
    working.show(weakest_mode(crushing, cracking, sliding))
}
