//! The units that a building's height allows, and the tests that its strengths need.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::Subject;
use crate::base::message::{Name, Notes, msg};
use crate::base::units::Value;
use crate::base::working::step;
use crate::codes::e070;
use crate::model::{ElementId, Masonry, MaterialId, Spot};

const UNIT: Rule = (CheckKind::Unit, "E.070-2006 art. 5.3");
const TESTS: Rule = (CheckKind::Tests, "E.070-2006 art. 13.1");
const ADOBE_TESTS: Rule = (CheckKind::Tests, "E.080-2017 art. 8, 9");

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    units(subject, checks, notes);
    let used =
        subject.building.materials.iter().enumerate().filter(|(index, _)| subject.block.is_made_of(MaterialId(*index)));
    for (index, material) in used {
        if let Some(masonry) = material.masonry() {
            let bears = subject.block.walls.iter().any(|wall| wall.material.0 == index);
            tests(subject, &material.name, masonry, bears, checks, notes);
        }
    }
}

/// With no tests a strength may be the tabulated one, and only in a low building.
fn tests(subject: &Subject<'_>, name: &Name, masonry: &Masonry, bears: bool, checks: &mut Checks, notes: &mut Notes) {
    /// Table 9 rounds its values in MPa by this much.
    const ROUNDING: f64 = 1.02;
    let (zone, storeys) = (subject.building.site.zone, subject.block.storeys.len());
    let (table_fm, table_vm) = masonry.unit.tabulated();
    let is_required = bears && !masonry.is_adobe();
    let spot = Spot { element: Some(ElementId::Material(name.clone())), ..Spot::default() };
    let rule = if masonry.is_adobe() { ADOBE_TESTS } else { TESTS };
    for (symbol, value, tabulated, is_tested, is_compulsory) in [
        ("f'm", masonry.fm, table_fm, masonry.is_fm_tested, e070::needs_prisms(zone, storeys)),
        ("v'm", masonry.vm, table_vm, masonry.is_vm_tested, e070::needs_wallettes(zone, storeys)),
    ] {
        let (is_compulsory, is_raised) = (is_required && is_compulsory, value > ROUNDING * tabulated);
        match (is_tested, is_compulsory, is_raised) {
            (_, false, false) => {}
            (true, ..) => _ = checks.holds(rule, spot.clone(), true, msg!("remark.tested", symbol = symbol)),
            (false, ..) => {
                _ = checks.skip(rule, spot.clone(), msg!("missing.tests", symbol = symbol, compulsory = is_compulsory))
            }
        }
        if !is_tested && is_compulsory {
            notes.warn(msg!("warning.tests-required", material = name));
        }
        if !is_tested && is_raised {
            notes.warn(msg!(
                "warning.adopted-untested",
                material = name,
                symbol = symbol,
                adopted = value,
                tabulated = tabulated
            ));
        }
    }
}

/// Each kind of unit against the storeys that the zone allows it.
fn units(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    let Subject { building, block, .. } = subject;
    let used = building
        .materials
        .iter()
        .enumerate()
        .filter(|(index, _)| block.walls.iter().any(|wall| wall.material.0 == *index));
    for (material, masonry) in used.filter_map(|(_, material)| Some((material, material.fired_masonry()?))) {
        if masonry.unit == e070::Unit::ConcreteBlock {
            notes.assume(msg!("assumed.grouted", material = &material.name));
        }
        if masonry.unit.is_hollow() {
            notes.warn(msg!(
                "warning.hollow-bearing-walls",
                material = &material.name,
                tubular = masonry.unit == e070::Unit::ClayTubular
            ));
        }
        let Some(max) = masonry.unit.max_storeys(building.site.zone) else { continue };
        let [storeys, max] = [block.storeys.len(), max].map(|count| Value::number(count as f64, 0));
        let (working, whole) = (
            || vec![step!("N" = storeys), step!("N~max~" = max)],
            Spot { element: Some(ElementId::Material(material.name.clone())), ..Spot::default() },
        );
        if storeys.si <= max.si {
            checks.compare(UNIT, whole, (storeys, max), working);
        } else if masonry.unit.is_hollow() {
            // Mesh on both faces holds such brick together, which the code does not provide for.
            let walls = block.walls.iter().filter(|wall| building.material(wall.material).name == material.name);
            for wall in walls.filter(|wall| wall.jacket.is_none_or(|jacket| jacket.faces < 2)) {
                checks.compare(UNIT, Spot::wall(wall), (storeys, max), working);
            }
        } else if masonry.waived {
            notes.assume(msg!("assumed.unit-waived", material = &material.name));
        } else {
            checks.skip(UNIT, whole, "missing.unit-waiver");
        }
    }
}
