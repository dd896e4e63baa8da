//! Field and laboratory tests: readings in, results out.

pub mod cores;
mod kind;
pub mod masonry;
pub mod materials;
mod reading;
pub mod rebound;
pub mod soil;

pub use kind::{Family, TestKind};
pub use reading::{Property, Reading};

use masonry::{flat_jack, jack, specimens};
use soil::{bearing, density, dpl, grading, limits, moisture, profile, salts, spt};

/// Every test of a project, reduced.
#[derive(Clone, Debug, Default)]
pub struct Tests {
    /// The kinds that have a sheet.
    pub kinds: Vec<TestKind>,
    pub cores: Vec<cores::Core>,
    pub rebound: Option<rebound::Survey>,
    pub slots: Vec<flat_jack::Slot>,
    pub panels: Vec<flat_jack::Panel>,
    pub jack: jack::Survey,
    pub units: Vec<specimens::Specimen>,
    pub prisms: Vec<specimens::Specimen>,
    pub wallettes: Vec<specimens::Specimen>,
    pub sieve: Vec<grading::Grading>,
    pub limits: Vec<limits::Limits>,
    pub moisture: Vec<moisture::Moisture>,
    pub density: Vec<density::InPlace>,
    pub salts: Vec<salts::Analysis>,
    pub dpl: Option<dpl::Survey>,
    pub spt: Vec<spt::Borehole>,
    pub profiles: Vec<profile::Column>,
    pub footings: Vec<bearing::Footing>,
}

impl Tests {
    pub fn readings(&self) -> Vec<Reading> {
        let laboratory = self.units.iter().chain(&self.prisms).chain(&self.wallettes);
        (self.cores.iter().map(cores::Core::reading))
            .chain(self.rebound.iter().flat_map(rebound::Survey::readings))
            .chain(self.panels.iter().flat_map(flat_jack::Panel::readings))
            .chain(self.jack.readings())
            .chain(laboratory.map(|specimen| specimen.reading.clone()))
            .collect()
    }

    /// Every soil column that says something of the E.030 profile.
    pub fn soil_columns(&self) -> impl Iterator<Item = &profile::Column> {
        self.profiles.iter().chain(self.spt.iter().map(|borehole| &borehole.column))
    }
}
