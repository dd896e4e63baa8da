//! One member of any shape, checked or designed.

use super::clauses::DESIGN;
use super::sheet::{Drawing, Figure, Sheet};
use super::{beam, column, footing, slab, wall};
use crate::assess::checks::check::{CheckKind, Checks, Status};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::base::message::{Message, msg};
use crate::base::units::{Force, Moment};
use crate::codes::e060::{self, Detailing};
use crate::model::members::{Basis, Member, Shape};
use crate::model::{Direction, Spot};

/// A member after its calculation.
#[derive(Clone, Debug)]
pub struct Worked {
    /// With what was designed for it.
    pub member: Member,
    pub designed: bool,
    pub status: Status,
    pub figures: Vec<Figure>,
    pub drawing: Option<Drawing>,
    pub limits: Vec<Limit>,
    pub(super) strengths: Option<[Moment; 2]>,
    pub(super) hinge: Option<(f64, Force)>,
}

impl Worked {
    /// A wall's Mn under its least load, and its Vn, if its steel is known.
    pub fn wall_strengths(&self) -> Option<(Moment, Force)> {
        Some((self.strengths?[1], self.hinge?.1))
    }

    /// Whether it resists the earthquake, and some of its steel is unknown.
    pub fn is_unexamined(&self) -> bool {
        match &self.member.shape {
            Shape::Beam(beam) => beam.cage.bars.iter().any(Option::is_none) || beam.cage.hoops.is_none(),
            Shape::Column(column) => column.cage.bars[0].is_none() || column.cage.hoops.is_none(),
            Shape::Wall(_) => self.strengths.and(self.hinge).is_none(),
            Shape::Slab(_) | Shape::Footing(_) => false,
        }
    }
}

fn verify(shape: &Shape, basis: &Basis, sheet: &mut Sheet<'_>) {
    match shape {
        Shape::Beam(beam) => beam::verify(beam, basis, sheet),
        Shape::Column(column) => column::verify(column, basis, sheet),
        Shape::Wall(wall) => wall::verify(wall, basis, sheet),
        Shape::Slab(slab) => slab::verify(slab, basis, sheet),
        Shape::Footing(footing) => footing::verify(footing, basis, sheet),
    }
    if basis.detailing != Detailing::None {
        let (rule, min) = match shape {
            Shape::Wall(wall) if wall.limited => {
                ((CheckKind::ConcreteGrade, "E.060-2009 art. 21.10.1"), e060::MIN_STRENGTH)
            }
            _ => ((CheckKind::ConcreteGrade, "E.060-2009 art. 21.3.2"), e060::MIN_SEISMIC_STRENGTH),
        };
        match sheet.unknown.clone() {
            Some(missing) => _ = sheet.checks.skip(rule, sheet.spot.clone(), missing),
            None => sheet.at_most(rule, ("f'~c,min~", min), ("f'~c~", basis.grades.fc)),
        }
    }
    match (basis.grades.plain, basis.is_new) {
        (true, true) => sheet.fails((CheckKind::Anchorage, "E.060-2009 art. 3.5.4"), "remark.plain-bars"),
        (true, false) => sheet.lacks((CheckKind::Anchorage, "E.060-2009 art. 12.2"), "missing.plain-bars"),
        (false, _) => {}
    }
}

/// The best that can be done for what is not given, which may still fail. Nothing if there is nothing to choose.
fn complete(shape: &Shape, basis: &Basis) -> Option<Shape> {
    match shape {
        Shape::Beam(beam) => beam::complete(beam, basis).map(Shape::Beam),
        Shape::Column(column) => column::complete(column, basis).map(Shape::Column),
        Shape::Wall(wall) => wall::complete(wall, basis).map(Shape::Wall),
        Shape::Slab(slab) => slab::complete(slab, basis).map(Shape::Slab),
        Shape::Footing(footing) => footing::complete(footing, basis).map(Shape::Footing),
    }
}

/// A design is kept only if it fails none of the checks, so no figure of a failed one is shown.
pub fn work(mut member: Member, direction: Option<Direction>, unknown: Option<Message>, checks: &mut Checks) -> Worked {
    let spot = Spot { level: member.level, direction, element: Some(member.id.clone()) };
    let first = checks.count();
    let mut sheet = Sheet::new(checks, spot.clone(), unknown.clone());
    let chosen = member.basis.is_new.then(|| complete(&member.shape, &member.basis)).flatten();
    verify(chosen.as_ref().unwrap_or(&member.shape), &member.basis, &mut sheet);
    let mut failing: Vec<CheckKind> =
        sheet.checks.since(first).iter().filter(|check| check.status == Status::Fail).map(|check| check.kind).collect();
    let designed = chosen.is_some() && failing.is_empty();
    match chosen {
        Some(shape) if designed => member.shape = shape,
        Some(_) => {
            failing.sort_unstable();
            failing.dedup();
            let margin = sheet.margin;
            sheet = Sheet { margin, ..Sheet::new(checks, spot.clone(), unknown) };
            sheet.checks.truncate(first);
            verify(&member.shape, &member.basis, &mut sheet);
            sheet.fails(DESIGN, msg!("remark.no-design", failing = failing));
        }
        None => {}
    }
    let status = sheet.checks.since(first).iter().map(|check| check.status).max().unwrap_or(Status::NotChecked);
    let Sheet { figures, drawing, margin, brittle, strengths, hinge, .. } = sheet;
    let along = |axis: usize| Spot { direction: Some(Direction::of_axis(axis)), ..spot.clone() };
    let brittle = (0..2).filter_map(|axis| Some(Limit::local(brittle[axis]?, Mechanism::BrittleShear, along(axis))));
    let limits = margin
        .map(|(index, mechanism)| Limit::local(index, mechanism, spot.clone()))
        .into_iter()
        .chain(brittle)
        .collect();
    Worked { member, designed, status, figures, drawing, limits, strengths, hinge }
}
