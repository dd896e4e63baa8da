//! The results of jacks set in a wall.

use super::bar_chart::results_chart;
use crate::base::units::{Style, Value};
use crate::field::masonry::flat_jack::{Panel, Slot};
use crate::field::masonry::jack::{Mode, Survey};
use crate::report::chart::{Axis, Plot};
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::{Colour, Point, Scene};
use crate::report::writer::Writer;

pub fn write(out: &mut Writer<'_>, survey: &Survey) {
    out.explain("method.jack");
    let pushes = Records::of(&survey.pushes)
        .both("id", "col.location", |push| &push.id)
        .both("material", "col.material", |push| push.material.clone())
        .both("test", "col.test", |push| push.mode)
        .shown("col.pressure", |push| push.gauge.map(|gauge| gauge.0))
        .shown("col.piston", |push| push.gauge.map(|gauge| Value::section(gauge.1)))
        .both("force_kn", "col.force", |push| push.force)
        .both("area_cm2", "col.area", |push| Value::small_area(push.area))
        .both("normal_stress_mpa", "col.normal-stress", |push| push.normal_stress)
        .both("stress_mpa", "col.stress", |push| push.stress())
        .done();
    out.listing("locations", "caption.jack", &pushes);
    let joints = Records::of(&survey.joints)
        .both("id", "col.location", |joint| &joint.id)
        .both("cohesion_mpa", "col.cohesion", |joint| joint.cohesion)
        .both("friction", "col.friction", |joint| joint.friction)
        .done();
    out.listing("joints", "caption.joints", &joints);
    if survey.joints.iter().any(|joint| joint.friction.is_some()) {
        out.figure("caption.coulomb", |localizer| coulomb_lines(survey, localizer));
    }
}

fn coulomb_lines(survey: &Survey, localizer: &Localizer) -> Scene {
    let shoves = |id: Option<&str>| -> Vec<Point> {
        let pushes =
            survey.pushes.iter().filter(|push| push.mode == Mode::Shove && id.is_none_or(|id| *push.id == *id));
        pushes
            .filter_map(|push| Some((localizer.amount(push.normal_stress?), localizer.amount(push.stress()))))
            .collect()
    };
    let mut plot = Plot::new(
        Axis::linear(
            localizer.titled("col.normal-stress", Style::Stress),
            shoves(None).iter().map(|point| point.0).chain([0.0]),
        ),
        Axis::linear(localizer.titled("τ", Style::Stress), shoves(None).iter().map(|point| 1.1 * point.1).chain([0.0])),
    );
    for (index, joint) in survey.joints.iter().enumerate() {
        let of_joint = shoves(Some(&joint.id));
        if let Some(friction) = joint.friction {
            let ends = [0.0, of_joint.iter().map(|point| point.0).fold(0.0, f64::max)];
            plot.line(
                ends.map(|normal| (normal, localizer.amount(joint.cohesion) + friction * normal)),
                Colour::series(index).pen(1.2),
            );
        }
        let key = plot.dots(of_joint, Colour::series(index));
        plot.name(key, localizer.show(&joint.id));
    }
    plot.finish()
}

pub fn single_flat(out: &mut Writer<'_>, slots: &[Slot]) {
    out.explain("method.flatjack");
    let records = Records::of(slots)
        .both("id", "col.location", |slot| &slot.id)
        .both("material", "col.material", |slot| slot.material.clone())
        .both("pressure_mpa", "col.pressure", |slot| slot.pressure)
        .both("km", "K~m~", |slot| slot.km)
        .both("ka", "K~a~", |slot| slot.ka)
        .both("stress_mpa", "col.stress", |slot| slot.stress())
        .done();
    out.listing("locations", "caption.flatjack", &records);
    results_chart(out, "col.stress", slots.iter().map(|slot| (&slot.id, slot.stress())));
}

pub fn double_flat(out: &mut Writer<'_>, panels: &[Panel]) {
    out.explain("method.double-flatjack");
    let records = Records::of(panels)
        .both("id", "col.location", |panel| &panel.id)
        .both("material", "col.material", |panel| panel.material.clone())
        .both("strength_mpa", "col.peak", |panel| panel.peak)
        .both("failed", "col.softened", |panel| panel.failed)
        .both("modulus_mpa", "E~m~", |panel| panel.modulus)
        .keyed("strains", |panel| panel.curve.iter().map(|point| point.0).collect::<Vec<f64>>())
        .keyed("stresses_mpa", |panel| panel.curve.iter().map(|point| point.1).collect::<Vec<_>>())
        .done();
    out.listing("locations", "caption.double-flatjack", &records);
    for some in panels.chunks(6) {
        out.figure("caption.stress-strain", |localizer| {
            let points = |panel: &Panel| -> Vec<Point> {
                panel.curve.iter().map(|(strain, stress)| (1e3 * strain, localizer.amount(*stress))).collect()
            };
            let all = || some.iter().flat_map(points).chain([(0.0, 0.0)]);
            let mut plot = Plot::new(
                Axis::linear(localizer.heading("ε (mm/m)"), all().map(|point| point.0)),
                Axis::linear(localizer.titled("col.stress", Style::Stress), all().map(|point| point.1)),
            );
            some.iter()
                .enumerate()
                .for_each(|(index, panel)| plot.series(index, points(panel), localizer.show(&panel.id)));
            plot.finish()
        });
    }
}
