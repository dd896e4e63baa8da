//! Walls loaded across their plane. E.070-2006 art. 29 to 31.

use crate::base::keyword::keywords;
use crate::base::units::{Area, Length, Moment, Stress, cm, interpolate, kgf_cm2, ratio};
use crate::base::working::formula;

/// f't, the flexural tension allowed in plain masonry and in reinforced masonry. E.070-2006 art. 29.8.
/// It is the whole limit of a wall that bears nothing. E.070-2006 art. 31.
pub const PLAIN_TENSION: Stress = kgf_cm2(1.5);
pub const REINFORCED_TENSION: Stress = kgf_cm2(3.0);
/// A bearing wall stressed up to this share of f'm counts as one that bears nothing. E.070-2006 art. 30.1.
pub const UNLOADED: f64 = 0.01;

keywords! {
    /// The edges of a panel that are held.
    pub enum Edges in "edges" {
        Four = "four" | "4" | "cuatro",
        Three = "three" | "3" | "tres",
        Two = "two" | "2" | "dos",
        Base = "base" | "1" | "cantilever" | "voladizo",
    }
}

impl Edges {
    /// Three edges leave the top free, and two are the top and the base.
    pub fn of(top: bool, sides: bool) -> Self {
        [[Self::Base, Self::Three], [Self::Two, Self::Four]][usize::from(top)][usize::from(sides)]
    }

    pub fn holds_top(self) -> bool {
        matches!(self, Self::Four | Self::Two)
    }

    /// The coefficient m and the critical size a. Table 12.
    pub fn bending(self, length: Length, height: Length) -> (f64, Length) {
        const FOUR: &[(f64, f64)] =
            &[(1.0, 0.0479), (1.2, 0.0627), (1.4, 0.0755), (1.6, 0.0862), (1.8, 0.0948), (2.0, 0.1017), (3.0, 0.118)];
        const THREE: &[(f64, f64)] = &[
            (0.5, 0.060),
            (0.6, 0.074),
            (0.7, 0.087),
            (0.8, 0.097),
            (0.9, 0.106),
            (1.0, 0.112),
            (1.5, 0.128),
            (2.0, 0.132),
        ];
        match self {
            Self::Four => {
                let sides = ratio(length.max(height), length.min(height));
                (if sides > 3.0 { 0.125 } else { interpolate(FOUR, sides) }, length.min(height))
            }
            // The table starts at half as high as long. Lower than that, the sides may help no more than a cantilever has.
            Self::Three if 0.5 * height * height < 0.060 * length * length => Self::Base.bending(length, height),
            Self::Three => {
                (if height > 2.0 * length { 0.133 } else { interpolate(THREE, ratio(height, length)) }, length)
            }
            Self::Two => (0.125, height),
            Self::Base => (0.5, height),
        }
    }
}

formula! {
    /// The earthquake on each unit of a wall's face, for an acceleration in g. E.070-2006 art. 29.6.
    pub fn face_load(acceleration: f64 = "c", weight: Stress = "γe" in AreaLoad) -> Stress = "w" in AreaLoad {
        acceleration * weight
    }

    /// E.070-2006 art. 29.7 and E.070-2006 art. 30.6.
    pub fn bending_stress(
        coefficient: f64 = "m" in Number(4),
        load: Stress = "w" in AreaLoad,
        size: Length = "a",
        thickness: Length = "t",
    ) -> Stress = "f~m~" {
        6.0 * coefficient * load * square(size) / square(thickness)
    }
}

/// The most bending stress that a bearing wall may take with its axial stress. E.070-2006 art. 30.5 to 30.7.
/// E.070-2006 art. 30 limits tension on the top storey alone; here that limit is kept on every storey.
pub fn allowable_bending(fm: Stress, axial: Stress, buckling: Stress, tension: Stress, first_storey: bool) -> Stress {
    let combined = 0.40 * fm * if axial < 1.33 * buckling { 1.33 - ratio(axial, buckling) } else { 0.0 };
    let crushing = if first_storey { 0.25 * fm - axial } else { combined };
    (tension + axial).min(combined).min(crushing).max(kgf_cm2(0.0))
}

/// φ Mn of a column or bond beam bent across its wall, with half its bars in tension, 3 cm from the face, and with no more
/// of them than E.060 lets yield.
pub fn brace_strength(bars: Area, width: Length, depth: Length, fc: Stress, fy: Stress) -> Moment {
    let effective = (depth - cm(3.0)).max(cm(0.0));
    let block = (bars / 2.0 * fy / (0.85 * fc * width)).min(0.375 * effective);
    0.9 * 0.85 * fc * width * block * (effective - block / 2.0)
}

formula! {
    /// The load on a wall's face that its braces can take: its columns as cantilevers, and its bond beam between cross
    /// walls, up to what the columns take when they are propped. E.070-2006 art. 31.5.
    pub fn braced_load(column: Moment = "φM~c~", spacing: Length = "s", height: Length = "h", beam: Moment = "φM~s~", span: Length = "L") -> Stress = "w~R~" in AreaLoad {
        min(2.0 * column / (spacing * square(height)) + 16.0 * beam / (height * square(span)), 8.0 * column / (spacing * square(height)))
    }
}
