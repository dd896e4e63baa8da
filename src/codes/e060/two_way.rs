//! Two-way slabs on beams or walls, by the coefficients of E.060-2009 art. 13.7.

use std::sync::LazyLock;

use crate::base::units::{Length, LineLoad, Stress, interpolate, ratio};

/// Tables 13.1 to 13.3 in thousandths: a line for each of their nine cases, with Ca and then Cb for A / B from 0.5 to 1.
static TABLES: LazyLock<Vec<f64>> =
    LazyLock::new(|| include_str!("two_way.txt").split_whitespace().filter_map(|number| number.parse().ok()).collect());

#[derive(Clone, Copy, Debug)]
pub struct Panel {
    /// The clear spans A and B, the shorter first.
    pub spans: [Length; 2],
    /// How many of each span's two ends are continuous.
    pub continuous: [usize; 2],
}

impl Panel {
    pub fn case(&self) -> usize {
        [[1, 7, 3], [6, 4, 8], [5, 9, 2]][self.continuous[0]][self.continuous[1]]
    }

    fn coefficient(&self, table: usize, span: usize) -> f64 {
        let row: &[f64] = &TABLES[((table * 9 + self.case() - 1) * 2 + span) * 11..][..11];
        let points: Vec<(f64, f64)> =
            row.iter().enumerate().map(|(at, thousandths)| (0.5 + 0.05 * at as f64, thousandths / 1e3)).collect();
        interpolate(&points, ratio(self.spans[0], self.spans[1]))
    }

    /// The sagging and hogging moments over a width, along one span and under factored loads.
    /// A discontinuous edge takes a third of the sagging one. E.060-2009 art. 13.7.3.
    pub fn moments(&self, span: usize, [dead, live]: [Stress; 2], width: Length) -> [crate::base::units::Moment; 2] {
        let of = |table: usize, load: Stress| {
            self.coefficient(table, span) * load * width * self.spans[span] * self.spans[span]
        };
        let sagging = of(1, dead) + of(2, live);
        [sagging, of(0, dead + live).max(sagging * f64::from(self.continuous[span] < 2) / 3.0)]
    }

    /// At d from a long edge. E.060-2009 art. 13.7.4.
    pub fn shear(&self, load: Stress, effective: Length) -> LineLoad {
        let uneven = if self.continuous[0] == 1 { 1.15 } else { 1.0 };
        uneven
            * load
            * (self.spans[0] / 2.0 - effective).max(Length::default())
            * (1.0 - 0.5 * ratio(self.spans[0], self.spans[1]))
    }
}
