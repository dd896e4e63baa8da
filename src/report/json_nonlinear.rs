//! The JSON of `pushover`, `history` and `spectrum`. Its keys are a promise, as the others' are.

use serde_json::{Value as Json, json};

use super::Localizer;
use super::json::{envelope, localizer, one_check};
use super::records::number;
use super::sections::{pushover, time_history};
use crate::analysis::model::Storey;
use crate::analysis::nonlinear::{Law, Spring};
use crate::assess::capacity::nonlinear::Inelastic;
use crate::assess::capacity::nonlinear::history::BlockHistory;
use crate::assess::capacity::nonlinear::scaling::{Pair, Scaling};
use crate::base::geometry::Point;
use crate::base::message::Notes;
use crate::input::ground_motion::Spectrum;
use crate::model::Block;
use crate::study::history::{HistoryStudy, ScalingStudy};
use crate::study::pushover::PushoverStudy;

fn numbers(all: impl IntoIterator<Item = f64>) -> Json {
    all.into_iter().map(number).collect()
}

/// All that another program needs to build the same model.
fn model(block: &Block, inelastic: &Inelastic) -> Json {
    let place = |at: Point| numbers([at.x, at.y]);
    let floor = |storey: &Storey| json!({ "height_m": number(storey.height), "mass_kg": number(storey.mass), "inertia_kg_m2": number(storey.inertia), "centre_m": place(storey.centre), "corners_m": storey.bounds.map(place) });
    let spring = |(at, spring): (usize, &Spring)| {
        let kilo = |si: f64| number(si / 1e3);
        let mut whole = match spring.law {
            Law::Elastic(stiffness) => json!({ "stiffness_kn_m": kilo(stiffness) }),
            Law::Peaked(backbone) => {
                json!({ "displacement_m": numbers(backbone.0.map(|backbone| backbone.0)), "force_kn": backbone.0.map(|backbone| kilo(backbone.1)) })
            }
            Law::Link { stiffness, strength, hardening, support } => {
                json!({ "stiffness_kn_m": kilo(stiffness), "yield_kn": kilo(strength), "hardening_kn_m": kilo(hardening), "support_kn_m": kilo(support) })
            }
            Law::Damper { coefficient, support } => {
                json!({ "coefficient_kn_s_m": kilo(coefficient), "support_kn_m": kilo(support) })
            }
        };
        let part = inelastic.parts.get(at);
        whole["from_ground"] = json!(spring.is_founded);
        (whole["element"], whole["behaviour"]) =
            (json!(part.map(|part| &part.name)), part.map_or(json!("p-delta"), |part| json!(part.behaviour)));
        (whole["storey"], whole["at_m"], whole["along"]) =
            (json!(spring.storey + 1), place(spring.at), place(spring.along));
        whole
    };
    json!({
        "block": block.id,
        "twists": inelastic.model.can_twist,
        "periods_s": { "x": number(inelastic.sways[0].period), "y": number(inelastic.sways[1].period) },
        "shapes": { "x": numbers(inelastic.sways[0].shape.clone()), "y": numbers(inelastic.sways[1].shape.clone()) },
        "floors": inelastic.model.storeys.iter().map(floor).collect::<Json>(),
        "springs": inelastic.model.springs.iter().enumerate().map(spring).collect::<Json>(),
    })
}

pub fn pushover(PushoverStudy { outcome, pushover: found, notes }: &PushoverStudy) -> Json {
    let localizer = localizer();
    let mut curves = pushover::curves(outcome, found).objects(&localizer);
    for (object, (pushed, curve)) in curves
        .iter_mut()
        .zip(found.blocks.iter().flat_map(|pushed| pushed.curves.iter().map(move |curve| (pushed, curve))))
    {
        object.insert("targets".to_owned(), pushover::targets([curve].into_iter()).json(&localizer));
        object.insert(
            "events".to_owned(),
            pushover::events(pushed, curve.events.iter().map(|event| (curve.direction, event))).json(&localizer),
        );
    }
    let body: Json = json!({
        "verdict": outcome.verdict(),
        "safety_index": number(outcome.safety_index()),
        "code_index": number(outcome.code_index()),
        "pushover_index": found.index().map(number),
        "linear_safety_index": number(outcome.code_index()),
        "limits": localizer.plain(&"text.pushover-limits".into()),
        "curves": curves,
        "models": found.blocks.iter().map(|pushed| model(&outcome.building.blocks[pushed.block], &pushed.springs)).collect::<Json>(),
    });
    envelope(body, notes, &localizer)
}

fn scaled(pairs: &[Pair], scaling: &Scaling, localizer: &Localizer) -> Json {
    json!({
        "factors": time_history::factors(pairs, scaling).json(localizer),
        "periods_s": numbers(scaling.periods.iter().map(|scaling| scaling.value)),
        "target_g": numbers(scaling.target.clone()),
        "mean_g": numbers(scaling.mean.clone()),
    })
}

pub fn history(HistoryStudy { outcome, pairs, history: found, notes }: &HistoryStudy) -> Json {
    let localizer = localizer();
    let block = |(block, history): (&Block, &BlockHistory)| {
        json!({
            "id": block.id,
            "scaling": scaled(pairs, &history.scaling, &localizer),
            "rayleigh": { "mass": number(history.rayleigh[0]), "stiffness": number(history.rayleigh[1]) },
            "runs": time_history::runs(pairs, history).json(&localizer),
            "checks": history.checks.iter().map(|check| one_check(check, &localizer)).collect::<Json>(),
            "model": model(block, &history.springs),
        })
    };
    envelope(
        json!({ "verdict": found.verdict(), "blocks": outcome.building.blocks.iter().zip(&found.0).map(block).collect::<Json>() }),
        notes,
        &localizer,
    )
}

pub fn scaling(ScalingStudy { outcome, pairs, scalings, notes }: &ScalingStudy) -> Json {
    let localizer = localizer();
    let blocks = outcome
        .building
        .blocks
        .iter()
        .zip(scalings)
        .map(|(block, scaling)| json!({ "id": block.id, "scaling": scaled(pairs, scaling, &localizer) }));
    envelope(json!({ "blocks": blocks.collect::<Json>() }), notes, &localizer)
}

pub fn spectrum(spectrum: &Spectrum, notes: &Notes) -> Json {
    let body = json!({
        "component": spectrum.component,
        "step_s": number(spectrum.step.value),
        "duration_s": number(spectrum.duration.value),
        "damping_pct": number(100.0 * spectrum.damping),
        "pga_g": number(spectrum.peak),
        "periods_s": numbers(spectrum.ordinates.iter().map(|spectrum| spectrum.0.value)),
        "sa_g": numbers(spectrum.ordinates.iter().map(|spectrum| spectrum.1)),
    });
    envelope(body, notes, &localizer())
}
