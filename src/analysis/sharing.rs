//! The hand method for walls with no coordinates: each storey's shear is shared by cantilever stiffness.

/// One storey of a cantilever wall.
#[derive(Clone, Copy, Debug)]
pub struct Pier {
    pub storey: usize,
    /// E I.
    pub bending: f64,
    /// G times the shear area.
    pub shear: f64,
    /// The index of the pier that it stands on.
    pub under: Option<usize>,
}

impl Pier {
    fn stiffness(&self, height: f64) -> f64 {
        1.0 / (height.powi(3) / (3.0 * self.bending) + height / self.shear)
    }
}

#[derive(Clone, Debug)]
pub struct Shares {
    /// Shear and base moment of each pier.
    pub forces: Vec<(f64, f64)>,
    /// Relative displacement of each storey.
    pub sway: Vec<f64>,
}

/// Shares `storey_shears` among the piers. Every storey needs at least one pier.
pub fn share(piers: &[Pier], heights: &[f64], storey_shears: &[f64]) -> Shares {
    let stiffnesses: Vec<f64> = piers.iter().map(|pier| pier.stiffness(heights[pier.storey])).collect();
    let mut total = vec![0.0; heights.len()];
    piers.iter().zip(&stiffnesses).for_each(|(pier, stiffness)| total[pier.storey] += stiffness);
    let mut upwards: Vec<usize> = (0..piers.len()).collect();
    upwards.sort_by_key(|index| piers[*index].storey);

    let mut forces = vec![(0.0, 0.0); piers.len()];
    for &index in upwards.iter().rev() {
        let pier = &piers[index];
        let shear = storey_shears[pier.storey] * stiffnesses[index] / total[pier.storey];
        forces[index] = (shear, forces[index].1 + shear * heights[pier.storey]);
        if let Some(under) = pier.under {
            forces[under].1 += forces[index].1;
        }
    }

    // Virtual work with the same shares: each pier's sway, with the tilt from below, weighted by its share.
    let mut tilt_at_top = vec![0.0; piers.len()];
    let mut sway = vec![0.0; heights.len()];
    for index in upwards {
        let (pier, (shear, moment)) = (&piers[index], forces[index]);
        let height = heights[pier.storey];
        let tilt = pier.under.map_or(0.0, |under| tilt_at_top[under]);
        let bent = (moment / 2.0 - shear * height / 6.0) * height.powi(2) / pier.bending;
        sway[pier.storey] +=
            (tilt * height + bent + shear * height / pier.shear) * stiffnesses[index] / total[pier.storey];
        tilt_at_top[index] = tilt + (moment - shear * height / 2.0) * height / pier.bending;
    }
    Shares { forces, sway }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_cantilever_deflects_as_the_textbook_says() {
        let pier = |storey, under| Pier { storey, bending: 900.0, shear: 50.0, under };
        let shares = share(&[pier(1, Some(1)), pier(0, None)], &[3.0, 3.0], &[10.0, 10.0]);
        assert_eq!(shares.forces, [(10.0, 30.0), (10.0, 60.0)]);
        // P H³ / 3 E I + P H / G A with H = 6.
        assert!((shares.sway.iter().sum::<f64>() - (0.8 + 1.2)).abs() < 1e-12);
    }
}
