//! Buildings whose columns carry flat slabs or flat beams. E.060 art. 21.8.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::Subject;
use crate::base::units::Value;
use crate::base::working::Step;
use crate::codes::e060;
use crate::model::{Direction, Spot};

const SIZE: Rule = (CheckKind::FlatFloors, "E.060-2009 art. 21.8.2 a");
const WALLS: Rule = (CheckKind::FlatFloors, "E.060-2009 art. 21.8.2 b");
const DRIFT: Rule = (CheckKind::FlatFloors, "E.060-2009 art. 21.8.2 c");
const DETAILS: Rule = (CheckKind::FlatFloors, "E.060-2009 art. 21.8");

pub fn check(subject: &Subject<'_>, checks: &mut Checks) {
    let Subject { block, demand, .. } = subject;
    let directions =
        || Direction::BOTH.into_iter().filter(|direction| demand.actions[*direction].resistance.system.is_concrete());
    let Some((plan, analysis)) =
        block.plan.as_ref().zip(demand.analysis.as_ref()).filter(|_| block.has_columns() && directions().count() > 0)
    else {
        return;
    };
    if plan.slabs.is_empty() {
        checks.skip(DETAILS, Spot::default(), "missing.flat-beams");
    }
    if !block.has_flat_floors() {
        return;
    }
    let (max_storeys, max_height, max_drift) = e060::FLAT_SLAB_LIMITS;
    let mut compare = |rule: Rule, spot: Spot, symbols: [&'static str; 2], (a, b): (Value, Value)| {
        checks.compare(rule, spot, (a, b), || vec![Step::stated(symbols[0], a), Step::stated(symbols[1], b)]);
    };
    let count = |count: usize| Value::number(count as f64, 0);
    compare(SIZE, Spot::default(), ["N", "N~max~"], (count(block.storeys.len()), count(max_storeys)));
    compare(SIZE, Spot::default(), ["h~n~", "h~max~"], (block.height().into(), max_height.into()));
    for (level, direction) in block.levels().flat_map(|level| directions().map(move |direction| (level, direction))) {
        let share: f64 = block.walls_on(level).map(|(index, _)| analysis.shares[direction][index]).sum();
        let spot = Spot::storey(level, direction);
        compare(
            WALLS,
            spot.clone(),
            ["s~min~", "s"],
            (Value::percent(e060::FLAT_SLAB_WALL_SHARE, 0), Value::percent(share + 0.0, 0)),
        );
        if let Some(drift) = demand.actions[direction].known_drift(level) {
            compare(DRIFT, spot, ["γ", "γ~max~"], (Value::number(drift, 4), Value::number(max_drift, 4)));
        }
    }
    checks.skip(DETAILS, Spot::default(), "missing.flat-details");
}
