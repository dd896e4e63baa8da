//! Whether the slabs that were surveyed with their steel stand for the floors of the plan.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::Subject;
use crate::base::message::msg;
use crate::base::units::{Stress, Value, cm, m};
use crate::codes::e060::GRAVITY_FACTORS;
use crate::model::layout::SlabSpans;
use crate::model::members::{self, Shape, SlabKind, Spanning};
use crate::model::{Slab, Spot};

const SLABS: Rule = (CheckKind::Slabs, "E.060-2009");
/// The plan's spans are between axes, and a row's may be clear.
const SUPPORT: f64 = 0.3;

/// Whether a row is as loaded as a floor, and no thicker.
pub fn carries(row: &members::Slab, floor: &Slab) -> bool {
    let (Spanning::OneWay { loads, .. } | Spanning::TwoWay { loads, .. }) = &row.spanning else { return false };
    let factored = |[dead, live]: [Stress; 2]| GRAVITY_FACTORS[0] * dead + GRAVITY_FACTORS[1] * live;
    row.kind != SlabKind::Stair
        && row.thickness <= floor.thickness + cm(0.5)
        && factored(*loads) >= 0.99 * factored([floor.dead, floor.live])
}

fn spans_as_far(row: &members::Slab, found: &SlabSpans) -> bool {
    match &row.spanning {
        Spanning::OneWay { spans, .. } => spans.iter().any(|span| span.value + SUPPORT >= found.longest),
        Spanning::TwoWay { panel, .. } => {
            let [short, long] = panel.spans.map(|span| span.value + SUPPORT);
            short >= found.longest && found.across.is_some_and(|across| long >= across)
        }
        Spanning::Given(..) => false,
    }
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks) {
    let block = subject.block;
    let rows = || {
        block.members.iter().filter_map(|member| if let Shape::Slab(slab) = &member.shape { Some(slab) } else { None })
    };
    let Some(plan) = block.plan.as_ref().filter(|plan| !plan.slabs.is_empty()) else {
        checks.skip(
            SLABS,
            Spot::default(),
            if rows().next().is_none() { "missing.slabs" } else { "missing.slab-floors" },
        );
        return;
    };
    for (floor, spans) in plan.slabs.iter().zip(&plan.layout.spans) {
        let spot = Spot { level: Some(floor.level), ..Spot::default() };
        if floor.flexible && !floor.is_light_roof() {
            checks.skip(SLABS, spot, "missing.joists");
        } else if !floor.flexible && !rows().any(|row| carries(row, floor) && spans_as_far(row, spans)) {
            let [dead, live] = [floor.dead, floor.live].map(Value::area_load);
            checks.skip(
                SLABS,
                spot,
                msg!(
                    "missing.slab-row",
                    span = m(spans.longest),
                    thickness = Value::section(floor.thickness),
                    dead = dead,
                    live = live
                ),
            );
        }
    }
}
