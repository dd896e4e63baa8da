//! Response spectra.

use std::f64::consts::TAU;

/// The peak pseudo-acceleration of an oscillator, exact for an acceleration that is linear between its samples.
pub fn response(samples: &[f64], step: f64, period: f64, damping: f64) -> f64 {
    /// With this many points in a cycle, a peak between two is missed by under 0.5 %.
    const POINTS: f64 = 32.0;
    let parts = (POINTS * step / period).ceil();
    let omega = TAU / period;
    let time = step / parts;
    let damped = omega * (1.0 - damping * damping).sqrt();
    let decay = (-damping * omega * time).exp();
    let (sin, cos) = (damped * time).sin_cos();
    let mut moved: f64 = 0.0;
    let mut speed: f64 = 0.0;
    let mut max: f64 = 0.0;
    let mut last: f64 = 0.0;
    for sample in samples {
        // The motion that follows the ground, and a free vibration about it.
        let drift = -(sample - last) / step / (omega * omega);
        let mut steady = -last / (omega * omega) - 2.0 * damping * drift / omega;
        for _ in 0..parts as usize {
            let along = moved - steady;
            let across = (speed - drift + damping * omega * along) / damped;
            let free = decay * (along * cos + across * sin);
            steady += drift * time;
            (moved, speed) =
                (steady + free, drift - damping * omega * free + decay * damped * (across * cos - along * sin));
            max = max.max(moved.abs());
        }
        last = *sample;
    }
    omega * omega * max
}
