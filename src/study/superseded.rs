//! The failures that a retrofit leaves with no line. None may vanish unless its wall has.

use foldhash::HashSet;

use crate::assess::{CheckKind, Checks, Detail, Outcome, Status};
use crate::base::message::msg;
use crate::model::{Spot, Wall, WallClass};

/// Whether a check is one that a wall of this class is not subject to, or one that only applies past a threshold.
fn is_lifted(kind: CheckKind, wall: &Wall) -> bool {
    use CheckKind::*;
    let is_tied = wall.classification.is_framed || wall.class() == WallClass::Concrete;
    match kind {
        _ if matches!(wall.class(), WallClass::Concrete | WallClass::Column) => true,
        Redundancy | HorizontalSteel | Continuity => true,
        MustBeConfined | PierDrift => wall.is_reinforced(),
        Slenderness => wall.is_ductile() || is_tied || wall.composite.is_some(),
        OutOfPlane | WallOverturning | Braces => true,
        _ => wall.classification.defect.is_none() || wall.has_mesh_on_both_faces(),
    }
}

/// Gives each such failure a line that says what the wall has become. It passes only if that lifts the requirement.
pub fn account_for(before: &Outcome, after: &mut Outcome) {
    for ((old, block), result) in before.results.iter().zip(&after.building.blocks).zip(&mut after.results) {
        let mut lines: HashSet<(&str, &Spot)> =
            result.checks.iter().map(|check| (check.kind.id(), &check.spot)).collect();
        let mut added = Checks::new(Detail::ResultsOnly, Vec::new());
        for check in old.checks.iter().filter(|check| check.status == Status::Fail && check.of.is_none()) {
            let is_its = |wall: &&Wall| check.spot.level == Some(wall.level) && check.spot.element == Some(wall.id());
            let is_of_history = matches!(check.kind, CheckKind::HistoryDrift | CheckKind::Deformation);
            let Some(wall) = block
                .walls
                .iter()
                .find(is_its)
                .filter(|_| !is_of_history && lines.insert((check.kind.id(), &check.spot)))
            else {
                continue;
            };
            let (rule, spot) = ((check.kind, check.clause), check.spot.clone());
            if is_lifted(check.kind, wall) {
                added.holds(rule, spot, true, msg!("remark.superseded", class = wall.class()));
            } else {
                added.skip(rule, spot, "missing.untreated").attest(&after.building, block);
            }
        }
        result.checks.extend(added.finish());
    }
}
