//! Irregularities, their factors, and what each category of building may have. E.030-2026 art. 21 to 25.

use super::{Category, Edition, System, Zone};
use crate::base::keyword::keywords;
use crate::base::units::{Length, at_most, m};

keywords! {
    pub enum Kind in "irregularity" {
        SoftStorey = "soft-storey",
        WeakStorey = "weak-storey",
        Mass = "mass",
        Geometry = "geometry",
        Discontinuity = "discontinuity",
        Torsion = "torsion",
        ReEntrant = "re-entrant",
        Diaphragm = "diaphragm",
        NonParallel = "non-parallel",
    }
}

keywords! {
    pub enum Severity in "severity" { Regular = "regular", Irregular = "irregular", Extreme = "extreme" }
}

impl Kind {
    /// Whether it sets Ia, and not Ip.
    pub fn is_in_height(self) -> bool {
        matches!(self, Self::SoftStorey | Self::WeakStorey | Self::Mass | Self::Geometry | Self::Discontinuity)
    }
}

impl Severity {
    /// What a factor that the engineer gives stands for.
    pub fn of_factor(factor: f64) -> Self {
        match factor {
            ..=0.6 => Self::Extreme,
            ..1.0 => Self::Irregular,
            _ => Self::Regular,
        }
    }
}

/// A measure of the building against its limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Finding {
    pub kind: Kind,
    pub severity: Severity,
    pub value: f64,
    pub limit: f64,
    /// The value over its limit, or the limit over it, so that more is worse.
    nearness: f64,
}

impl Finding {
    /// Tables 11 and 12. In 2003 any irregularity gave three quarters.
    pub fn factor(&self, edition: Edition) -> f64 {
        let (irregular, extreme) = match self.kind {
            _ if edition == Edition::Y2003 => (0.75, 0.75),
            Kind::SoftStorey | Kind::WeakStorey => (0.75, 0.50),
            Kind::Discontinuity => (0.80, 0.60),
            Kind::Torsion => (0.75, 0.60),
            Kind::Diaphragm => (0.85, 0.85),
            Kind::Mass | Kind::Geometry | Kind::ReEntrant | Kind::NonParallel => (0.90, 0.90),
        };
        match self.severity {
            Severity::Regular => 1.0,
            Severity::Irregular => irregular,
            Severity::Extreme => extreme,
        }
    }

    pub fn is_worse_than(&self, other: &Self) -> bool {
        (self.severity, self.nearness) > (other.severity, other.nearness + 1e-9)
    }
}

/// `limits` are the irregular one and perhaps the extreme one; a value on a limit is within it.
fn judge(kind: Kind, value: f64, limits: &[f64], too_high: bool) -> Finding {
    let passed = limits
        .iter()
        .filter(|limit| if too_high { !at_most(value, **limit) } else { !at_most(**limit, value) })
        .count();
    let limit = limits[passed.max(1) - 1];
    let nearness = if too_high { value / limit } else { limit / value.max(1e-9) };
    Finding {
        kind,
        severity: [Severity::Regular, Severity::Irregular, Severity::Extreme][passed],
        value,
        limit,
        nearness,
    }
}

/// A storey against the one above, and against the mean of the three above where there are three.
fn against_above(kind: Kind, values: &[f64], storey: usize, limits: [&[f64]; 2], too_high: bool) -> Vec<Finding> {
    let means = [1, 3]
        .map(|count| values.get(storey + 1..=storey + count).map(|above| above.iter().sum::<f64>() / count as f64));
    let tests = means.into_iter().zip(limits).filter(|(_, limits)| !limits.is_empty());
    tests
        .filter_map(|(mean, limits)| {
            Some(judge(kind, values[storey] / mean.filter(|mean| *mean > 0.0)?, limits, too_high))
        })
        .collect()
}

/// Each storey's measures along one direction.
pub struct Storeys<'a> {
    /// Shear over drift at the centre of mass.
    pub stiffness: &'a [f64],
    /// The mean drift ratio of the two edges.
    pub drift: &'a [f64],
    /// Of the members that resist shear.
    pub area: &'a [f64],
}

pub fn soft_storey(edition: Edition, storeys: &Storeys<'_>, storey: usize) -> Vec<Finding> {
    match edition {
        Edition::Y2003 => against_above(Kind::SoftStorey, storeys.area, storey, [&[0.85], &[0.90]], false),
        Edition::Y2016 => against_above(Kind::SoftStorey, storeys.drift, storey, [&[1.4, 1.6], &[1.25, 1.4]], true),
        _ => against_above(Kind::SoftStorey, storeys.stiffness, storey, [&[0.70, 0.60], &[0.80, 0.70]], false),
    }
}

pub fn weak_storey(edition: Edition, strengths: &[f64], storey: usize) -> Vec<Finding> {
    against_above(
        Kind::WeakStorey,
        strengths,
        storey,
        [if edition == Edition::Y2003 { &[] } else { &[0.80, 0.65] }, &[]],
        false,
    )
}

/// The weight, or the size in plan, of a storey against its neighbours'. The roof is exempt.
pub fn abrupt_change(kind: Kind, values: &[f64], storey: usize) -> Option<Finding> {
    let under_roof: &[f64] = &values[..values.len() - 1];
    let min = [storey.checked_sub(1), Some(storey + 1)]
        .into_iter()
        .filter_map(|at| under_roof.get(at?).copied())
        .reduce(f64::min)?;
    Some(judge(kind, under_roof.get(storey)? / min.max(1e-9), if kind == Kind::Mass { &[1.5] } else { &[1.3] }, true))
}

/// A member is not continuous if more than this share of its size is off the one below.
pub const MAX_OFFSET: f64 = 0.25;

/// From the greatest share of a storey's shear in one member that is not continuous, and that in all of them.
pub fn discontinuity(edition: Edition, largest: f64, total: f64) -> Finding {
    let extreme = judge(Kind::Discontinuity, total, &[0.25, 0.25], true);
    if edition > Edition::Y2003 && extreme.severity == Severity::Extreme {
        extreme
    } else {
        judge(Kind::Discontinuity, largest, &[0.10], true)
    }
}

/// From the drift ratios at the two edges and at the centre of mass. Small drifts are exempt.
pub fn torsion(edition: Edition, edges: [f64; 2], centre: f64, drift_limit: f64) -> Option<Finding> {
    let max = edges[0].abs().max(edges[1].abs());
    let mean = (edges[0] + edges[1]).abs() / 2.0;
    let (base, limits): (f64, &[f64]) = match edition {
        Edition::Y2003 => (mean, &[1.3]),
        Edition::Y2016 => (centre.abs(), &[1.2, 1.5]),
        _ => (mean, &[1.3, 1.5]),
    };
    (max > 0.5 * drift_limit).then(|| judge(Kind::Torsion, max / base.max(1e-3 * max), limits, true))
}

/// From the lesser of a corner's two sides, each over the plan's.
pub fn re_entrant(notch: f64) -> Finding {
    judge(Kind::ReEntrant, notch, &[0.20], true)
}

/// From the voids over the gross area, and the least net section over the whole one.
pub fn diaphragm(edition: Edition, voids: f64, neck: f64) -> [Finding; 2] {
    let min = match edition {
        Edition::Y2003 => 0.0,
        Edition::Y2016 | Edition::Y2018 => 0.25,
        Edition::Y2026 => 0.50,
    };
    [judge(Kind::Diaphragm, voids, &[0.50], true), judge(Kind::Diaphragm, neck, &[min], false)]
}

/// Members this far from both axes, in degrees, are not parallel.
pub const SKEW: f64 = 30.0;

/// From the share of a storey's shear in such members.
pub fn non_parallel(edition: Edition, share: f64) -> Option<Finding> {
    (edition > Edition::Y2003).then(|| judge(Kind::NonParallel, share, &[0.10], true))
}

/// The worst that a building may be. Table 13.
pub fn tolerated(edition: Edition, category: Category, zone: Zone, storeys: usize, height: Length) -> Severity {
    match (category, zone) {
        (Category::A1 | Category::A2, _) if edition == Edition::Y2003 => Severity::Regular,
        _ if edition == Edition::Y2003 => Severity::Extreme,
        (Category::A1 | Category::A2, Zone::Z1) => Severity::Irregular,
        (Category::A1 | Category::A2, _) => Severity::Regular,
        (_, Zone::Z1) => Severity::Extreme,
        (Category::C, Zone::Z2) if storeys <= 2 || at_most(height, m(8.0)) => Severity::Extreme,
        _ => Severity::Irregular,
    }
}

/// The most of a storey's gravity or seismic load that members with no path to the foundation may carry.
/// E.030-2026 art. 25.
pub const MAX_TRANSFERRED: f64 = 0.25;

/// Table 9, for a building with no base isolation; nothing where the table sets no limit.
pub fn admits(edition: Edition, category: Category, zone: Zone, system: System) -> Option<bool> {
    let is_plain = matches!(system, System::Adobe | System::UnreinforcedMasonry);
    let has_walls = !is_plain && system != System::Frames;
    match (category, zone) {
        _ if edition == Edition::Y2003 => None,
        (Category::A1, Zone::Z3 | Zone::Z4) => Some(false),
        (Category::A1, _) => Some(has_walls),
        (Category::C, _) | (_, Zone::Z1) => None,
        (Category::A2, _) => Some(has_walls),
        (Category::B, _) => Some(!is_plain),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::m;
    use crate::codes::cases::cases;
    use Edition::{Y2003, Y2016, Y2018, Y2026};

    /// The least factor of some findings.
    fn factor(edition: Edition, findings: impl IntoIterator<Item = Finding>) -> f64 {
        findings.into_iter().map(|finding| finding.factor(edition)).fold(1.0, f64::min)
    }

    /// E.030-2026 art. 24, Table 11.
    #[test]
    fn irregularities_in_height() {
        let soft = |edition, values: &[f64]| {
            factor(edition, soft_storey(edition, &Storeys { stiffness: values, drift: values, area: values }, 0))
        };
        cases! {
            soft(Y2026, &[70.0, 100.0]) => 1.0,
            soft(Y2026, &[69.0, 100.0]) => 0.75,
            soft(Y2026, &[59.0, 100.0]) => 0.5,
            soft(Y2026, &[79.0, 100.0, 100.0, 100.0]) => 0.75,
            soft(Y2026, &[69.0, 90.0, 100.0, 110.0]) => 0.5,
            soft(Y2016, &[1.41, 1.0]) => 0.75,
            soft(Y2016, &[1.61, 1.0]) => 0.5,
            soft(Y2003, &[84.0, 100.0]) => 0.75,
            factor(Y2026, weak_storey(Y2026, &[79.0, 100.0], 0)) => 0.75,
            factor(Y2026, weak_storey(Y2026, &[64.0, 100.0], 0)) => 0.5,
            factor(Y2003, weak_storey(Y2003, &[64.0, 100.0], 0)) => 1.0,
            factor(Y2026, abrupt_change(Kind::Mass, &[151.0, 100.0, 10.0], 0)) => 0.9,
            factor(Y2026, abrupt_change(Kind::Mass, &[150.0, 100.0, 10.0], 1)) => 1.0, // the roof is exempt
            factor(Y2026, abrupt_change(Kind::Geometry, &[13.1, 10.0, 10.0], 0)) => 0.9,
            factor(Y2026, [discontinuity(Y2026, 0.10, 0.25)]) => 1.0,
            factor(Y2026, [discontinuity(Y2026, 0.11, 0.25)]) => 0.8,
            factor(Y2026, [discontinuity(Y2026, 0.11, 0.26)]) => 0.6,
        }
    }

    /// E.030-2026 art. 24, Table 12.
    #[test]
    fn irregularities_in_plan() {
        cases! {
            factor(Y2026, torsion(Y2026, [0.004, 0.002], 0.003, 0.005)) => 0.75, // 4 / 3 is over 1.3
            factor(Y2026, torsion(Y2026, [0.004, 0.001], 0.003, 0.005)) => 0.6, // 4 / 2.5 is over 1.5
            factor(Y2026, torsion(Y2026, [0.002, 0.0], 0.001, 0.005)) => 1.0, // under half the limit
            factor(Y2016, torsion(Y2016, [0.004, 0.003], 0.0032, 0.005)) => 0.75, // 4 / 3.2 is over 1.2
            factor(Y2026, [re_entrant(0.20)]) => 1.0,
            factor(Y2026, [re_entrant(0.21)]) => 0.9,
            factor(Y2026, diaphragm(Y2026, 0.51, 1.0)) => 0.85,
            factor(Y2026, diaphragm(Y2026, 0.1, 0.49)) => 0.85,
            factor(Y2018, diaphragm(Y2018, 0.1, 0.49)) => 1.0,
            factor(Y2018, diaphragm(Y2018, 0.1, 0.24)) => 0.85,
            factor(Y2026, non_parallel(Y2026, 0.11)) => 0.9,
            factor(Y2003, non_parallel(Y2003, 0.11)) => 1.0,
        }
    }

    /// E.030-2026 art. 21, Table 9, and E.030-2026 art. 25, Table 13.
    #[test]
    fn what_each_category_may_have() {
        use Severity::{Extreme, Irregular, Regular};
        let zones = [Zone::Z1, Zone::Z2, Zone::Z3, Zone::Z4];
        let worst = |category, storeys, height| zones.map(|zone| tolerated(Y2026, category, zone, storeys, m(height)));
        assert_eq!(worst(Category::A2, 2, 6.0), [Irregular, Regular, Regular, Regular]);
        assert_eq!(worst(Category::B, 2, 6.0), [Extreme, Irregular, Irregular, Irregular]);
        assert_eq!(worst(Category::C, 3, 8.0), [Extreme, Extreme, Irregular, Irregular]);
        assert_eq!(worst(Category::C, 3, 9.0), [Extreme, Irregular, Irregular, Irregular]);
        let allowed = |category, system| zones.map(|zone| admits(Y2026, category, zone, system));
        assert_eq!(allowed(Category::A1, System::Dual), [true, true, false, false].map(Some));
        assert_eq!(allowed(Category::A2, System::Frames), [None, Some(false), Some(false), Some(false)]);
        assert_eq!(allowed(Category::B, System::Frames), [None, Some(true), Some(true), Some(true)]);
        assert_eq!(allowed(Category::C, System::Adobe), [None; 4]);
    }
}
