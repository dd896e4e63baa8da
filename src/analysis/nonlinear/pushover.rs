//! Loads of a fixed pattern, which grow and fall as the roof is moved step by step.

use nalgebra::{DMatrix, DVector, Dyn, LU};

use super::{Springs, State};

const NEWTON_TRIES: usize = 15;
/// With the first stiffness, which is slow but finds its way past a sudden loss of strength.
const PATIENT_TRIES: usize = 5000;
/// The most that a spring moves in a step of Newton's method, over what the roof does.
const LEAP: f64 = 4.0;
const MAX_HALVINGS: usize = 6;

/// The building in equilibrium.
#[derive(Clone, Debug)]
pub struct Equilibrium {
    pub moved: DVector<f64>,
    pub shear: f64,
    pub states: Vec<State>,
}

pub struct Push<'a> {
    model: &'a Springs,
    /// It adds up to one.
    pattern: DVector<f64>,
    roof: usize,
    first: LU<f64, Dyn, Dyn>,
    pub equilibrium: Equilibrium,
}

impl<'a> Push<'a> {
    /// Each floor's load goes with its mass times its share of a shape.
    pub fn new(model: &'a Springs, axis: usize, shape: &[f64]) -> Self {
        let size = model.masses.len();
        let loads = DVector::from_fn(size, |at, _| if at % 3 == axis { model.masses[at] * shape[at / 3] } else { 0.0 });
        let equilibrium = Equilibrium { moved: DVector::zeros(size), shear: 0.0, states: model.at_rest() };
        Self {
            model,
            pattern: &loads / loads.sum(),
            roof: size - 3 + axis,
            first: model.first_stiffness().lu(),
            equilibrium,
        }
    }

    fn iterate(&self, goal: f64, is_newton: bool) -> Option<Equilibrium> {
        let mut next = self.equilibrium.clone();
        let mut unbalanced = DVector::zeros(next.moved.len());
        for _ in 0..if is_newton { NEWTON_TRIES } else { PATIENT_TRIES } {
            let tangent =
                is_newton.then(|| DMatrix::lu(self.model.stiffness(next.states.iter().map(|state| state.stiffness))));
            let factors = tangent.as_ref().unwrap_or(&self.first);
            let back = factors.solve(&unbalanced)?;
            let ahead = factors.solve(&self.pattern)?;
            let more = (goal - next.moved[self.roof] - back[self.roof]) / ahead[self.roof];
            next.moved += back + ahead * more;
            next.shear += more;
            unbalanced = &self.pattern * next.shear;
            self.model.resist(
                &next.moved,
                f64::INFINITY,
                (&self.equilibrium.states, &mut next.states),
                &mut unbalanced,
            );
            if unbalanced.norm() < self.model.tolerance() {
                return Some(next);
            }
        }
        None
    }

    /// Newton's method can leap to a far equilibrium, on a falling branch that the building never comes to.
    fn is_near(&self, next: &Equilibrium, goal: f64) -> bool {
        let most = LEAP * (goal - self.equilibrium.moved[self.roof]).abs();
        next.states
            .iter()
            .zip(&self.equilibrium.states)
            .all(|(new, old)| (new.deformation - old.deformation).abs() <= most)
    }

    fn reach(&mut self, goal: f64, halvings: usize) -> Option<()> {
        match self.iterate(goal, true).filter(|next| self.is_near(next, goal)).or_else(|| self.iterate(goal, false)) {
            Some(next) => self.equilibrium = next,
            None => {
                let left = halvings.checked_sub(1)?;
                self.reach((self.equilibrium.moved[self.roof] + goal) / 2.0, left)?;
                self.reach(goal, left)?;
            }
        }
        Some(())
    }

    /// Moves the roof's centre. Nothing if no equilibrium is found, even in shorter steps.
    pub fn move_to(&mut self, goal: f64) -> Option<&Equilibrium> {
        self.reach(goal, MAX_HALVINGS).map(|()| &self.equilibrium)
    }
}
