//! Steel braces in the bays of a frame.

use super::check::{CheckKind, Checks};
use super::limit::{Limit, Mechanism};
use super::subject::Subject;
use crate::base::units::{Force, Length, Value, ratio};
use crate::base::working::step;
use crate::codes::e090;
use crate::model::{Brace, Direction, ElementId, Spot, Tube};

/// Gives its strength in compression.
pub fn check_tube(tube: Tube, length: Length, force: Force, spot: &Spot, checks: &mut Checks) -> Force {
    let slenderness = ratio(length, tube.gyration());
    let strength = e090::compression(tube.area(), slenderness, tube.fy);
    checks.compare((CheckKind::Brace, "E.090 art. 5.2"), spot.clone(), (force, strength), || {
        vec![
            step!("P~u~" = force),
            step!("kL/r" = slenderness),
            step!("A" = Value::small_area(tube.area())),
            step!("φP~n~" = strength),
        ]
    });
    for (clause, lambda, max) in [
        ("E.090 art. 2.7", slenderness, e090::MAX_SLENDER),
        ("E.090 art. 2.5", ratio(tube.side, tube.wall) - 3.0, e090::widest_wall(tube.fy)),
    ] {
        checks.compare((CheckKind::BraceSlenderness, clause), spot.clone(), (lambda, max), || {
            vec![step!("λ" = lambda), step!("λ~max~" = max)]
        });
    }
    strength
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>) {
    let Some((plan, analysis)) = subject.block.plan.as_deref().zip(subject.demand.analysis.as_ref()) else { return };
    for (brace, both) in plan.braces.iter().zip(analysis.struts.iter().skip(plan.struts().count())) {
        let Brace { name, level, axis, tube } = brace;
        let spot =
            Spot { element: Some(ElementId::Brace(name.clone())), ..Spot::storey(*level, Direction::nearest(*axis)) };
        let strength = check_tube(*tube, subject.block.brace_length(brace), *both / 2.0, &spot, checks);
        limits.push(Limit::local(ratio(strength, *both / 2.0), Mechanism::Buckling, spot));
    }
    if !plan.braces.is_empty() {
        checks.skip((CheckKind::Brace, "E.090"), Spot::default(), "missing.connections");
    }
}
