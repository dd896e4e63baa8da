//! E.030's checks on the block as a whole.

use super::check::{CheckKind, Checks};
use super::overturning;
use super::subject::Subject;
use crate::assess::demand::response::Analysis;
use crate::assess::demand::{Method, imported};
use crate::base::geometry::{SAME_LINE, component};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, Notes, msg};
use crate::base::units::{Area, Force, Value, ratio};
use crate::base::working::step;
use crate::codes::e020::Occupancy;
use crate::codes::e030::irregularity::{self, Severity};
use crate::codes::e030::{self, Edition, Rule, Zone};
use crate::model::{Column, Direction, Level, Plan, Slab, Spot};

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    let Subject { building, block, demand, .. } = subject;
    let site = &building.site;
    let edition = site.hazard.edition;
    for direction in Direction::BOTH {
        let action = &demand.actions[direction];
        let spot = Spot::along(direction);
        block
            .levels()
            .filter(|_| action.resistance.system != e030::System::Adobe)
            .for_each(|level| sway(subject, level, direction, checks));
        overturning::check(subject, direction, checks);
        let admitted = irregularity::admits(edition, site.category, site.zone, action.resistance.system);
        let rule = (CheckKind::System, edition.clause(Rule::System));
        // The table's notes: any system may stand under a light roof alone, and small rural buildings may be of earth.
        if admitted == Some(false) && block.storeys.len() == 1 && block.is_flexible(Level(0)) {
            notes.assume("assumed.light-roof-any-system");
        } else if admitted == Some(false)
            && action.resistance.system == e030::System::Adobe
            && site.category == e030::Category::A2
        {
            checks.skip(rule, spot.clone(), "missing.rural-building");
        } else if let Some(admitted) = admitted {
            let remark = msg!(
                "remark.system",
                system = action.resistance.system,
                category = site.category.key(),
                zone = site.zone.key()
            );
            checks.holds(rule, spot.clone(), admitted, remark);
        }
        if let Some((modelled, min)) = action.modelled_shear.filter(|_| demand.method == Method::Imported) {
            // Forces that fall short were scaled up, unless there are none.
            let used = if modelled.value > 0.0 { modelled.max(min) } else { modelled };
            let rule = (CheckKind::MinimumShear, edition.clause(Rule::MinimumShear));
            checks.compare(rule, spot, (min, used), || vec![step!("V~min~" = min), step!("V" = used)]);
        }
    }
    balance(subject, checks);
    category(subject, checks, notes);
    let tolerated = irregularity::tolerated(edition, site.category, site.zone, block.storeys.len(), block.height());
    let unseen = match &block.plan {
        _ if tolerated == Severity::Extreme || (block.ia.is_some() && block.ip.is_some()) => None,
        None => Some("missing.coordinates"),
        Some(plan) => {
            (plan.slabs.is_empty() && tolerated == Severity::Regular && block.ip.is_none()).then_some("missing.outline")
        }
    };
    let remark = msg!("remark.irregularity", found = demand.regularity.severity, tolerated = tolerated);
    checks
        .holds(
            (CheckKind::Irregularity, edition.clause(Rule::Restrictions)),
            Spot::default(),
            demand.regularity.severity <= tolerated,
            remark,
        )
        .unless_missing(unseen.map(Message::new));
    for (finding, spot) in demand.regularity.overridden() {
        let missing = msg!("missing.factor", kind = finding.kind, factor = finding.factor(edition));
        checks.skip((CheckKind::Factors, edition.clause(Rule::Restrictions)), spot.clone(), missing);
    }
    match block.plan.as_deref().zip(demand.analysis.as_ref()) {
        Some((plan, analysis)) => with_plan(subject, plan, analysis, checks, notes),
        None if demand.method == Method::Shared => {
            _ = checks.skip((CheckKind::Torsion, "E.070-2006 art. 24.5"), Spot::default(), "missing.coordinates")
        }
        None => {}
    }
}

fn balance(subject: &Subject<'_>, checks: &mut Checks) {
    let rule = (CheckKind::Equilibrium, subject.building.site.hazard.edition.clause(Rule::MinimumShear));
    for (spot, taken, shear) in &subject.demand.unbalanced {
        if *taken < imported::MIN_WALL_SHARE * *shear && !subject.block.has_columns() {
            checks.compare(rule, spot.clone(), (*shear, *taken), || vec![step!("V~E~" = *shear), step!("ΣV" = *taken)]);
        } else {
            checks.skip(rule, spot.clone(), "missing.other-members").demand = Some((*shear - *taken).into());
        }
    }
}

/// A use only suggests a category: a room of desks need not be a school.
fn category(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    let Subject { building, block, .. } = subject;
    let given = building.site.category;
    let used = || {
        block
            .plan
            .iter()
            .flat_map(|plan| &plan.slabs)
            .filter(|slab| !matches!(slab.occupancy, Some(Occupancy::Roof | Occupancy::LightRoof)))
    };
    let governs = |category: &e030::Category| {
        let of_use = used().filter(|slab| slab.occupancy.map(e030::category_of) == Some(*category));
        *category < given
            && of_use.map(Slab::area).sum::<Area>() > e030::GOVERNING_USE_SHARE * used().map(Slab::area).sum::<Area>()
    };
    if let Some(category) = [e030::Category::A2, e030::Category::B].into_iter().find(governs) {
        let rule = (CheckKind::Category, building.site.hazard.edition.clause(Rule::Category));
        checks.skip(rule, Spot::default(), msg!("missing.category", category = category.key()));
        notes.warn(msg!("warning.category-too-low", block = &block.id, category = category.key(), given = given.key()));
    }
}

fn sway(subject: &Subject<'_>, level: Level, direction: Direction, checks: &mut Checks) {
    let action = &subject.demand.actions[direction];
    let height = subject.block.storey(level).height;
    let clause = subject.building.site.hazard.edition.clause(Rule::Drift);
    let Some(drift) = action.known_drift(level) else {
        checks.skip((CheckKind::Drift, clause), Spot::storey(level, direction), "missing.imported-drifts");
        return;
    };
    let [drift, limit] = [drift, action.resistance.drift_limit].map(|share| Value::number(share, 4));
    checks.compare((CheckKind::Drift, clause), Spot::storey(level, direction), (drift, limit), || {
        vec![e030::drift_ratio(drift.si * height, height).step(), step!("γ~max~" = limit)]
    });
    if subject.demand.stability_index(level, direction) > e030::MAX_STABILITY_INDEX {
        checks.skip(
            (CheckKind::Stability, "E.030-2003 art. 16.5"),
            Spot::storey(level, direction),
            "missing.second-order",
        );
    }
}

fn with_plan(subject: &Subject<'_>, plan: &Plan, analysis: &Analysis, checks: &mut Checks, notes: &mut Notes) {
    let Subject { building, block, demand, .. } = subject;
    let edition = building.site.hazard.edition;
    if demand.method == Method::Static && !analysis.static_allowed {
        checks.skip((CheckKind::Method, edition.clause(Rule::StaticMethod)), Spot::default(), "missing.modal-analysis");
    }
    let is_masonry =
        Direction::BOTH.into_iter().any(|direction| demand.actions[direction].resistance.system.is_masonry());
    if demand.method == Method::Static && is_masonry && !demand.regularity.is_regular() {
        checks.skip((CheckKind::Method, "E.070-2006 art. 16.2"), Spot::default(), "missing.dynamic-analysis");
    }
    let layout = &plan.layout;
    for index in (0..layout.verticals.len()).filter(|index| layout.seated[*index] < crate::model::layout::MIN_SEATED) {
        let (name, at) = block.vertical(plan, index);
        let at = plan.turn.back(at);
        let storey = layout.verticals[index].level.number();
        notes.warn(msg!("warning.nothing-under", name = name, storey = storey, x = at.x, y = at.y));
    }
    // A frame is a line of columns. E.030 art. 53 asks more of one that the storey leans on.
    let first = block.walls.len();
    for direction in
        Direction::BOTH.into_iter().filter(|direction| !demand.actions[*direction].resistance.system.is_masonry())
    {
        let across = |column: &Column| component(column.at, direction.other().axis());
        let ground = || plan.columns.iter().enumerate().filter(|(_, column)| column.level == Level(0));
        let share = |column: &Column| -> f64 {
            let in_line = ground().filter(|(_, other)| (across(other) - across(column)).abs() <= SAME_LINE);
            in_line.map(|(at, _)| analysis.shares[direction][first + at]).sum()
        };
        if ground().any(|(_, column)| share(column) >= e030::REDUNDANCY_SHARE) {
            let rule = (CheckKind::Redundancy, edition.clause(Rule::Redundancy));
            checks.skip(rule, Spot::along(direction), "missing.frame-redundancy");
        }
    }
    // The top storey is exempt.
    let restricted = block.levels().rev().skip(1).filter(|_| edition > Edition::Y2003 && building.site.zone > Zone::Z1);
    for level in restricted {
        let standing = || (0..layout.verticals.len()).filter(|index| layout.verticals[*index].level == level);
        let loose = || standing().filter(|index| !layout.grounded[*index]);
        if loose().next().is_none() {
            continue;
        }
        let of_gravity: f64 = ratio(
            loose().map(|index| demand.gravity.loads[index].pg).sum::<Force>(),
            standing().map(|index| demand.gravity.loads[index].pg).sum(),
        );
        let of_shear = Direction::BOTH.map(|direction| loose().map(|index| analysis.shares[direction][index]).sum());
        let [share, max] = [of_shear.into_iter().fold(of_gravity, f64::max), irregularity::MAX_TRANSFERRED]
            .map(|share| Value::percent(share, 1));
        let spot = Spot { level: Some(level), ..Spot::default() };
        checks.compare((CheckKind::Transfer, edition.clause(Rule::Restrictions)), spot, (share, max), || {
            vec![step!("s" = share), step!("s~max~" = max)]
        });
    }
}
