//! Whether a wall that is said to be confined meets the conditions for it. E.070 art. 20.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::msg;
use crate::base::units::{Force, Length, Value, at_most};
use crate::base::working::step;
use crate::codes::{e060, e070};
use crate::model::{Confinement, Defect, Jambs, Material, Spot, Wall, WallClass};

const PANEL: Rule = (CheckKind::Confinement, "E.070-2006 art. 20.1 b");
const CONFINING_CONCRETE: Rule = (CheckKind::ConfiningConcrete, "E.070-2006 art. 20.1 f");
const FRAME: Rule = (CheckKind::Frame, "E.070-2006 art. 20.1 a");
const JAMBS: Rule = (CheckKind::Jambs, "E.070-2006 art. 20.1 a");
const UNITS: Rule = (CheckKind::Frame, "E.070-2006 art. 20.1 c");
const COLUMN_DEPTH: Rule = (CheckKind::Frame, "E.070-2006 art. 20.5");
const BEAM_DEPTH: Rule = (CheckKind::BeamDepth, "E.070-2006 art. 20.4");
const CONTINUITY: Rule = (CheckKind::Continuity, "E.070-2006 art. 17 b");
const CRUSHING: Rule = (CheckKind::AxialLoad, "E.060-2009 art. 10.3.6");

/// Whether a wall counts as confined only as long as its columns stand where nobody has said that they do.
pub fn is_in_doubt(subject: &Subject<'_>, wall: &Wall) -> bool {
    let Some(confinement) =
        wall.confinement.as_ref().filter(|_| wall.class() == WallClass::Confined && wall.jacket.is_none())
    else {
        return false;
    };
    let is_open = |(kind, _): Rule| subject.building.attestation(kind.id(), subject.block, &Spot::wall(wall)).is_none();
    let longest = e070::max_panel(subject.block.storey(wall.level).height).result;
    (confinement.jambs == Jambs::Unknown && is_open(JAMBS))
        || (!at_most(wall.panel_bounds(confinement).1, longest) && is_open(PANEL))
}

pub fn check(subject: &Subject<'_>, wall: &Wall, confinement: &Confinement, checks: &mut Checks) {
    let mut misses = |rule: Rule, defect: Defect| {
        _ = checks.holds(rule, Spot::wall(wall), false, msg!("remark.not-confined", defect = defect))
    };
    match wall.classification.defect {
        Some(defect @ Defect::OpenJambs) => return misses(FRAME, defect),
        Some(defect @ Defect::NoBars) => misses(FRAME, defect),
        Some(defect @ Defect::NotGrounded) => misses(CONTINUITY, defect),
        Some(defect @ Defect::ShallowColumns) => misses(COLUMN_DEPTH, defect),
        Some(defect @ Defect::HollowUnits) => misses(UNITS, defect),
        // These two have measures, below.
        Some(Defect::LongPanel | Defect::WeakConcrete) | None => {}
    }
    if confinement.jambs == Jambs::Unknown {
        checks.skip(JAMBS, Spot::wall(wall), "missing.jambs");
    }
    beam_depth(subject, wall, confinement, checks);
    spacing_and_concrete(subject, wall, confinement, checks);
}

fn beam_depth(subject: &Subject<'_>, wall: &Wall, confinement: &Confinement, checks: &mut Checks) {
    let slabs = subject.block.plan.iter().flat_map(|plan| plan.slabs_on(wall.level)).filter(|slab| !slab.flexible);
    if let Some((slab, depth)) = slabs.map(|slab| slab.thickness).reduce(Length::min).zip(confinement.steel.beam_depth)
    {
        let [slab, depth] = [slab, depth].map(Value::section);
        checks.compare(BEAM_DEPTH, Spot::wall(wall), (slab, depth), || vec![step!("e" = slab), step!("h" = depth)]);
    }
}

fn spacing_and_concrete(subject: &Subject<'_>, wall: &Wall, confinement: &Confinement, checks: &mut Checks) {
    let storey = subject.block.storey(wall.level);
    let largest = e070::max_panel(storey.height);
    checks.bracket(
        PANEL,
        Spot::wall(wall),
        (wall.panel_bounds(confinement), largest.result),
        "missing.longest-panel",
        |panel| vec![step!("L~m~" = panel), largest.step()],
    );
    let material = confinement.concrete.map(|id| subject.building.material(id));
    if let Some((material, concrete)) = material.and_then(|material| Some((material, material.concrete()?))) {
        let min = e070::MIN_CONFINING_STRENGTH;
        match unknown_strength(material) {
            Some(missing) => checks.skip(CONFINING_CONCRETE, Spot::wall(wall), missing),
            None => checks.compare(CONFINING_CONCRETE, Spot::wall(wall), (min, concrete.fc), || {
                vec![step!("f'~c,min~" = min), step!("f'~c~" = concrete.fc)]
            }),
        };
    }
}

/// One of a wall's confining columns under a service load. All of that is factored as live, and no bars are counted.
pub fn crushing(subject: &Subject<'_>, wall: &Wall, service: Force, spot: Spot, checks: &mut Checks) {
    let confinement = wall.confinement.as_ref();
    let material = confinement.and_then(|confinement| confinement.concrete).map(|id| subject.building.material(id));
    let fc = material.and_then(Material::concrete).map_or(e070::MIN_CONFINING_STRENGTH, |concrete| concrete.fc);
    let depth = confinement.and_then(|confinement| confinement.depth).unwrap_or(Wall::COLUMN_DEPTH).min(wall.length);
    let (load, strength) =
        (e060::GRAVITY_FACTORS[1] * service, e060::core_strength(wall.condition.strength * fc, wall.thickness, depth));
    checks
        .compare(CRUSHING, spot, (load, strength.result), || vec![step!("P~u~" = load), strength.step()])
        .unless_missing(material.map_or(Some("missing.column-material".into()), unknown_strength));
}
