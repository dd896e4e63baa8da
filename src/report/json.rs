//! The JSON of each command. Its keys are a promise: add to them, and rename none.

use serde_json::{Map, Value as Json, json};

use super::records::number;
use super::sections::{self, alternatives, analysis, concrete, masonry, materials, uncertainty, works};
use super::writer::{Medium, Writer};
use super::{Localizer, field};
use crate::assess::{BlockResult, Check, CheckKind, Limit, Outcome, Status};
use crate::base::geometry::Point;
use crate::base::keyword::Keyword;
use crate::base::message::{Message, Notes};
use crate::base::units::{Force, UnitSystem, Value};
use crate::field::TestKind;
use crate::input::project::{Language, Project};
use crate::model::{Block, Direction, Level, PerDirection};
use crate::study::block::SeismicSummary;
use crate::study::uncertainty::Uncertainty;
use crate::study::{MemberStudy, Members, SearchStudy, SheetStudy, Study};

/// JSON is in English and SI, whatever the project shows.
pub fn localizer() -> Localizer {
    Localizer::new(Language::English, UnitSystem::Si)
}

fn kilonewtons(force: Force) -> Json {
    number(force.value / 1e3)
}

fn each_way(get: impl FnMut(Direction) -> Json) -> Json {
    json!(PerDirection::from_fn(get))
}

pub(super) fn envelope(body: Json, notes: &Notes, localizer: &Localizer) -> Json {
    let worded = |list: &[Message]| -> Json {
        list.iter().map(|note| json!({ "code": note.code(), "message": localizer.plain(note) })).collect()
    };
    let mut whole = Map::from_iter([("format".to_owned(), json!(1))]);
    if let Json::Object(keys) = body {
        whole.extend(keys);
    }
    whole.extend([
        ("warnings".to_owned(), worded(&notes.warnings)),
        ("assumptions".to_owned(), worded(&notes.assumptions)),
    ]);
    Json::Object(whole)
}

pub fn test(study: &SheetStudy) -> Json {
    let localizer = localizer();
    let mut out = Writer::new(&localizer, Medium::Terminal);
    sections::sheet_results(&mut out, study);
    envelope(Json::Object(out.json), &study.notes, &localizer)
}

pub(super) fn one_check(check: &Check, localizer: &Localizer) -> Json {
    let amount = |value: Option<Value>| value.map(|value| number(value.fixed_amount()));
    json!({
           "id": check.kind.id(),
           "clause": check.clause,
           "storey": check.spot.level.map(Level::number),
           "direction": check.spot.direction,
           "element": check.spot.name(),
           "demand": amount(check.demand),
           "capacity": amount(check.capacity),
           "unit": check.unit(),
           "status": check.status,
        "attested": check.attested.is_some(),
        "of": check.of.map(CheckKind::id),
           "missing": check.missing.as_ref().map(|missing| localizer.plain(missing)),
    "remark": check.remark.as_ref().map(|remark| localizer.plain(remark)),
       })
}

fn limit(limit: &Limit) -> Json {
    json!({
           "safety_index": number(limit.index),
           "mechanism": limit.mechanism,
           "storey": limit.spot.level.map(Level::number),
           "element": limit.spot.name(),
           "estimated": limit.estimated,
    "upper_bound": limit.upper_bound,
        "run": limit.rerun,
       })
}

fn block(outcome: &Outcome, block: &Block, result: &BlockResult, localizer: &Localizer) -> Json {
    let (demand, summary) = (&result.demand, SeismicSummary::of(&outcome.building, block, result));
    let turn = block.plan.as_ref().map(|plan| plan.turn).unwrap_or_default();
    let place = |at: Point| json!({ "x": number(turn.back(at).x), "y": number(turn.back(at).y) });
    let storey = |level: Level| {
        json!({
            "storey": level.number(),
            "weight_kn": kilonewtons(demand.gravity.floors[level.0].weight),
            "shear_kn": each_way(|direction| kilonewtons(demand.actions[direction].storey_shears[level.0])),
            "drift": each_way(|direction| number(demand.actions[direction].drifts[level.0])),
            "displacement_m": each_way(|direction| number(demand.actions[direction].displacements[level.0].value)),
            "stability_index": each_way(|direction| number(demand.stability_index(level, direction))),
            "mass_centre_m": block.plan.as_ref().map(|_| place(demand.gravity.floors[level.0].centre)),
            "gyration_radius_m": block.plan.as_ref().map(|_| number(demand.gravity.floors[level.0].gyration.sqrt())),
            "rigidity_centre_m": demand.analysis.as_ref().and_then(|analysis| analysis.rigidity_centres[level.0]).map(place),
        })
    };
    let mut whole = json!({
        "id": block.id,
        "method": demand.method,
        "axes_angle_deg": number(turn.angle.to_degrees()),
        "weight_kn": kilonewtons(demand.weight()),
        "base_shear_kn": each_way(|direction| kilonewtons(demand.actions[direction].statics.base_shear)),
        "periods_s": demand.periods().iter().map(|period| number(period.value)).collect::<Json>(),
        "system": each_way(|direction| json!(demand.actions[direction].resistance.system)),
        "r": each_way(|direction| number(demand.actions[direction].statics.r)),
        "ia": number(demand.regularity.ia),
        "ip": number(demand.regularity.ip),
        "safety_index": number(result.governing().index),
        "code_index": number(result.code_index()),
        "governing": each_way(|direction| limit(result.limit(direction))),
        "code_governing": each_way(|direction| limit(&result.code_limits[direction])),
        "fragility": sections::fragility::curves(result).json(localizer),
        "mechanisms": sections::fragility::mechanisms(result.mechanisms()).json(localizer),
        "irregularities": analysis::irregularities(outcome, result).json(localizer),
        "modes": analysis::modes(result, usize::MAX).json(localizer),
        "modelled_base_shear_kn": each_way(|direction| json!(demand.actions[direction].modelled_shear.map(|shears| kilonewtons(shears.0)))),
        "drift_source": each_way(|direction| json!(demand.actions[direction].source)),
        "setback_m": each_way(|direction| number(summary.setback[direction].value)),
        "coefficient_1977": each_way(|direction| json!(summary.coefficient_of_1977[direction].map(number))),
        "gravity": demand.gravity.balance.map(|(applied, at_ground)| json!({ "applied_kn": kilonewtons(applied), "at_ground_kn": kilonewtons(at_ground) })),
        "storeys": block.levels().map(storey).collect::<Json>(),
        "walls": sections::wall_records(outcome, block, result).json(localizer),
        "confinements": masonry::confining(block, result).json(localizer),
        "designs": masonry::designs(block, result).json(localizer),
        "piers": masonry::piers(block, result).json(localizer),
        "overturning": masonry::tipping(result).json(localizer),
        "members": concrete::records(&result.members.iter().collect::<Vec<_>>()).json(localizer),
        "devices": sections::time_history::devices(block, result).json(localizer),
        "added_damping": each_way(|direction| number(demand.analysis.as_ref().map_or(0.0, |analysis| analysis.damping[direction].added))),
        "damage": masonry::damage(block).json(localizer),
        "checks": result.checks.iter().map(|check| one_check(check, localizer)).collect::<Json>(),
    });
    for (key, _, records) in analysis::members(block, result) {
        whole[key] = records.json(localizer);
    }
    whole
}

fn blocks(outcome: &Outcome, localizer: &Localizer) -> Json {
    outcome.blocks().map(|(one, result)| block(outcome, one, result, localizer)).collect()
}

pub fn check(project: &Project, study: &Study) -> Json {
    let (localizer, outcome) = (localizer(), &study.existing);
    let (as_adopted, as_tested) = (outcome.as_adopted(), outcome.as_tested());
    let hazard = &project.site.hazard;
    let one_test = |kind: TestKind| {
        let mut out = Writer::new(&localizer, Medium::Terminal);
        field::write(&mut out, &project.tests, kind);
        Json::Object(out.json)
    };
    let body = json!({
        "name": project.name,
        "verdict": outcome.verdict(),
        "safety_index": number(outcome.safety_index()),
        "code_index": number(outcome.code_index()),
        "verdict_as_adopted": as_adopted.map(|adopted| adopted.verdict),
        "safety_index_as_adopted": as_adopted.map(|adopted| number(adopted.safety_index())),
        "verdict_as_tested": as_tested.map(|tested| tested.verdict),
        "safety_index_as_tested": as_tested.map(|tested| number(tested.safety_index())),
        "another_storey": study.taller.as_ref().map(|taller| json!({ "verdict": taller.verdict(), "safety_index": number(taller.safety_index()) })),
        "idealisations": analysis::variant_records(study).json(&localizer),
        "site": {
            "code": hazard.edition.key(),
            "zone": project.site.zone.number(),
            "soil": project.site.soil,
            "z": number(hazard.z),
            "u": number(hazard.u),
            "s": number(hazard.ground.s),
            "tp_s": number(hazard.ground.tp.value),
            "tl_s": hazard.ground.tl.map(|tl| number(tl.value)),
        },
        "materials": materials::properties(study).json(&localizer),
        "statistics": materials::statistics(study.derivations.iter().flat_map(|found| &found.evidence)).json(&localizer),
        "tests": project.tests.kinds.iter().map(|kind| (kind.key().to_owned(), one_test(*kind))).collect::<Map<String, Json>>(),
        "blocks": blocks(outcome, &localizer),
    });
    envelope(body, &study.notes, &localizer)
}

pub fn comparison(project: &Project, study: &Study) -> Json {
    let localizer = localizer();
    let mut objects = alternatives::effects(study).objects(&localizer);
    let retrofits = [None].into_iter().chain(study.proposals.iter().map(|proposal| Some(&proposal.after)));
    for ((object, costs), after) in
        objects.iter_mut().zip(alternatives::costs(project, study).objects(&localizer)).zip(retrofits)
    {
        let bill = after.iter().flat_map(|appraisal| &appraisal.bill.lines).map(|line| {
            json!({ "item": line.item, "unit": line.item.unit(), "quantity": number(line.quantity), "price": number(line.price), "cost": number(line.cost()) })
        });
        let listed = after
            .iter()
            .flat_map(|appraisal| works::listed(&appraisal.works, &appraisal.outcome.building))
            .map(|work| localizer.plain(&work));
        object.extend(costs);
        object.insert("works".to_owned(), listed.collect());
        object.insert("bill".to_owned(), bill.collect());
        object.insert(
            "blocks".to_owned(),
            blocks(after.map_or(&study.existing, |appraisal| &appraisal.outcome), &localizer),
        );
    }
    let upset = study.ranking.upset.map(|(item, rises, winner)| json!({ "item": item, "rises": rises, "winner": study.proposals[winner].alternative.name }));
    let body = json!({
        "currency": project.prices.terms.currency,
        "recommended": study.recommended().map(|proposal| &proposal.alternative.name),
        "price_that_changes_the_winner": upset,
        "alternatives": objects,
    });
    envelope(body, &study.notes, &localizer)
}

pub fn search(project: &Project, found: &SearchStudy) -> Json {
    let localizer = localizer();
    let best = found.best().map(|proposal| &proposal.after.outcome);
    let blocking = best.into_iter().flat_map(Outcome::checks).filter(|check| check.status == Status::Fail);
    let body = json!({
        "currency": project.prices.terms.currency,
        "evaluated": found.evaluated,
        "combinations": number(found.combinations.min(f64::MAX / 2.0)),
        "suffices": best.is_some_and(Outcome::suffices),
        "options": sections::search::options(found).json(&localizer),
        "stages": sections::search::stages(found).json(&localizer),
        "blocking": blocking.map(|check| one_check(check, &localizer)).collect::<Json>(),
        "cost_over_budget": found.over_budget.map(number),
        "every_wall": found.every_wall.map(|(cost, suffices)| json!({ "cost": number(cost), "suffices": suffices })),
    });
    envelope(body, &found.study.notes, &localizer)
}

pub fn uncertainty(found: &Uncertainty, notes: &Notes) -> Json {
    let (localizer, [low, median, high]) = (localizer(), found.indices.map(number));
    let body: Json = json!({
        "meaning": localizer.plain(&"text.doubt-means".into()),
        "samples": found.samples,
        "seed": found.seed,
        "probability_of_failing": number(found.short),
        "probability_of_failing_by_code": number(found.short_by_code),
        "probability_of_nonconformity": number(found.nonconforming),
        "safety_index": { "p05": low, "p50": median, "p95": high },
        "driver": found.driver().map(|influence| json!({ "material": influence.material, "property": influence.property })),
        "next_tests": uncertainty::next_tests(found).json(&localizer),
    });
    envelope(body, notes, &localizer)
}

pub fn members(study: &MemberStudy) -> Json {
    let localizer = localizer();
    let members: Json = match &study.members {
        Members::Piers(piers) => sections::pier_records(piers).json(&localizer),
        Members::Expected(members) => sections::expected::records(members).json(&localizer),
        Members::Sizes(sizes) => concrete::sizes(sizes).json(&localizer),
        Members::Concrete(members) => {
            let objects =
                concrete::records(&members.iter().map(|member| &member.0).collect::<Vec<_>>()).objects(&localizer);
            let with_checks = |(mut object, (_, checks)): (Map<String, Json>, &(_, Vec<Check>))| {
                object.insert("checks".to_owned(), checks.iter().map(|check| one_check(check, &localizer)).collect());
                Json::Object(object)
            };
            objects.into_iter().zip(members).map(with_checks).collect()
        }
    };
    envelope(json!({ "members": members }), &study.notes, &localizer)
}
