//! How the force in a spring follows its deformation.

/// Deformation and force at yield, at the greatest strength, and where only the residual strength is left.
#[derive(Clone, Copy, Debug)]
pub struct Backbone(pub [(f64, f64); 3]);

#[derive(Clone, Copy, Debug)]
pub enum Law {
    Elastic(f64),
    /// Clough's: it unloads with its first stiffness, and reloads towards the farthest point that it has reached.
    Peaked(Backbone),
    /// Bouc and Wen's with an exponent of two, in series with an elastic support.
    Link {
        stiffness: f64,
        strength: f64,
        hardening: f64,
        support: f64,
    },
    /// A linear dashpot, in series with an elastic support.
    Damper {
        coefficient: f64,
        support: f64,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct State {
    pub deformation: f64,
    pub force: f64,
    pub stiffness: f64,
    /// The farthest that it has gone each way, and where its last reloading that way started.
    peaks: [f64; 2],
    starts: [f64; 2],
    /// Bouc and Wen's z, from -1 to 1.
    yielded: f64,
}

impl Backbone {
    fn stiffness(&self) -> f64 {
        self.0[0].1 / self.0[0].0
    }

    /// Force and slope.
    fn at(&self, deformation: f64) -> (f64, f64) {
        let mut last: (f64, f64) = (0.0, 0.0);
        for next in self.0 {
            if deformation <= next.0 {
                let slope = (next.1 - last.1) / (next.0 - last.0);
                return (last.1 + slope * (deformation - last.0), slope);
            }
            last = next;
        }
        (last.1, 0.0)
    }

    /// It is worked as if the spring moved forwards.
    fn moved(&self, mut state: State, deformation: f64, sense: f64) -> State {
        let (side, first) = (usize::from(sense < 0.0), self.stiffness());
        let from = sense * state.deformation;
        let to = sense * deformation;
        let force = sense * state.force;
        if force <= 0.0 {
            state.starts[side] = from - force / first;
        }
        let peak = state.peaks[side].max(self.0[0].0);
        let start = state.starts[side];
        let elastic = force + first * (to - from);
        let (force, stiffness) = if to >= peak {
            state.peaks[side] = to;
            self.at(to)
        } else {
            let slope = self.at(peak).0 / (peak - start);
            // The margin keeps rounding from changing the stiffness of a spring that never yielded.
            if to <= start || elastic <= slope * (to - start) * (1.0 + 1e-12) {
                (elastic, first)
            } else {
                (slope * (to - start), slope)
            }
        };
        State { deformation, force: sense * force, stiffness, ..state }
    }
}

/// z after a run forwards, in yield deformations, and its slope there. It is the exact integral.
fn wen(start: f64, run: f64) -> (f64, f64) {
    if start + run < 0.0 {
        return (start + run, 1.0);
    }
    let from = start.max(0.0);
    let gain = (run + start.min(0.0)).tanh();
    let z = (from + gain) / (1.0 + from * gain);
    (z, 1.0 - z * z)
}

impl Law {
    /// At rest. A damper has none under a slow load.
    pub fn stiffness(&self) -> f64 {
        match *self {
            Self::Elastic(stiffness) => stiffness,
            Self::Peaked(backbone) => backbone.stiffness(),
            Self::Link { stiffness, support, .. } => 1.0 / (1.0 / stiffness + 1.0 / support),
            Self::Damper { .. } => 0.0,
        }
    }

    pub fn at_rest(&self) -> State {
        State { stiffness: self.stiffness(), ..State::default() }
    }

    /// A device's own, without its support's.
    pub fn own_deformation(&self, state: &State) -> f64 {
        match *self {
            Self::Link { support, .. } | Self::Damper { support, .. } => state.deformation - state.force / support,
            _ => state.deformation,
        }
    }

    /// From a state to a deformation, in some time. A slow load takes an infinite one.
    pub fn moved(&self, state: &State, deformation: f64, time: f64) -> State {
        let change = deformation - state.deformation;
        match *self {
            Self::Damper { .. } if time.is_infinite() => State { deformation, ..State::default() },
            Self::Damper { coefficient, support } => {
                let (give, flow) = (1.0 / support, time / (2.0 * coefficient));
                State {
                    deformation,
                    force: (state.force * (give - flow) + change) / (give + flow),
                    stiffness: 1.0 / (give + flow),
                    ..*state
                }
            }
            _ if change == 0.0 => *state,
            Self::Elastic(stiffness) => State { deformation, force: stiffness * deformation, ..*state },
            Self::Peaked(backbone) => backbone.moved(*state, deformation, change.signum()),
            Self::Link { stiffness, strength, hardening, support } => {
                let sense = change.signum();
                let start = change.signum() * state.yielded;
                let plastic = 1.0 - hardening / stiffness;
                let mut run: f64 = 0.0;
                let mut found = *state;
                // The force is concave in the link's own run, so Newton's method closes in from one side.
                for _ in 0..50 {
                    let (z, slope) = wen(start, run * stiffness / strength);
                    let gain = hardening * run + plastic * strength * (z - start);
                    let tangent = hardening + plastic * stiffness * slope;
                    found = State {
                        deformation,
                        force: state.force + sense * gain,
                        stiffness: tangent * support / (tangent + support),
                        yielded: sense * z,
                        ..*state
                    };
                    let left = change.abs() - run - gain / support;
                    if left.abs() < 1e-13 {
                        break;
                    }
                    run += left / (1.0 + tangent / support);
                }
                found
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn forces(law: Law, path: &[f64]) -> Vec<f64> {
        let mut state = law.at_rest();
        path.iter()
            .map(|to| {
                state = law.moved(&state, *to, f64::INFINITY);
                (state.force * 1e6).round() / 1e6
            })
            .collect()
    }

    /// From (3, 12) it unloads to 1.8, heads for (-1, -10), and from -0.9 heads back for (3, 12).
    #[test]
    fn a_member_unloads_elastically_reloads_towards_its_peaks_and_loses_strength() {
        let law = Law::Peaked(Backbone([(1.0, 10.0), (5.0, 14.0), (7.0, 2.0)]));
        assert_eq!(
            forces(law, &[0.5, 3.0, 2.0, 0.4, -2.0, 1.05, 6.0, 9.0]),
            [5.0, 12.0, 2.0, -5.0, -11.0, 6.0, 8.0, 2.0]
        );
    }

    #[test]
    fn a_link_follows_a_hyperbolic_tangent_whatever_its_steps() {
        let law = Law::Link { stiffness: 100.0, strength: 50.0, hardening: 0.0, support: 200.0 };
        let force = 50.0 * 1.2_f64.tanh();
        let whole = 0.6 + force / 200.0;
        for path in [vec![whole], vec![0.1, 0.2, 0.7, whole]] {
            assert!((forces(law, &path).pop().unwrap() - force).abs() < 1e-5);
        }
    }
}
