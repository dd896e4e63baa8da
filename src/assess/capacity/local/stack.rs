//! A wall whose top no floor holds, with the walls like it that stand on it. Every constant here is assumed.

use super::leaf::Leaf;
use super::rating::{Rating, Shaking};
use super::reinforcement::Bracing;
use crate::analysis::mechanisms::{Body, Pull, Restraint, Top};
use crate::assess::checks::local_mechanism::LocalKind;
use crate::base::units::{Force, Length, LineLoad, Stress, cm, kn, ratio};

/// The width over the height of the wedge that a wall tears from a cross wall: 30°.
const WEDGE: f64 = 0.577;
/// Of joists built into a wall, and how far they slide before they lose their seat.
const JOIST_FRICTION: f64 = 0.3;
const SEAT: Length = cm(10.0);
/// How far a tie stretches before it or its anchor fails.
const STRETCH: Length = cm(4.0);
/// The rotation at which columns, posts and reinforced faces are lost.
const DUCTILE_ROTATION: f64 = 0.04;
/// Geogrid stretches far more than steel in concrete does.
const GEOGRID_ROTATION: f64 = 0.10;

/// The cross walls that are toothed into a wall.
#[derive(Clone, Copy, Debug)]
pub struct Cross {
    /// Over the wall's whole length.
    pub count: f64,
    /// Of each unit of their face.
    pub weight: Stress,
    pub length: Length,
}

/// What stands on one hinge, and what holds it back.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stack {
    body: Body,
    height: Length,
    toothing: Pull,
    joists: Pull,
    ties: Pull,
    beams: Pull,
}

/// The wall at the foot of a stack.
#[derive(Clone, Copy, Debug)]
pub struct Loose {
    pub leaf: Leaf,
    pub length: Length,
    /// To the floor or roof over it.
    pub rise: Length,
    /// From that floor or roof alone.
    pub load: Force,
    pub cross: Option<Cross>,
    pub has_corner: bool,
    pub tie: Force,
    pub bracing: Bracing,
}

impl Stack {
    /// With a share of another, at the same level.
    pub fn with(self, other: &Self, share: f64) -> Self {
        self.under(other, share, Length::default())
    }

    fn under(self, over: &Self, share: f64, rise: Length) -> Self {
        let pull = |own: Pull, over: Pull| own.with(over, share, rise.value);
        Self {
            body: self.body + over.body.times(share).raised(rise.value),
            height: self.height.max(rise + over.height),
            toothing: pull(self.toothing, over.toothing),
            joists: pull(self.joists, over.joists),
            ties: pull(self.ties, over.ties),
            beams: pull(self.beams, over.beams),
        }
    }

    fn is_empty(&self) -> bool {
        self.body.weight() <= 0.0
    }
}

impl Loose {
    /// A rectangle, under whatever stands on it.
    pub fn stack(&self, over: &Stack) -> Stack {
        let own = self.leaf.weight * self.length * self.leaf.height;
        let body =
            Body::wall(own.value, 0.0, self.leaf.height.value) + Body::load(self.load.value, 0.0, self.rise.value);
        self.stack_of(body, over)
    }

    pub fn stack_of(&self, body: Body, over: &Stack) -> Stack {
        let (leaf, rise) = (&self.leaf, self.rise.value);
        let toothing = self.cross.map_or(kn(0.0), |cross| cross.count * leaf.toothing(cross.weight));
        // A light roof only rests on the wall, and sways with it.
        let joists = if over.is_empty() { kn(0.0) } else { JOIST_FRICTION * self.load };
        let beams = (self.bracing.beam + leaf.cover_sideways()) * self.length * leaf.height / 2.0;
        let own = Stack {
            body,
            height: self.rise,
            toothing: Pull::at(toothing.value, leaf.height.value / 3.0),
            joists: Pull::at(joists.value, rise),
            ties: Pull::at(self.tie.value, rise),
            beams: Pull::at(beams.value, leaf.height.value),
        };
        own.under(over, 1.0, self.rise)
    }

    /// The first of its ways to tip. Ties, beams, columns and covers count if `is_strengthened`.
    fn tipping(&self, shaking: &Shaking, kind: LocalKind, stack: &Stack, is_strengthened: bool) -> Rating {
        let (leaf, height) = (&self.leaf, stack.height);
        let arm = leaf.arm(kn(stack.body.weight() / 1e3) / self.length);
        let body = stack.body.at_arm(arm.value);
        let sliding = |pull: Pull, by: Length| Restraint { moment: pull.moment, rotation: ratio(by, height) };
        // A cover is taken to be half anchored at the foot.
        let foot = (self.bracing.columns * leaf.height * leaf.height + leaf.cover) * self.length / 2.0;
        let counted =
            |restraint: Restraint| Restraint { moment: f64::from(is_strengthened) * restraint.moment, ..restraint };
        let rotation = if leaf.masonry.is_adobe() { GEOGRID_ROTATION } else { DUCTILE_ROTATION };
        let restraints = [
            counted(sliding(stack.ties, STRETCH)),
            counted(Restraint { moment: foot.value + stack.beams.moment, rotation }),
            sliding(stack.joists, SEAT),
            sliding(stack.toothing, leaf.overlap()),
        ];
        let mut first = shaking.best(kind, body.stages(&restraints));
        let Some(cross) = self.cross else { return first };

        // Where the crack is not at the joint, the toothing does not slide.
        let untoothed = &restraints[..3];
        let width = (WEDGE * height).min(cross.length);
        let wedges = Body::wedge(cross.weight.value, 2.0 * arm.value, width.value, height.value).times(cross.count);
        first = first.and(shaking.best(LocalKind::CompositeOverturning, (body + wedges).stages(untoothed)));
        if height > self.rise {
            return first;
        }
        if leaf.bay.is_some() {
            let arches = Leaf { frame: None, ..*leaf };
            let ways = body.stages(untoothed).flat_map(|way| {
                [way].into_iter().chain(arches.level_arches().flat_map(move |arch| [arch, way.beside(&arch)]))
            });
            first = first.and(shaking.best(LocalKind::HorizontalBending, ways));
        }
        if self.has_corner {
            let load = self.load / self.length;
            let corner = Body::corner(leaf.weight.value, load.value, 2.0 * arm.value, width.value, height.value);
            // It has the restraint of the length that it takes from each wall, along the bisector.
            let share = std::f64::consts::SQRT_2 * ratio(width, self.length);
            let held = [restraints[0], restraints[1]].map(|whole| Restraint { moment: share * whole.moment, ..whole });
            first = first.and(shaking.best(LocalKind::Corner, corner.stages(&held)));
        }
        first
    }

    /// What holds its top is worth no more than the panel under it, and never less than nothing.
    pub fn rate(&self, shaking: &Shaking, kind: LocalKind, stack: &Stack) -> Rating {
        let bare = self.tipping(shaking, kind, stack, false);
        if stack.ties.moment + stack.beams.moment + self.bracing.columns.value + self.leaf.cover.value <= 0.0 {
            return bare;
        }
        let own = self.leaf.weight * self.leaf.height;
        let load = (kn(stack.body.weight() / 1e3) / self.length - own).max(LineLoad::default());
        bare.or(self.tipping(shaking, kind, stack, true).and(self.leaf.spanning(shaking, load, Top::Pinned)))
    }
}
