//! Paredes Chuquilín (UCV thesis, 2018): the soil of pit C-1.

use super::FIVE_DIGITS;
use crate::support::*;

/// The diameters are interpolated on the logarithm; the thesis's straight lines give up to 1.3 % more.
#[test]
fn a_poorly_graded_sand() {
    let openings = [4.75, 2.36, 2.0, 1.18, 0.85, 0.6, 0.42, 0.3, 0.25, 0.18, 0.15, 0.074];
    let retained = [0.0, 0.08, 0.43, 34.62, 75.71, 89.83, 85.5, 769.1, 498.3, 258.6, 112.87, 49.47];
    let rows: String = openings.iter().zip(retained).map(|(opening, mass)| format!("{opening},{mass},,\n")).collect();
    let sample = Folder::empty()
        .with("sieve.csv", format!("opening [mm],retained [g],dry_mass [g],pl\n{rows}washed,25.49,2000,NP\n"))
        .test("sieve")["samples"][0]
        .take();
    // Half of the fourth decimal, to which each is given.
    for (key, expected) in [("fines_pct", 1.2745), ("d10_mm", 0.1828), ("d30_mm", 0.2644), ("d60_mm", 0.3354)] {
        assert_near(&sample[key], expected, 5e-5);
    }
    assert_eq!([&sample["uscs"], &sample["aashto"]], ["SP", "A-3(0)"]);
}

/// The thesis reports the wet density as the dry one.
#[test]
fn moisture_and_density() {
    let folder = Folder::empty()
        .with("moisture.csv", "tare [g],wet [g],dry [g]\n8.69,73.23,72.54\n8.05,81.49,80.72\n8.65,101.18,100.23\n")
        .with("density.csv", "mass [g],volume [cm3],moisture [%]\n1423.025,1027.41,1.0592\n");
    assert_column(&folder.test("moisture")["samples"], "moisture_pct", &[1.0592], FIVE_DIGITS);
    assert_column(&folder.test("density")["samples"], "dry_density_kg_m3", &[1370.5], FIVE_DIGITS);
}

/// Its friction angle is lost and was fitted back, so this is no independent evidence.
#[test]
fn a_square_footing_by_vesic() {
    let sheet = "width [m],length [m],depth [m],phi [deg],unit_weight_above [tf/m3],unit_weight [tf/m3]\n1.2,1.2,1.5,27,1.045,1.385\n";
    assert_column(
        &Folder::empty().with("z.csv", sheet).json("test bearing z.csv --method vesic")["footings"],
        "allowable_kpa",
        &[12.815 * TF],
        FIVE_DIGITS,
    );
}
