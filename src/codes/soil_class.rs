//! Soil classification: USCS (ASTM D2487, NTP 339.134) and AASHTO M 145.
//! Fractions and limits are in percent, as the standards' boundaries are.

use crate::base::keyword::keywords;
use crate::base::message::{Message, msg};
use crate::base::units::{Value, at_most};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plasticity {
    NonPlastic { ll: Option<f64> },
    Plastic { ll: f64, pl: f64 },
}

impl Plasticity {
    /// A plastic limit at or over the liquid limit means a non-plastic soil. ASTM D4318.
    pub fn from_limits(ll: f64, pl: f64) -> Self {
        if pl >= ll { Self::NonPlastic { ll: Some(ll) } } else { Self::Plastic { ll, pl } }
    }

    pub fn ll(self) -> Option<f64> {
        match self {
            Self::NonPlastic { ll } => ll,
            Self::Plastic { ll, .. } => Some(ll),
        }
    }

    pub fn pi(self) -> f64 {
        match self {
            Self::NonPlastic { .. } => 0.0,
            Self::Plastic { ll, pl } => ll - pl,
        }
    }

    /// No natural soil plots over the U-line, so a point there suggests a slip.
    pub fn is_above_u_line(self) -> bool {
        matches!(self, Self::Plastic { ll, .. } if !at_most(self.pi(), 0.9 * (ll - 8.0)))
    }
}

/// The plasticity index that parts clays from silts.
pub fn a_line(ll: f64) -> f64 {
    (0.73 * (ll - 20.0)).max(4.0)
}

/// What is known of the part of a soil that passes 75 mm.
#[derive(Clone, Copy, Debug)]
pub struct Soil {
    pub gravel: f64,
    pub sand: f64,
    pub fines: f64,
    /// Cu and Cc.
    pub grading: Option<(f64, f64)>,
    pub plasticity: Option<Plasticity>,
    /// Its liquid limit falls under 75 % on oven drying.
    pub organic: bool,
}

keywords! {
    pub enum Group in "uscs" {
        Gw = "GW", Gp = "GP", Gm = "GM", Gc = "GC", GcGm = "GC-GM" | "GM-GC",
        GwGm = "GW-GM", GwGc = "GW-GC", GpGm = "GP-GM", GpGc = "GP-GC",
        Sw = "SW", Sp = "SP", Sm = "SM", Sc = "SC", ScSm = "SC-SM" | "SM-SC",
        SwSm = "SW-SM", SwSc = "SW-SC", SpSm = "SP-SM", SpSc = "SP-SC",
        Cl = "CL", Ml = "ML", ClMl = "CL-ML" | "ML-CL", Ch = "CH", Mh = "MH", Ol = "OL", Oh = "OH", Pt = "PT",
    }
}

impl Group {
    pub fn is_coarse(self) -> bool {
        self < Self::Cl
    }
}

#[derive(Clone, Debug)]
pub struct Uscs {
    /// Nothing where a test that the path needs is missing.
    pub group: Option<Group>,
    pub name: Option<Message>,
    /// Each decision in turn; the last names what is missing, if anything is.
    pub path: Vec<Message>,
}

#[derive(Clone, Copy, PartialEq)]
enum Fines {
    Silt,
    SiltyClay,
    Clay,
}

fn percent(amount: f64) -> Value {
    Value::percent(amount / 100.0, 1)
}

fn kind_of_fines(soil: &Soil, path: &mut Vec<Message>) -> Option<Fines> {
    let Some(plasticity) = soil.plasticity else {
        path.push(msg!("uscs-step.needs-limits"));
        return None;
    };
    let pi = plasticity.pi();
    let line = a_line(plasticity.ll().unwrap_or(0.0));
    let (fines, key) = match (at_most(line, pi), at_most(pi, 7.0)) {
        (false, _) => (Fines::Silt, "uscs-step.silt"),
        (true, true) => (Fines::SiltyClay, "uscs-step.silty-clay"),
        (true, false) => (Fines::Clay, "uscs-step.clay"),
    };
    path.push(msg!(key, pi = Value::number(pi, 1), line = Value::number(line, 1)));
    Some(fines)
}

fn is_well_graded(soil: &Soil, gravelly: bool, path: &mut Vec<Message>) -> Option<bool> {
    let Some((cu, cc)) = soil.grading else {
        path.push(msg!("uscs-step.needs-d10"));
        return None;
    };
    let min = if gravelly { 4.0 } else { 6.0 };
    let well = at_most(min, cu) && at_most(1.0, cc) && at_most(cc, 3.0);
    path.push(msg!("uscs-step.grading", well = well, cu = cu, cc = cc, least = Value::number(min, 0)));
    Some(well)
}

fn coarse(soil: &Soil, path: &mut Vec<Message>) -> Option<(Group, Message)> {
    use Group::*;
    let gravelly = !at_most(soil.gravel, soil.sand);
    path.push(msg!(
        "uscs-step.coarse",
        fines = percent(soil.fines),
        gravelly = gravelly,
        gravel = percent(soil.gravel),
        sand = percent(soil.sand)
    ));
    let clean = !at_most(5.0, soil.fines);
    let dirty = !at_most(soil.fines, 12.0);
    path.push(msg!("uscs-step.fines-band", clean = clean, dirty = dirty));
    let well = if dirty { None } else { Some(is_well_graded(soil, gravelly, path)?) };
    let fines = if clean { None } else { Some(kind_of_fines(soil, path)?) };
    let (gravel, sand) = match (well, fines) {
        (Some(true), None) => (Gw, Sw),
        (_, None) => (Gp, Sp),
        (Some(true), Some(Fines::Silt)) => (GwGm, SwSm),
        (Some(true), Some(_)) => (GwGc, SwSc),
        (Some(false), Some(Fines::Silt)) => (GpGm, SpSm),
        (Some(false), Some(_)) => (GpGc, SpSc),
        (None, Some(Fines::Silt)) => (Gm, Sm),
        (None, Some(Fines::SiltyClay)) => (GcGm, ScSm),
        (None, Some(Fines::Clay)) => (Gc, Sc),
    };
    let (group, other) = if gravelly { (gravel, soil.sand) } else { (sand, soil.gravel) };
    let name = msg!(
        "uscs-name.coarse",
        base = group,
        gravelly = gravelly,
        mixed = at_most(15.0, other),
        dual = !clean && !dirty
    );
    Some((group, name))
}

fn fine(soil: &Soil, path: &mut Vec<Message>) -> Option<(Group, Message)> {
    path.push(msg!("uscs-step.fine", fines = percent(soil.fines)));
    let fines = kind_of_fines(soil, path)?;
    let high = soil.plasticity.and_then(Plasticity::ll).is_some_and(|ll| at_most(50.0, ll));
    path.push(msg!("uscs-step.liquid-limit", high = high, organic = soil.organic));
    let group = match (fines, high) {
        (_, false) if soil.organic => Group::Ol,
        (_, true) if soil.organic => Group::Oh,
        (Fines::Silt, false) => Group::Ml,
        (Fines::Silt, true) => Group::Mh,
        (Fines::SiltyClay, _) => Group::ClMl,
        (Fines::Clay, false) => Group::Cl,
        (Fines::Clay, true) => Group::Ch,
    };
    let gravelly = !at_most(soil.gravel, soil.sand);
    let retained = soil.gravel + soil.sand;
    let lesser = soil.gravel.min(soil.sand);
    let name = msg!(
        "uscs-name.fine",
        base = group,
        gravelly = gravelly,
        some = at_most(15.0, retained),
        much = at_most(30.0, retained),
        mixed = at_most(15.0, lesser),
        silt = fines == Fines::Silt,
        organic = soil.organic
    );
    Some((group, name))
}

pub fn uscs(soil: &Soil) -> Uscs {
    let mut path: Vec<Message> = Vec::new();
    let found = if at_most(50.0, soil.fines) { fine(soil, &mut path) } else { coarse(soil, &mut path) };
    let (group, name): (Option<Group>, Option<Message>) = found.unzip();
    Uscs { group, name, path }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Aashto {
    pub group: &'static str,
    pub index: u32,
}

impl std::fmt::Display for Aashto {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{}({})", self.group, self.index)
    }
}

/// From the percentages that pass sieves No. 10, 40 and 200. The standard compares whole numbers.
pub fn aashto(passing: [f64; 3], plasticity: Plasticity) -> Aashto {
    let [no_10, no_40, fines] = passing.map(f64::round);
    let ll = plasticity.ll().unwrap_or(0.0).round();
    let pi = plasticity.pi().round();
    let from_plasticity = 0.01 * (fines - 15.0) * (pi - 10.0);
    let whole = (fines - 35.0) * (0.2 + 0.005 * (ll - 40.0)) + from_plasticity;
    let (group, index) = match (fines <= 35.0, ll <= 40.0, pi <= 10.0) {
        _ if no_10 <= 50.0 && no_40 <= 30.0 && fines <= 15.0 && pi <= 6.0 => ("A-1-a", 0.0),
        _ if no_40 <= 50.0 && fines <= 25.0 && pi <= 6.0 => ("A-1-b", 0.0),
        _ if fines <= 10.0 && pi == 0.0 => ("A-3", 0.0),
        (true, true, true) => ("A-2-4", 0.0),
        (true, false, true) => ("A-2-5", 0.0),
        (true, true, false) => ("A-2-6", from_plasticity),
        (true, false, false) => ("A-2-7", from_plasticity),
        (false, true, true) => ("A-4", if plasticity.ll().is_some() { whole } else { 0.0 }),
        (false, false, true) => ("A-5", whole),
        (false, true, false) => ("A-6", whole),
        (false, false, false) if pi <= ll - 30.0 => ("A-7-5", whole),
        (false, false, false) => ("A-7-6", whole),
    };
    Aashto { group, index: index.round().max(0.0) as u32 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::keyword::Keyword;

    /// Gravel, fines, Cu, Cc, LL and PI, with sand as the rest.
    fn class([gravel, fines, cu, cc, ll, pi]: [f64; 6]) -> &'static str {
        let plasticity = Some(Plasticity::from_limits(ll, ll - pi));
        let soil =
            Soil { gravel, sand: 100.0 - gravel - fines, fines, grading: Some((cu, cc)), plasticity, organic: false };
        uscs(&soil).group.unwrap().key()
    }

    #[test]
    fn every_boundary_on_it_and_on_both_sides() {
        let [gravel, fines, cu, cc, ll, pi] = [0, 1, 2, 3, 4, 5];
        for (soil, moved, expected) in [
            ([0.0, 50.0, 8.0, 2.0, 30.0, 15.0], fines, ["SC", "CL", "CL"]),
            ([0.0, 5.0, 8.0, 2.0, 30.0, 15.0], fines, ["SW", "SW-SC", "SW-SC"]),
            ([0.0, 12.0, 8.0, 2.0, 30.0, 15.0], fines, ["SW-SC", "SW-SC", "SC"]),
            ([70.0, 5.0, 2.0, 2.0, 30.0, 2.0], fines, ["GP", "GP-GM", "GP-GM"]),
            ([70.0, 12.0, 8.0, 2.0, 30.0, 2.0], fines, ["GW-GM", "GW-GM", "GM"]),
            ([49.0, 2.0, 8.0, 2.0, 30.0, 15.0], gravel, ["SW", "SW", "GW"]),
            ([70.0, 2.0, 4.0, 2.0, 30.0, 15.0], cu, ["GP", "GW", "GW"]),
            ([0.0, 2.0, 6.0, 2.0, 30.0, 15.0], cu, ["SP", "SW", "SW"]),
            ([0.0, 2.0, 8.0, 1.0, 30.0, 15.0], cc, ["SP", "SW", "SW"]),
            ([70.0, 2.0, 8.0, 3.0, 30.0, 15.0], cc, ["GW", "GW", "GP"]),
            ([0.0, 80.0, 8.0, 2.0, 50.0, 30.0], ll, ["CL", "CH", "CH"]),
            ([0.0, 80.0, 8.0, 2.0, 50.0, 10.0], ll, ["ML", "MH", "MH"]),
            ([0.0, 80.0, 8.0, 2.0, 40.0, 14.6], pi, ["ML", "CL", "CL"]),
            ([0.0, 80.0, 8.0, 2.0, 70.0, 36.5], pi, ["MH", "CH", "CH"]),
            ([0.0, 80.0, 8.0, 2.0, 22.0, 4.0], pi, ["ML", "CL-ML", "CL-ML"]),
            ([0.0, 80.0, 8.0, 2.0, 22.0, 7.0], pi, ["CL-ML", "CL-ML", "CL"]),
            ([0.0, 80.0, 8.0, 2.0, 28.0, 5.84], pi, ["ML", "CL-ML", "CL-ML"]),
            ([0.0, 30.0, 8.0, 2.0, 22.0, 4.0], pi, ["SM", "SC-SM", "SC-SM"]),
            ([50.0, 30.0, 8.0, 2.0, 22.0, 7.0], pi, ["GC-GM", "GC-GM", "GC"]),
            ([0.0, 8.0, 2.0, 2.0, 22.0, 4.0], pi, ["SP-SM", "SP-SC", "SP-SC"]),
        ] {
            let found = [-0.01, 0.0, 0.01]
                .map(|step| class(std::array::from_fn(|at| soil[at] + if at == moved { step } else { 0.0 })));
            assert_eq!(found, expected, "{soil:?}");
        }
    }

    /// GI = (F − 35)(0.2 + 0.005 (LL − 40)) + 0.01 (F − 15)(PI − 10), worked by hand.
    #[test]
    fn aashto_groups_and_indices() {
        for (passing, ll, pl, expected) in [
            ([50.0, 30.0, 15.0], 26.0, 20.0, "A-1-a(0)"),
            ([51.0, 30.0, 15.0], 26.0, 20.0, "A-1-b(0)"),
            ([100.0, 51.0, 10.0], 20.0, 20.0, "A-3(0)"),
            ([100.0, 80.0, 35.0], 40.0, 30.0, "A-2-4(0)"),
            ([100.0, 80.0, 30.0], 50.0, 20.0, "A-2-7(3)"),
            ([100.0, 80.0, 60.0], 25.0, 24.0, "A-4(0)"),
            ([100.0, 80.0, 55.0], 40.0, 15.0, "A-6(10)"),
            ([100.0, 90.0, 80.0], 90.0, 40.0, "A-7-5(46)"),
            ([100.0, 90.0, 95.0], 60.0, 20.0, "A-7-6(42)"),
        ] {
            assert_eq!(aashto(passing, Plasticity::from_limits(ll, pl)).to_string(), expected);
        }
    }
}
