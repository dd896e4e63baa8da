//! Concrete members and footings: checked with the steel that they have, or designed where they are new. E.060 and E.050.

mod beam;
mod column;
mod footing;
mod foundations;
mod frames;
mod hoops;
mod interaction;
mod pressure;
mod sheet;
mod slab;
mod wall;
mod walls;

pub use column::strengths as column_strengths;
pub use footing::strap;
pub use sheet::{Drawing, Figure};

use super::check::{CheckKind, Checks, Spot, Status};
use crate::assess::Subject;
use crate::assess::capacity::index::Limit;
use crate::base::message::{Message, Notes, msg};
use crate::base::units::{Force, Moment};
use crate::codes::e060::{self, Detailing, Grades};
use crate::codes::e070;
use crate::model::members::{Basis, Member, Shape};
use crate::model::{Direction, MaterialId};
use sheet::{Rule, Sheet};

const DESIGN: Rule = (CheckKind::Design, "E.060-2009");
const FLEXURE: Rule = (CheckKind::Flexure, "E.060-2009 art. 10.2");
const SHEAR: Rule = (CheckKind::Shear, "E.060-2009 art. 11.1");
const DEFLECTION: Rule = (CheckKind::Deflection, "E.060-2009 art. 9.6");
const MIN_STEEL: Rule = (CheckKind::MinSteel, "E.060-2009 art. 10.5");
const MAX_STEEL: Rule = (CheckKind::MaxSteel, "E.060-2009 art. 10.3.4");
const BAR_SPACING: Rule = (CheckKind::BarSpacing, "E.060-2009 art. 7.6");

/// A member after its calculation.
#[derive(Clone, Debug)]
pub struct Worked {
    /// With what was designed for it.
    pub member: Member,
    pub designed: bool,
    pub status: Status,
    pub figures: Vec<Figure>,
    pub drawing: Option<Drawing>,
    pub limit: Option<Limit>,
    strengths: Option<[Moment; 2]>,
    hinge: Option<(f64, Force)>,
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
    let spot = Spot { level: member.level, direction, element: Some(member.name.clone()) };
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
    let Sheet { figures, drawing, margin, strengths, hinge, .. } = sheet;
    let limit = margin.map(|(index, mechanism)| Limit::local(index, mechanism, spot));
    Worked { member, designed, status, figures, drawing, limit, strengths, hinge }
}

/// A block's members as they are worked.
struct Job<'a> {
    subject: &'a Subject<'a>,
    checks: &'a mut Checks,
    notes: &'a mut Notes,
    done: Vec<Worked>,
}

impl Job<'_> {
    fn work(&mut self, mut member: Member, direction: Option<Direction>, lacking: Option<Message>) -> &Worked {
        let material = member.material.map(|id: MaterialId| self.subject.building.material(id));
        if let Some(concrete) = material.and_then(|material| material.concrete()) {
            member.basis.grades = Grades { fc: concrete.fc, ..member.basis.grades };
        }
        let unknown = material.and_then(crate::assess::unknown_strength).or(lacking);
        self.done.push_mut(work(member, direction, unknown, self.checks))
    }

    /// The share of the severe earthquake that concrete takes in a building of confined masonry. E.070 art. 25.1.
    fn quake_share(&mut self, direction: Direction) -> f64 {
        if self.subject.demand.actions[direction].resistance.system != crate::codes::e030::System::ConfinedMasonry {
            return 1.0;
        }
        self.notes.assume("assumed.moderate-for-concrete");
        e070::MODERATE_SHARE
    }
}

/// The concrete walls, which the storeys' strength needs first. It sets the strength of those whose steel is given.
pub fn check_walls(
    subject: &Subject<'_>,
    checks: &mut Checks,
    notes: &mut Notes,
) -> (Vec<Worked>, Vec<(usize, Force)>) {
    let mut job = Job { subject, checks, notes, done: Vec::new() };
    let strengths = walls::check(&mut job);
    (job.done, strengths)
}

/// Frames, foundations and the members that the block lists with their own loads.
pub fn check_rest(
    subject: &Subject<'_>,
    done: Vec<Worked>,
    posts: &[Member],
    checks: &mut Checks,
    notes: &mut Notes,
) -> Vec<Worked> {
    let mut job = Job { subject, checks, notes, done };
    let columns = frames::check(&mut job);
    foundations::check(&mut job, &columns);
    for member in subject.block.members.iter().chain(posts) {
        let mut member = member.clone();
        if let Shape::Footing(footing) = &mut member.shape {
            footing.soil = footing.soil.or(subject.building.site.ground);
        }
        job.work(member, None, None);
    }
    let has_slabs = subject.block.levels().any(|level| !subject.block.is_flexible(level));
    if has_slabs && !subject.block.members.iter().any(|member| matches!(member.shape, Shape::Slab(_))) {
        job.checks.skip((CheckKind::Slabs, "E.060-2009"), Spot::default(), "missing.slabs");
    }
    job.done
}
