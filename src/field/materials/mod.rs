//! From test results and the engineer's choices to the properties used in design.

mod basis;
mod evidence;
mod posterior;
mod summary;

pub use basis::{Basis, Choice};
pub use evidence::Evidence;
pub use posterior::Posterior;
pub use summary::by_test;

use super::{Property, Reading};
use crate::base::keyword::keywords;
use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Stress, Value, at_most, kgf_cm2, ratio};
use crate::codes::{e060, e070};
use crate::model::{Concrete, Masonry, Material, MaterialKind};

/// An adopted value may round the tested one up by this much.
const ROUNDING: f64 = 1.01;
/// Lets the analysis run when a test found no strength at all.
const MIN_STRENGTH: Stress = kgf_cm2(0.01);

/// A material as the project describes it.
#[derive(Clone, Debug)]
pub struct Spec {
    pub name: Name,
    pub kind: SpecKind,
    pub choice: Choice,
    /// The properties whose tests the engineer sets aside, each with the reason.
    pub set_aside: Vec<(Property, Name)>,
}

#[derive(Clone, Copy, Debug)]
pub enum SpecKind {
    Masonry { unit: e070::Unit, fm: Option<Stress>, vm: Option<Stress>, em: Option<Stress>, waived: bool },
    Concrete { fc: Option<Stress> },
}

keywords! {
    /// Where a number came from.
    pub enum Origin in "origin" {
        Measured = "measured",
        Adopted = "adopted",
        CodeDefault = "code-default",
        Assumed = "assumed",
    }
}

/// The way from readings to the value of one property.
#[derive(Clone, Debug)]
pub struct Derivation {
    pub material: Name,
    pub property: Property,
    pub value: Stress,
    pub origin: Origin,
    pub adopted: Option<Stress>,
    pub tabulated: Option<Stress>,
    pub evidence: Option<Evidence>,
}

impl Derivation {
    /// What the property may really be: as its tests say, or else scattered over the value used.
    pub fn distribution(&self) -> Posterior {
        match &self.evidence {
            Some(Evidence { indication: Some(interval), .. }) => Posterior::spanning(*interval),
            Some(evidence) => evidence.posterior,
            None => Posterior::over(self.value, self.property),
        }
    }

    /// Whether the engineer adopted more than the tests support.
    pub fn is_unsupported(&self) -> bool {
        let tested = self.evidence.as_ref().map(Evidence::most_supported);
        self.adopted.zip(tested).is_some_and(|(adopted, tested)| !at_most(adopted, ROUNDING * tested))
    }
}

/// Which value wins where the engineer adopted more than the tests support.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trust {
    Adopted,
    Tested,
}

#[derive(Clone, Debug, Default)]
pub struct Properties {
    pub materials: Vec<Material>,
    pub derivations: Vec<Derivation>,
    pub notes: Notes,
}

struct Deriver<'a> {
    spec: &'a Spec,
    readings: &'a [Reading],
    trust: Trust,
    out: &'a mut Properties,
    established: bool,
}

impl Deriver<'_> {
    fn evidence(&self, property: Property, tabulated: Option<Stress>) -> Option<Evidence> {
        if self.spec.set_aside.iter().any(|(aside, _)| *aside == property) {
            return None;
        }
        let of_material = self
            .readings
            .iter()
            .filter(|reading| reading.material.as_ref() == Some(&self.spec.name) && reading.property == property);
        Evidence::of(&of_material.collect::<Vec<&Reading>>(), tabulated, self.spec.choice)
    }

    /// A property that has a value only where it was tested or adopted.
    fn derive_if_known(&mut self, property: Property, adopted: Option<Stress>) -> Option<Stress> {
        (adopted.is_some() || self.evidence(property, None).is_some()).then(|| self.derive(property, adopted, None))
    }

    /// Adopted, else measured, else tabulated, else the weakest structural concrete.
    fn derive(&mut self, property: Property, adopted: Option<Stress>, tabulated: Option<Stress>) -> Stress {
        let guess = e060::MIN_STRENGTH;
        let material = &self.spec.name;
        let evidence = self.evidence(property, tabulated);
        let measured = evidence.as_ref().filter(|e| e.indication.is_none()).map(Evidence::characteristic);
        let lowest_indicated = evidence.as_ref().and_then(|e| e.indication).map(|(low, _)| low);
        let (value, origin) =
            [(adopted, Origin::Adopted), (measured, Origin::Measured), (tabulated, Origin::CodeDefault)]
                .into_iter()
                .find_map(|(value, origin)| Some((value?, origin)))
                .unwrap_or((lowest_indicated.map_or(guess, |low| low.min(guess)), Origin::Assumed));
        let mut found =
            Derivation { material: material.clone(), property, value, origin, adopted, tabulated, evidence };
        if let Some(evidence) =
            found.evidence.as_ref().filter(|_| self.trust == Trust::Tested && found.is_unsupported())
        {
            (found.value, found.origin) = (evidence.characteristic(), Origin::Measured);
        }
        found.value = found.value.max(MIN_STRENGTH);
        self.established &= found.origin != Origin::Assumed;
        note(&found, self.spec, &mut self.out.notes);
        // No Peruvian code tabulates hollow brick, so its default must not read as one.
        if origin == Origin::CodeDefault && matches!(self.spec.kind, SpecKind::Masonry { unit, .. } if unit.is_hollow())
        {
            found.origin = Origin::Assumed;
        }
        self.out.derivations.push_mut(found).value
    }

    fn masonry(
        &mut self,
        unit: e070::Unit,
        fm: Option<Stress>,
        vm: Option<Stress>,
        em: Option<Stress>,
        waived: bool,
    ) -> Masonry {
        let (table_fm, table_vm) = unit.tabulated();
        let fm = self.derive(Property::Fm, fm, Some(table_fm));
        let mut vm = self.derive(Property::Vm, vm, Some(table_vm));
        let [is_fm_tested, is_vm_tested] =
            [Property::Fm, Property::Vm].map(|property| self.evidence(property, None).is_some());
        let cap = e070::vm_cap(fm);
        if let Some(last) = self.out.derivations.last_mut().filter(|_| vm > cap) {
            self.out.notes.warn(msg!("warning.vm-capped", material = &self.spec.name, value = vm, cap = cap));
            (vm, last.value) = (cap, cap);
        }
        self.derive_if_known(Property::Fb, None);
        let variation = self.evidence(Property::Fb, None).and_then(|units| Some(ratio(units.deviation?, units.mean)));
        if let Some(variation) = variation.filter(|variation| *variation > e070::max_variation(unit)) {
            let value = Value::percent(variation, 0);
            let max = Value::percent(e070::max_variation(unit), 0);
            self.out.notes.warn(msg!("warning.scattered-units", material = &self.spec.name, value = value, most = max));
        }
        Masonry { unit, fm, vm, is_fm_tested, is_vm_tested, waived, em: self.derive_if_known(Property::Em, em) }
    }
}

fn note(found: &Derivation, spec: &Spec, notes: &mut Notes) {
    let table = match spec.kind {
        SpecKind::Masonry { unit: e070::Unit::Adobe, .. } => "assumed.adobe-strength",
        SpecKind::Masonry { unit, .. } if unit.is_hollow() => "assumed.hollow-strength",
        _ => "assumed.table-9",
    };
    let Derivation { material, property, value, .. } = found;
    match found.origin {
        Origin::CodeDefault => notes.assume(msg!(table, material = material, property = *property, value = *value)),
        Origin::Assumed => {
            notes.assume(msg!("assumed.strength", material = material, property = *property, value = *value))
        }
        Origin::Adopted | Origin::Measured => {}
    }
    let Some(evidence) = &found.evidence else { return };
    let tested = evidence.characteristic();
    if found.is_unsupported() {
        notes.warn(msg!(
            "warning.adopted-exceeds-tested",
            material = material,
            property = *property,
            adopted = found.adopted,
            tested = tested
        ));
    }
    evidence.note(notes);
    if let Some(tabulated) =
        found.tabulated.filter(|tabulated| !(0.4..=4.0).contains(&ratio(evidence.mean, *tabulated)))
    {
        notes.warn(msg!(
            "warning.retest",
            material = material,
            property = *property,
            tested = evidence.mean,
            tabulated = tabulated
        ));
    }
}

pub fn derive(specs: &[Spec], readings: &[Reading], trust: Trust) -> Properties {
    let mut out = Properties::default();
    for spec in specs {
        for (property, reason) in &spec.set_aside {
            out.notes.warn(msg!(
                "warning.tests-set-aside",
                material = &spec.name,
                property = *property,
                reason = reason
            ));
        }
        let mut deriver = Deriver { spec, readings, trust, out: &mut out, established: true };
        let kind = match spec.kind {
            SpecKind::Masonry { unit, fm, vm, em, waived } => {
                MaterialKind::Masonry(deriver.masonry(unit, fm, vm, em, waived))
            }
            SpecKind::Concrete { fc } => {
                MaterialKind::Concrete(Concrete { fc: deriver.derive(Property::Fc, fc, None) })
            }
        };
        let established = deriver.established;
        out.materials.push(Material { name: spec.name.clone(), kind, established });
    }
    out
}
