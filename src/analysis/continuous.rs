//! A beam continuous over its supports, under a uniform load on each span, with its live load in the worst places.

use nalgebra::DMatrix;

#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub length: f64,
    /// E I.
    pub bending: f64,
    pub dead: f64,
    pub live: f64,
}

/// Sagging moments are positive.
pub struct Continuous {
    spans: Vec<Span>,
    /// The two end moments of each span, under a unit load on each span.
    ends: Vec<Vec<[f64; 2]>>,
}

impl Continuous {
    /// `springs` has each support's stiffness against turning, and none at the tip of an overhang.
    /// Nothing if the beam is a mechanism.
    pub fn new(spans: Vec<Span>, springs: &[Option<f64>]) -> Option<Self> {
        let count = spans.len();
        // A span's stiffness, and its end moments under a unit load with its supports held.
        let held = |at: usize| -> Option<(f64, [f64; 2])> {
            let square = spans[at].length.powi(2);
            match (springs[at], springs[at + 1]) {
                (Some(_), Some(_)) => Some((2.0 * spans[at].bending / spans[at].length, [-square / 12.0; 2])),
                (Some(_), None) => Some((0.0, [-square / 2.0, 0.0])),
                (None, Some(_)) => Some((0.0, [0.0, -square / 2.0])),
                (None, None) => None,
            }
        };
        let held = (0..count).map(held).collect::<Option<Vec<(f64, [f64; 2])>>>()?;
        let mut stiffness = DMatrix::from_fn(count + 1, count + 1, |row, column| {
            f64::from(row == column) * springs[row].unwrap_or(1.0)
        });
        let mut turns = DMatrix::zeros(count + 1, count);
        for (at, (far, [start, end])) in held.iter().enumerate() {
            for (row, column, factor) in [(0, 0, 2.0), (0, 1, 1.0), (1, 0, 1.0), (1, 1, 2.0)] {
                stiffness[(at + row, at + column)] += factor * far;
            }
            (turns[(at, at)], turns[(at + 1, at)]) = (-start, *end);
        }
        stiffness.cholesky()?.solve_mut(&mut turns);
        let ends = |at: usize, loaded: usize| {
            let ((far, fixed), is_loaded) = (held[at], f64::from(at == loaded));
            let a = turns[(at, loaded)];
            let b = turns[(at + 1, loaded)];
            [is_loaded * fixed[0] + far * (2.0 * a + b), is_loaded * fixed[1] - far * (a + 2.0 * b)]
        };
        Some(Self { ends: (0..count).map(|at| (0..count).map(|loaded| ends(at, loaded)).collect()).collect(), spans })
    }

    /// The least and the most of an effect, given its value under a unit load on each span.
    fn range(&self, [dead, live]: [f64; 2], unit: impl Fn(usize) -> f64) -> [f64; 2] {
        self.spans.iter().enumerate().fold([0.0; 2], |[min, max], (loaded, span)| {
            let always = dead * span.dead * unit(loaded);
            let sometimes = live * span.live * unit(loaded);
            [min + always + sometimes.min(0.0), max + always + sometimes.max(0.0)]
        })
    }

    /// The least and the most moment at a distance into a span, with factors on the dead and the live load.
    pub fn moment(&self, span: usize, at: f64, factors: [f64; 2]) -> [f64; 2] {
        let length = self.spans[span].length;
        self.range(factors, |loaded| {
            let [start, end] = self.ends[span][loaded];
            start + (end - start) * at / length + f64::from(loaded == span) * at * (length - at) / 2.0
        })
    }

    /// The greatest sagging moment anywhere in a span, or none.
    pub fn sagging(&self, span: usize, factors: [f64; 2]) -> f64 {
        let at = |step: u8| self.spans[span].length * f64::from(step) / 32.0;
        (0..=32).map(|step| self.moment(span, at(step), factors)[1]).fold(0.0, f64::max)
    }

    /// The greatest shear either way.
    pub fn shear(&self, span: usize, at: f64, factors: [f64; 2]) -> f64 {
        let length = self.spans[span].length;
        let [min, max] = self.range(factors, |loaded| {
            let [start, end] = self.ends[span][loaded];
            (end - start) / length + f64::from(loaded == span) * (length / 2.0 - at)
        });
        max.max(-min)
    }

    /// The greatest moment that a support takes, either way.
    pub fn on_support(&self, support: usize, factors: [f64; 2]) -> f64 {
        let [min, max] = self.range(factors, |loaded| {
            self.ends.get(support).map_or(0.0, |moments| moments[loaded][0])
                - support.checked_sub(1).map_or(0.0, |before| self.ends[before][loaded][1])
        });
        max.max(-min)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(length: f64, dead: f64) -> Span {
        Span { length, bending: 1.0, dead, live: 0.0 }
    }

    /// Rib A-2 of the office thesis, by the three-moment equation, with an overhang for each given end moment.
    /// The thesis prints 1.24 for the second, from a carry-over with the wrong sign.
    #[test]
    fn two_spans_with_end_moments() {
        for ([a, b], [left, right], middle) in
            [([0.27, 0.378], [1.0, 0.58], 1.0874), ([0.51, 0.33], [0.87, 0.51], 1.5766)]
        {
            let spans = vec![span(1.0, 2.0 * left), span(6.05, a), span(6.05, b), span(1.0, 2.0 * right)];
            let beam = Continuous::new(spans, &[None, Some(0.0), Some(0.0), Some(0.0), None]).unwrap();
            assert!((beam.moment(2, 0.0, [1.0, 0.0])[0] + middle).abs() < 1e-4);
        }
    }

    /// Three equal spans: 0.101 w L² in an end span, and 0.117 w L² over a support.
    #[test]
    fn live_load_goes_where_it_does_most_harm() {
        let beam = Continuous::new(vec![Span { live: 1.0, ..span(1.0, 0.0) }; 3], &[Some(0.0); 4]).unwrap();
        assert!((beam.sagging(0, [1.0; 2]) - 0.10125).abs() < 2e-4);
        assert!((beam.moment(1, 0.0, [1.0; 2])[0] + 7.0 / 60.0).abs() < 1e-12);
    }
}
