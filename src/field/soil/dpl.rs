//! Light dynamic probing (DPL), NTP 339.159, and its conversion to SPT blows.

use crate::base::keyword::Keyword;
use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Length, at_most, cm, m};
use crate::codes::soil_class::Group;

/// SPT blows for each DPL blow over the same 30 cm, as Oribe and Herrada (2015) take it.
pub const DEFAULT_FACTOR: f64 = 0.25;
pub const FACTORS: std::ops::RangeInclusive<f64> = 0.05..=3.0;
pub const STEP: Length = cm(10.0);
/// E.050-2018 art. 14.2.7.
const DEEPEST: Length = m(3.0);

#[derive(Clone, Copy, Debug)]
pub struct Increment {
    pub depth: Length,
    pub blows: usize,
    pub soil: Option<Group>,
    /// From the 30 cm that end at this depth.
    pub spt: Option<f64>,
}

impl Increment {
    /// E.050 admits the probe in SP, SW and non-plastic SM only. Art. 14.2.7, Table 3.
    fn suits_soil(&self) -> bool {
        self.soil.is_none_or(|soil| matches!(soil, Group::Sp | Group::Sw | Group::Sm | Group::SpSm | Group::SwSm))
    }

    /// Nothing where the soil was not logged.
    pub fn is_within_code(&self) -> Option<bool> {
        if at_most(self.depth, DEEPEST) { self.soil.map(|_| self.suits_soil()) } else { Some(false) }
    }
}

#[derive(Clone, Debug)]
pub struct Sounding {
    pub id: Name,
    /// The kind of probe, where it is not the light one and so has no conversion.
    pub other_probe: Option<Name>,
    pub increments: Vec<Increment>,
}

#[derive(Clone, Debug)]
pub struct Survey {
    pub factor: f64,
    pub soundings: Vec<Sounding>,
}

pub fn spt_blows(blows_in_30_cm: usize, factor: f64) -> f64 {
    (blows_in_30_cm as f64 * factor).round()
}

impl Survey {
    /// From logs in order of depth.
    pub fn new(mut soundings: Vec<Sounding>, stated_factor: Option<f64>, notes: &mut Notes) -> Self {
        let factor = stated_factor.unwrap_or(DEFAULT_FACTOR);
        for Sounding { id, other_probe, increments } in &mut soundings {
            if let Some(probe) = other_probe {
                notes.warn(msg!("warning.not-a-dpl", sounding = &*id, probe = &*probe));
                continue;
            }
            let follows = |pair: &[Increment]| (pair[1].depth - pair[0].depth - STEP).abs() < cm(0.5);
            for end in 2..increments.len() {
                let last_three: &[Increment] = &increments[end - 2..=end];
                let blows: usize = last_three.iter().map(|step| step.blows).sum();
                increments[end].spt = last_three.windows(2).all(follows).then(|| spt_blows(blows, factor));
            }
            if !increments.windows(2).all(follows) {
                notes.warn(msg!("warning.dpl-steps", sounding = &*id));
            }
            if let Some(last) = increments.last().filter(|last| !at_most(last.depth, DEEPEST)) {
                notes.warn(msg!("warning.dpl-too-deep", sounding = &*id, depth = last.depth));
            }
            let mut unsuited: Vec<&str> = increments
                .iter()
                .filter(|step| !step.suits_soil())
                .filter_map(|step| step.soil)
                .map(Group::key)
                .collect();
            unsuited.sort_unstable();
            unsuited.dedup();
            if !unsuited.is_empty() {
                notes.warn(msg!("warning.dpl-unsuited-soil", sounding = &*id, soils = unsuited));
            }
        }
        notes.assume(msg!("assumed.dpl-factor", factor = factor, own = stated_factor.is_some()));
        Self { factor, soundings }
    }
}
