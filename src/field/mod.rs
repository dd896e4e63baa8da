//! Field and laboratory tests: readings in, results out.

pub mod cores;
pub mod masonry;
pub mod materials;
mod reading;
pub mod rebound;
pub mod soil;

pub use reading::{Property, Reading};

use std::collections::BTreeMap;

use crate::base::diagnostic::{Diagnostic, Log};
use crate::base::keyword::{Keyword, keywords};
use crate::base::message::Name;
use crate::codes::{bearing_capacity, e070};
use crate::input::formats::{Fields, Row, Source, Table};
use masonry::{flat_jack, jack, specimens};
use soil::{bearing, density, dpl, grading, limits, moisture, profile, salts, sieve, spt};

keywords! {
    pub enum TestKind in "test" {
        Cores = "cores" | "diamantina" | "testigos",
        Rebound = "rebound" | "esclerometria",
        FlatJack = "flatjack" | "flat-jack" | "gato-plano",
        DoubleFlatJack = "double-flatjack" | "double-flat-jack" | "gato-plano-doble",
        Jack = "jack" | "gata" | "shove",
        Units = "units" | "unidades",
        Prisms = "prisms" | "pilas",
        Wallettes = "wallettes" | "muretes",
        Sieve = "sieve" | "granulometria",
        Limits = "limits" | "limites",
        Moisture = "moisture" | "humedad",
        Density = "density" | "densidad",
        Salts = "salts" | "sales",
        Dpl = "dpl",
        Spt = "spt",
        Profile = "profile" | "perfil",
        Bearing = "bearing" | "capacidad-portante",
    }
}

keywords! {
    pub enum Family in "family" { Masonry = "masonry" | "albanileria" | "adobe", Concrete = "concrete" | "concreto" }
}

/// The engineer's choices in reducing the readings.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub rebound_rule: Option<rebound::Rule>,
    pub rebound_curve: Option<Source>,
    /// SPT blows for each DPL blow over the same 30 cm.
    pub dpl_factor: Option<f64>,
    pub bearing_method: Option<bearing_capacity::Method>,
}

/// What a sheet needs to know of one of the project's materials.
#[derive(Clone, Debug)]
pub struct Known {
    pub name: Name,
    pub family: Family,
    pub unit: Option<e070::Unit>,
}

pub struct Context<'a> {
    /// The project's materials; none for a sheet on its own.
    pub materials: Option<&'a [Known]>,
    pub options: &'a Options,
    pub log: &'a Log,
}

const LOCATION: &str = "location|ubicacion|spot|punto|id|elemento|element|specimen|especimen|muestra|sample|codigo";
const MATERIAL: &str = "material";
const FORCE: &str = "force|fuerza|load|carga|carga maxima|carga de rotura";

impl Context<'_> {
    /// The material that a row was taken from. A project with one of the family need not name it.
    fn material(&self, row: &impl Fields, family: Family) -> Option<Name> {
        let Some(materials) = self.materials else { return row.name_if_given("material") };
        let fitting: Vec<&str> =
            materials.iter().filter(|known| known.family == family).map(|known| &*known.name).collect();
        if let ([only], false) = (fitting.as_slice(), row.has("material")) {
            return Some(Name::from(*only));
        }
        let name = row.name("material")?;
        if !fitting.contains(&&*name) {
            row.reject("material", Diagnostic::unknown(&format!("{} material", family.key()), &name, &fitting));
        }
        Some(name)
    }

    /// Reads a table with one specimen in each row.
    fn each_row<T>(
        &self,
        source: &Source,
        columns: &[&'static str],
        mut read: impl FnMut(&Row<'_>, Name) -> Option<T>,
    ) -> Option<Vec<T>> {
        let table = Table::open(source, columns, self.log)?;
        self.log.read_all(table.labelled(), |(id, row)| read(&row, id))
    }
}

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
    /// Reads every sheet, each after those that it draws on. Faults go to the context's log.
    pub fn read(sheets: &BTreeMap<TestKind, Source>, context: &Context<'_>) -> Self {
        fn reduced<T: Default>(sheet: Option<&Source>, read: impl FnOnce(&Source) -> Option<T>) -> T {
            sheet.and_then(read).unwrap_or_default()
        }
        let sheet = |kind: TestKind| sheets.get(&kind);
        let cores = reduced(sheet(TestKind::Cores), |source| cores::read(source, context));
        let slots = reduced(sheet(TestKind::FlatJack), |source| flat_jack::read_single(source, context));
        let limits = reduced(sheet(TestKind::Limits), |source| limits::read(source, context));
        let moisture = reduced(sheet(TestKind::Moisture), |source| moisture::read(source, context));
        let density = reduced(sheet(TestKind::Density), |source| density::read(source, &moisture, context));
        let spt = reduced(sheet(TestKind::Spt), |source| spt::read(source, context));
        Self {
            kinds: sheets.keys().copied().collect(),
            rebound: sheet(TestKind::Rebound).and_then(|source| rebound::read(source, &cores, context)),
            panels: reduced(sheet(TestKind::DoubleFlatJack), |source| flat_jack::read_double(source, context)),
            jack: reduced(sheet(TestKind::Jack), |source| jack::read(source, &slots, context)),
            units: reduced(sheet(TestKind::Units), |source| specimens::read_units(source, context)),
            prisms: reduced(sheet(TestKind::Prisms), |source| specimens::read_prisms(source, context)),
            wallettes: reduced(sheet(TestKind::Wallettes), |source| specimens::read_wallettes(source, context)),
            sieve: reduced(sheet(TestKind::Sieve), |source| sieve::read(source, &limits, context)),
            salts: reduced(sheet(TestKind::Salts), |source| salts::read(source, context)),
            dpl: sheet(TestKind::Dpl).and_then(|source| dpl::read(source, context)),
            profiles: reduced(sheet(TestKind::Profile), |source| profile::read(source, context)),
            footings: reduced(sheet(TestKind::Bearing), |source| bearing::read(source, &spt, &density, context)),
            cores,
            slots,
            limits,
            moisture,
            density,
            spt,
        }
    }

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
