//! The JSON of `pushover`, `history` and `spectrum`. Its keys are a promise, as the others' are.

use serde_json::{Value as Json, json};

use super::Localizer;
use super::json::{envelope, localizer, one_check};
use super::records::number;
use super::sections::{pushover, time_history};
use crate::analysis::model::Storey;
use crate::analysis::nonlinear::{Law, Spring};
use crate::assess::Outcome;
use crate::assess::capacity::nonlinear::Inelastic;
use crate::assess::capacity::nonlinear::history::{BlockHistory, History};
use crate::assess::capacity::nonlinear::pushover::Pushover;
use crate::assess::capacity::nonlinear::scaling::{Pair, Scaling};
use crate::base::geometry::Point;
use crate::base::message::Notes;
use crate::input::ground_motion::Spectrum;
use crate::model::Block;

fn numbers(all: impl IntoIterator<Item = f64>) -> Json {
    all.into_iter().map(number).collect()
}

/// All that another program needs to build the same model.
fn model(block: &Block, own: &Inelastic) -> Json {
    let place = |at: Point| numbers([at.x, at.y]);
    let floor = |own: &Storey| json!({ "height_m": number(own.height), "mass_kg": number(own.mass), "inertia_kg_m2": number(own.inertia), "centre_m": place(own.centre), "corners_m": own.bounds.map(place) });
    let spring = |(at, spring): (usize, &Spring)| {
        let kilo = |si: f64| number(si / 1e3);
        let mut whole = match spring.law {
            Law::Elastic(stiffness) => json!({ "stiffness_kn_m": kilo(stiffness) }),
            Law::Peaked(own) => {
                json!({ "displacement_m": numbers(own.0.map(|own| own.0)), "force_kn": own.0.map(|own| kilo(own.1)) })
            }
            Law::Link { stiffness, strength, hardening, support } => {
                json!({ "stiffness_kn_m": kilo(stiffness), "yield_kn": kilo(strength), "hardening_kn_m": kilo(hardening), "support_kn_m": kilo(support) })
            }
            Law::Damper { coefficient, support } => {
                json!({ "coefficient_kn_s_m": kilo(coefficient), "support_kn_m": kilo(support) })
            }
        };
        let part = own.parts.get(at);
        (whole["element"], whole["behaviour"]) =
            (json!(part.map(|own| &own.name)), part.map_or(json!("p-delta"), |own| json!(own.behaviour)));
        (whole["storey"], whole["at_m"], whole["along"]) =
            (json!(spring.storey + 1), place(spring.at), place(spring.along));
        whole
    };
    json!({
        "block": block.id,
        "twists": own.model.can_twist,
        "periods_s": { "x": number(own.sways[0].period), "y": number(own.sways[1].period) },
        "shapes": { "x": numbers(own.sways[0].shape.clone()), "y": numbers(own.sways[1].shape.clone()) },
        "floors": own.model.storeys.iter().map(floor).collect::<Json>(),
        "springs": own.model.springs.iter().enumerate().map(spring).collect::<Json>(),
    })
}

pub fn pushover(outcome: &Outcome, found: &Pushover, notes: &Notes) -> Json {
    let localizer = localizer();
    let mut curves = pushover::curves(outcome, found).objects(&localizer);
    for (object, (own, curve)) in
        curves.iter_mut().zip(found.blocks.iter().flat_map(|own| own.curves.iter().map(move |curve| (own, curve))))
    {
        object.insert("targets".to_owned(), pushover::targets([curve].into_iter()).json(&localizer));
        object.insert(
            "events".to_owned(),
            pushover::events(own, curve.events.iter().map(|own| (curve.direction, own))).json(&localizer),
        );
    }
    let body: Json = json!({
        "safety_index": found.index().map(number),
        "linear_safety_index": number(outcome.safety_index()),
        "limits": localizer.plain(&"text.pushover-limits".into()),
        "curves": curves,
        "models": found.blocks.iter().map(|own| model(&outcome.building.blocks[own.block], &own.springs)).collect::<Json>(),
    });
    envelope(body, notes, &localizer)
}

fn scaled(pairs: &[Pair], own: &Scaling, localizer: &Localizer) -> Json {
    json!({
        "factors": time_history::factors(pairs, own).json(localizer),
        "periods_s": numbers(own.periods.iter().map(|own| own.value)),
        "target_g": numbers(own.target.clone()),
        "mean_g": numbers(own.mean.clone()),
    })
}

pub fn history(outcome: &Outcome, pairs: &[Pair], found: &History, notes: &Notes) -> Json {
    let localizer = localizer();
    let block = |(block, own): (&Block, &BlockHistory)| {
        json!({
            "id": block.id,
            "scaling": scaled(pairs, &own.scaling, &localizer),
            "rayleigh": { "mass": number(own.rayleigh[0]), "stiffness": number(own.rayleigh[1]) },
            "runs": time_history::runs(pairs, own).json(&localizer),
            "checks": own.checks.iter().map(|check| one_check(check, &localizer)).collect::<Json>(),
            "model": model(block, &own.springs),
        })
    };
    envelope(
        json!({ "verdict": found.verdict(), "blocks": outcome.building.blocks.iter().zip(&found.0).map(block).collect::<Json>() }),
        notes,
        &localizer,
    )
}

pub fn scaling(outcome: &Outcome, pairs: &[Pair], all: &[Scaling], notes: &Notes) -> Json {
    let localizer = localizer();
    let blocks = outcome
        .building
        .blocks
        .iter()
        .zip(all)
        .map(|(block, own)| json!({ "id": block.id, "scaling": scaled(pairs, own, &localizer) }));
    envelope(json!({ "blocks": blocks.collect::<Json>() }), notes, &localizer)
}

pub fn spectrum(own: &Spectrum, notes: &Notes) -> Json {
    let body = json!({
        "component": own.component,
        "step_s": number(own.step.value),
        "duration_s": number(own.duration.value),
        "damping_pct": number(100.0 * own.damping),
        "pga_g": number(own.peak),
        "periods_s": numbers(own.ordinates.iter().map(|own| own.0.value)),
        "sa_g": numbers(own.ordinates.iter().map(|own| own.1)),
    });
    envelope(body, notes, &localizer())
}
