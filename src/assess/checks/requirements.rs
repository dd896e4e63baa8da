//! The articles that apply to an existing building and that Pirca cannot work out.
//! Each is listed as not checked until the engineer attests it, so that a pass means every requirement.

use Clause::{E030, Fixed};

use super::check::{CheckKind, Checks};
use super::subject::Subject;
use crate::codes::e030::{self, Rule, System};
use crate::codes::e070;
use crate::model::{Direction, Masonry, PartitionKind, Spot};

enum Clause {
    Fixed(&'static str),
    /// By the project's edition.
    E030(Rule),
}

struct Requirement {
    kind: CheckKind,
    clause: Clause,
    applies: fn(&Subject<'_>) -> bool,
    /// What would settle it.
    missing: &'static str,
}

const REQUIREMENTS: &[Requirement] = &[
    Requirement {
        kind: CheckKind::Pipes,
        clause: Fixed("E.070-2006 art. 2"),
        applies: has_brick,
        missing: "missing.pipes",
    },
    Requirement {
        kind: CheckKind::Mortar,
        clause: Fixed("E.070-2006 art. 6.3, 6.4"),
        applies: has_brick,
        missing: "missing.mortar",
    },
    Requirement {
        kind: CheckKind::Toothing,
        clause: Fixed("E.070-2006 art. 11.2, 11.5, 11.7, 20.1 d, 20.1 e, 20.3, 20.5"),
        applies: has_old_confinement,
        missing: "missing.toothing",
    },
    Requirement {
        kind: CheckKind::Cages,
        clause: Fixed("E.070-2006 art. 27.3"),
        applies: has_old_confinement,
        missing: "missing.cages",
    },
    Requirement {
        kind: CheckKind::FloorConnection,
        clause: Fixed("E.070-2006 art. 14.3, 14.6"),
        applies: has_brick,
        missing: "missing.wall-connections",
    },
    Requirement {
        kind: CheckKind::Isolation,
        clause: Fixed("E.070-2006 art. 15.7, 16.3, 24.4"),
        applies: has_brick,
        missing: "missing.isolation",
    },
    Requirement {
        kind: CheckKind::ControlJoints,
        clause: Fixed("E.070-2006 art. 17 e"),
        applies: has_brick,
        missing: "missing.control-joints",
    },
    Requirement {
        kind: CheckKind::Stairs,
        clause: Fixed("E.070-2006 art. 20.2, 29.2"),
        applies: |subject| has_brick(subject) && subject.block.storeys.len() > 1,
        missing: "missing.stairs",
    },
    Requirement {
        kind: CheckKind::Eccentricity,
        clause: Fixed("E.070-2006 art. 30.3, 30.4"),
        applies: has_brick,
        missing: "missing.eccentric-load",
    },
    Requirement {
        kind: CheckKind::Braces,
        clause: Fixed("E.070-2006 art. 18.2, 18.3, 31.5"),
        applies: has_braced_partitions,
        missing: "missing.partition-braces",
    },
    Requirement {
        kind: CheckKind::Fences,
        clause: Fixed("E.070-2006 art. 31.6"),
        applies: |subject| subject.block.partitions.iter().any(|partition| partition.kind == PartitionKind::Fence),
        missing: "missing.fences",
    },
    Requirement {
        kind: CheckKind::AdobeDetails,
        clause: Fixed("E.080-2017 art. 7"),
        applies: has_adobe,
        missing: "missing.adobe-details",
    },
    Requirement {
        kind: CheckKind::FloorStrength,
        clause: E030(Rule::Diaphragm),
        applies: has_diaphragm,
        missing: "missing.floor-strength",
    },
    Requirement {
        kind: CheckKind::VerticalQuake,
        clause: E030(Rule::Vertical),
        applies: |subject| subject.block.has_columns() || !has_floors(subject),
        missing: "missing.vertical",
    },
    Requirement {
        kind: CheckKind::TieBeams,
        clause: E030(Rule::TieBeams),
        applies: needs_tie_beams,
        missing: "missing.tie-beams",
    },
    Requirement {
        kind: CheckKind::Slope,
        clause: Fixed("E.050-2018 art. 30"),
        applies: |_| true,
        missing: "missing.slope",
    },
    Requirement {
        kind: CheckKind::FrameJoints,
        clause: Fixed("E.060-2009 art. 21.7"),
        applies: has_ductile_frames,
        missing: "missing.frame-joints",
    },
];

fn has_brick(subject: &Subject<'_>) -> bool {
    subject.block.walls.iter().any(|wall| subject.building.material(wall.material).fired_masonry().is_some())
}

fn has_adobe(subject: &Subject<'_>) -> bool {
    subject
        .block
        .walls
        .iter()
        .any(|wall| subject.building.material(wall.material).masonry().is_some_and(Masonry::is_adobe))
}

fn has_old_confinement(subject: &Subject<'_>) -> bool {
    let mut confined = subject
        .block
        .walls
        .iter()
        .filter(|wall| wall.confinement.as_ref().is_some_and(|confinement| !confinement.is_new));
    confined.any(|wall| subject.building.material(wall.material).fired_masonry().is_some())
}

fn has_braced_partitions(subject: &Subject<'_>) -> bool {
    subject.block.partitions.iter().any(|partition| partition.edges != e070::Edges::Base && partition.posts.is_none())
}

fn has_diaphragm(subject: &Subject<'_>) -> bool {
    subject.block.levels().any(|level| !subject.block.is_flexible(level))
}

fn has_floors(subject: &Subject<'_>) -> bool {
    subject.block.plan.as_ref().is_some_and(|plan| !plan.slabs.is_empty())
}

fn needs_tie_beams(subject: &Subject<'_>) -> bool {
    let site = &subject.building.site;
    subject.block.has_columns()
        && e030::needs_tie_beams(site.hazard.edition, site.zone, site.soil, site.ground.map(|soil| soil.allowable))
}

/// E.060-2009 art. 21.2.5. Which of its two dual systems a block is, the engineer can tell.
fn has_ductile_frames(subject: &Subject<'_>) -> bool {
    let is_framed =
        |direction| matches!(subject.demand.actions[direction].resistance.system, System::Frames | System::Dual);
    subject.block.has_columns() && Direction::BOTH.into_iter().any(is_framed)
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks) {
    for Requirement { kind, clause, missing, .. } in
        REQUIREMENTS.iter().filter(|requirement| (requirement.applies)(subject))
    {
        let clause = match clause {
            Fixed(clause) => clause,
            E030(rule) => subject.building.site.hazard.edition.clause(*rule),
        };
        checks.skip((*kind, clause), Spot::default(), *missing);
    }
}
