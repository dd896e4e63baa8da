//! Adobe walls: geometry, density and stresses. E.080.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::assess::demand::system;
use crate::base::message::msg;
use crate::base::units::{Area, Force, Stress, Value, m, ratio};
use crate::base::working::step;
use crate::codes::e030::{Profile, System};
use crate::codes::e070::MODERATE_SHARE;
use crate::codes::e080;
use crate::model::{Direction, Level, Masonry, Role, Spot, WallClass};

const STOREYS: Rule = (CheckKind::AdobeStoreys, "E.080-2017 art. 4.2");
const SOIL: Rule = (CheckKind::System, "E.030-2026 art. 22");
const THICKNESS: Rule = (CheckKind::AdobeThickness, "E.080-2017 art. 6");
const HEIGHT: Rule = (CheckKind::AdobeHeight, "E.080-2017 art. 6");
const SPAN: Rule = (CheckKind::AdobeSpan, "E.080-2017 art. 6");
const OPENING: Rule = (CheckKind::AdobeOpening, "E.080-2017 art. 6");
const REINFORCEMENT: Rule = (CheckKind::AdobeReinforcement, "E.080-2017 art. 6");
const DENSITY: Rule = (CheckKind::AdobeDensity, "E.080-2017 art. 6.8");
const COMPRESSION: Rule = (CheckKind::AdobeCompression, "E.080-2017 art. 8, 9");
const SHEAR: Rule = (CheckKind::AdobeShear, "E.080-2017 art. 8, 9");

fn geometry(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let (block, wall) = (subject.block, &subject.block.walls[index]);
    let height = block.storey(wall.level).clear_height;
    let thickness = wall.thickness;
    let span = block.braced_span(index).unwrap_or(wall.length);
    let min = Value::section(e080::MIN_THICKNESS);
    let provided = Value::section(thickness);
    checks.compare(THICKNESS, Spot::wall(wall), (min, provided), || vec![step!("e~min~" = min), step!("e" = provided)]);
    let tallest = e080::max_height(span, height, thickness);
    checks.compare(HEIGHT, Spot::wall(wall), (height, tallest.result), || vec![step!("H" = height), tallest.step()]);
    let longest = e080::max_span(height, thickness);
    checks
        .compare(SPAN, Spot::wall(wall), (span, longest.result), || vec![step!("L" = span), longest.step()])
        .unless_missing(block.braced_span(index).is_none().then(|| "missing.braces".into()));
    checks.holds(
        REINFORCEMENT,
        Spot::wall(wall),
        wall.confinement.is_some(),
        msg!("remark.adobe-reinforcement", has = wall.confinement.is_some()),
    );
    if wall.pier.is_some() {
        let narrowest = e080::min_pier(thickness);
        checks.compare(OPENING, Spot::wall(wall), (narrowest.result, wall.length), || {
            vec![narrowest.step(), step!("b" = wall.length)]
        });
    }
}

fn stresses(subject: &Subject<'_>, index: usize, masonry: &Masonry, checks: &mut Checks, limits: &mut Vec<Limit>) {
    let wall = &subject.block.walls[index];
    let forces = &subject.demand.walls[index];
    let factor = e080::safety_factor(masonry.is_tested());
    // `max` is what the force may be, where it is not known.
    let mut compare = |rule: Rule, (force, max): (Force, Force), strength: Stress| {
        let stress = e080::stress(force, wall.length, wall.thickness);
        let allowed = e080::allowable_stress(wall.condition.strength * strength, factor);
        let is_open = stress.result <= allowed.result && max / wall.area() > allowed.result;
        checks
            .compare(rule, Spot::wall(wall), (stress.result, allowed.result), || vec![stress.step(), allowed.step()])
            .unless_missing(
                unknown_strength(subject.building.material(wall.material)).or(is_open.then(|| "missing.pm".into())),
            );
        ratio(allowed.result, stress.result)
    };
    compare(COMPRESSION, forces.service_bounds(&subject.building.site), masonry.fm);
    // Beside fired masonry or concrete the analysis has E.030's earthquake, which is brought back to E.080's.
    let action = &subject.demand.actions[wall.direction];
    let level = subject.block.adobe_coefficient(&subject.building.site)
        * ratio(subject.demand.weight(), action.statics.base_shear);
    let shear = level * forces.ve / MODERATE_SHARE;
    limits.push(Limit::local(compare(SHEAR, (shear, shear), masonry.vm), Mechanism::Cracking, Spot::wall(wall)));
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>) {
    let Subject { building, block, demand, .. } = subject;
    let adobe = || {
        block.walls.iter().enumerate().filter_map(|(index, wall)| {
            Some((index, wall, building.material(wall.material).masonry().filter(|masonry| masonry.is_adobe())?))
        })
    };
    let Some(storeys) = adobe().map(|(_, wall, _)| wall.level.number()).max() else { return };
    for (index, _, masonry) in adobe() {
        geometry(subject, index, checks);
        stresses(subject, index, masonry, checks, limits);
    }
    let [count, max] = [storeys.max(block.storeys.len()), e080::max_storeys(building.site.zone)]
        .map(|count| Value::number(count as f64, 0));
    checks.compare(STOREYS, Spot::default(), (count, max), || vec![step!("N" = count), step!("N~max~" = max)]);
    if building.site.soil >= Profile::S4 {
        checks.holds(SOIL, Spot::default(), false, msg!("remark.adobe-on-soft-soil"));
    }
    if adobe().count() < block.walls.len() {
        checks.skip((CheckKind::System, "E.080-2017"), Spot::default(), "missing.mixed-with-adobe");
    }
    let openings = block
        .plan
        .iter()
        .flat_map(|plan| &plan.panels)
        .filter(|panel| building.material(panel.material).masonry().is_some_and(Masonry::is_adobe));
    for (panel, whole) in openings
        .filter_map(|panel| if let Role::Opening(_) = panel.role { Some((panel, block.bay_of(panel)?)) } else { None })
    {
        let spot = Spot { level: Some(panel.level), direction: None, element: Some(panel.id()) };
        let width = m(panel.axis.length());
        let widest = e080::max_opening(whole);
        checks.compare(OPENING, spot, (width, widest.result), || vec![step!("a" = width), widest.step()]);
    }
    let is_of_adobe = |direction: &Direction| {
        demand.actions[*direction].resistance.system == System::Adobe
            || system::prevails(block, Level(0), *direction, |wall| wall.class() == WallClass::Adobe)
    };
    for direction in Direction::BOTH.into_iter().filter(is_of_adobe) {
        let spot = Spot::storey(Level(0), direction);
        let Some(floor) = block.storey(Level(0)).area else {
            checks.skip(DENSITY, spot, "missing.area");
            continue;
        };
        let walls: Area = block.walls_on(Level(0)).map(|(_, wall)| wall.share_along(direction) * wall.area()).sum();
        let required = Value::percent(block.adobe_use(&building.site).1, 1);
        let provided = e080::density(walls, floor);
        checks
            .compare(DENSITY, spot, (required, provided.shown()), || vec![step!("d~min~" = required), provided.step()]);
    }
}
