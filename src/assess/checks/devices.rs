//! Dissipators in the linear analysis: what they take, and their checks.

use std::f64::consts::TAU;

use super::check::{CheckKind, Checks};
use super::limit::{Limit, Mechanism};
use super::subject::Subject;
use crate::assess::Demand;
use crate::base::message::{Notes, msg};
use crate::base::units::{Force, Length, Quantity, Value, m, mm, ratio};
use crate::base::working::step;
use crate::codes::dissipators::ShearLink;
use crate::model::{Block, Device, Direction, Dissipator, ElementId, Spot, Support};

const CATALOGUE: &str = "SLB, Hurtado 2008";

#[derive(Clone, Copy, Debug)]
pub struct Duty {
    /// Under the reduced earthquake, which a link must take without yielding.
    pub design: Force,
    /// At the storey's inelastic drift.
    pub displacement: Length,
    pub force: Force,
}

pub fn spot(device: &Device) -> Spot {
    Spot {
        element: Some(ElementId::Device(device.name.clone())),
        ..Spot::storey(device.level, Direction::nearest(device.axis))
    }
}

/// For each of a block's devices.
pub fn duties(block: &Block, demand: &Demand) -> Vec<Duty> {
    let Some((plan, analysis)) = block.plan.as_deref().zip(demand.analysis.as_ref()) else { return Vec::new() };
    let mut struts = analysis.struts.iter().skip(plan.struts().count() + plan.braces.len());
    let duty = |device: &Device| {
        let direction = Direction::nearest(device.axis);
        let height = block.storey(device.level).height;
        let drift = demand.actions[direction].drifts[device.level.0] * height;
        match &device.dissipator {
            Dissipator::Link(link, _) => {
                let (run, first) = (device.axis.length(), device.stiffness().unwrap_or_default());
                let after = ratio(device.support_stiffness, device.support_stiffness + link.hardening);
                let force =
                    (first * drift).min(link.strength + link.hardening * after * (drift - link.strength / first));
                let design = struts.next().copied().unwrap_or_default() * (run / run.hypot(height.value));
                let displacement = drift - force / device.support_stiffness;
                Duty { design, displacement, force: link.force_at(displacement) }
            }
            Dissipator::Damper(viscosity, _) => {
                let frequency = TAU / analysis.damping[direction].period.value;
                let displacement = drift * (device.viscosity(frequency) / viscosity.value).sqrt();
                let force = Force::from_si(viscosity.value * frequency * displacement.value);
                Duty { design: force, displacement, force }
            }
        }
    };
    plan.devices.iter().map(duty).collect()
}

/// Against the maker's limits.
pub fn check_link(link: &ShearLink, spot: &Spot, (displacement, force): (Length, Force), checks: &mut Checks) {
    let [moved, max] = [displacement, link.max_displacement].map(Value::displacement);
    checks.compare((CheckKind::LinkForce, CATALOGUE), spot.clone(), (force, link.max_force), || {
        vec![step!("d" = moved), step!("F" = force), step!("F~max~" = link.max_force)]
    });
    checks.compare((CheckKind::LinkDisplacement, CATALOGUE), spot.clone(), (moved, max), || {
        vec![step!("d" = moved), step!("D~a~" = max)]
    });
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>, notes: &mut Notes) {
    /// Under this many yield displacements, or this stroke, a device spends little energy. Assumed.
    const MIN_DUCTILITY: f64 = 4.0;
    const MIN_STROKE: Length = mm(5.0);
    let block = subject.block;
    let mut idle: Vec<&str> = Vec::new();
    let Some(plan) = block.plan.as_deref().filter(|plan| !plan.devices.is_empty()) else { return };
    for (device, duty) in plan.devices.iter().zip(duties(block, subject.demand)) {
        let spot = spot(device);
        let (max, min) = match &device.dissipator {
            Dissipator::Link(link, _) => {
                checks.compare((CheckKind::LinkYield, CATALOGUE), spot.clone(), (duty.design, link.strength), || {
                    vec![step!("V~u~" = duty.design), step!("F~y~" = link.strength)]
                });
                limits.push(Limit::local(ratio(link.strength, duty.design), Mechanism::Link, spot.clone()));
                check_link(link, &spot, (duty.displacement, duty.force), checks);
                (link.max_force, MIN_DUCTILITY * link.at_yield())
            }
            Dissipator::Damper(..) => (duty.force, MIN_STROKE),
        };
        if let Support::Chevron(tube) = device.support {
            let half = m(device.axis.length() / 2.0);
            let leg = half.hypot(block.storey(device.level).height);
            super::braces::check_tube(tube, leg, max / 2.0 * ratio(leg, half), &spot, checks);
        }
        if duty.displacement < min && !idle.contains(&&*device.name) {
            idle.push(&device.name);
        }
    }
    checks.skip((CheckKind::Dissipators, "ASCE 7 ch. 18"), Spot::default(), "missing.dissipators");
    if !idle.is_empty() {
        notes.warn(msg!("warning.too-stiff-for-dissipators", names = idle));
    }
}
