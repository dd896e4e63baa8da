//! Pirca against published figures and public measurements, one file for each source.

mod ags4;
mod concrete;
mod etabs;
mod expected_members;
mod lodge;
mod offices;
mod opensees;
mod paredes;
mod rebound_cores;
mod san_bartolome;
mod urm_walls;

/// The share of a value that is one unit in the fifth digit, to which the sources' figures were recomputed.
const FIVE_DIGITS: f64 = 1e-4;
/// Half of the last digit of a figure that is printed with two decimals.
const TWO_DECIMALS: f64 = 0.005;
/// How many standard errors a sample may lie from what is expected of it: 95 % confidence.
const STANDARD_ERRORS: f64 = 2.0;

/// A file of the public data, which is not part of this repository.
fn public(name: &str) -> std::path::PathBuf {
    let folder = std::env::var_os("PIRCA_DATA").expect("set PIRCA_DATA to the folder of public data");
    std::path::Path::new(&folder).join(name)
}
