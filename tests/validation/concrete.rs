//! The concrete members of the Golf, Miraflores, Paredes, office and lodge theses, with their recomputed values in tf and cm².

use serde_json::{Value, json};

use super::{FIVE_DIGITS, TWO_DECIMALS};
use crate::support::*;

#[track_caller]
fn assert_figures(member: &Value, expected: &[(&str, f64)]) {
    for (key, value) in expected {
        let unit = if key.contains("_kn") || key.ends_with("_kpa") { TF } else { 1.0 };
        assert_within(&member[key], value * unit, FIVE_DIGITS);
    }
}

/// Golf mistypes 4.54 as 5.54, Paredes's areas do not follow from its data, and the office's 8.71 is printed as 8.31.
#[test]
fn the_steel_that_beams_need() {
    for (width, depth, moments, areas) in [
        (
            25,
            44,
            &[7.21, 7.05, 8.56, 9.36, 6.42, 8.77, 8.1, 6.96, 7.18, 5.47, 6.36, 2.5, 5.78, 1.04][..],
            &[
                4.5571, 4.4507, 5.4663, 6.0146, 4.0341, 5.6095, 5.1543, 4.3909, 4.5371, 3.4135, 3.9946, 1.5281, 3.615,
                0.62954,
            ][..],
        ),
        (25, 44, &[3.29, 1.94, 7.42], &[2.0218, 1.1814, 4.6973]),
        (30, 62, &[40.1], &[19.521]),
        (70, 62, &[122.8, 64.4, 34.5], &[63.239, 29.903, 15.361]),
        (35, 61, &[47.06, 42.07, 24.19, 14.98, 33.7], &[23.436, 20.579, 11.18, 6.7475, 16.032]),
        (25, 31, &[8.86], &[8.7136]),
    ] {
        let rows: String = moments.iter().map(|moment| format!("{width},{depth},210,{moment}\n")).collect();
        let found = members("beam", &format!("width [cm],effective_depth [cm],fc [kgf/cm2],mu [tf m]\n{rows}"));
        assert_column(&found, "as_required_cm2", areas, FIVE_DIGITS);
    }
}

/// The lodge's figures are as printed, so both the steel and the moment that it follows from are rounded.
#[test]
fn the_steel_of_the_lodges_beams() {
    for (moment, area) in [(4.40, 3.49), (6.12, 4.95)] {
        let found =
            members("beam", &format!("width [cm],effective_depth [cm],fc [kgf/cm2],mu [tf m]\n25,35,210,{moment}\n"));
        assert_near(&found[0]["as_required_cm2"], area, TWO_DECIMALS * (1.0 + area / moment));
    }
}

/// Golf prints ACI's least steel, 3.67. The office's doubly reinforced beam is made for Mn = 51 / 0.9 = 56.667
/// with its top steel taken to yield. By strain compatibility c = 18.142 cm and that steel has 4016 kgf/cm², less the
/// 178.5 of the concrete that it displaces: 96,339 × 52.290 + 11,462 × 54 kgf cm.
#[test]
fn the_strength_and_steel_limits_of_beams() {
    let found = members(
        "beam",
        "member,width [cm],effective_depth [cm],steel [cm2],top [cm2],fc [kgf/cm2],fy [kgf/cm2]\n\
         a,25,44,5.97,,210,4200\nb,25,44,7.96,,210,4200\nc,70,62,65.78,,210,4200\nd,70,62,30.08,,210,4200\ne,35,60,25.667,2.9872,210,4200\n",
    );
    assert_column(&found, "mn_knm", &[10.328, 13.458, 140.75, 71.941, 56.565].map(|moment| moment * TF), FIVE_DIGITS);
    assert_figures(&found[0], &[("phi_mn_knm", 9.2953), ("as_min_cm2", 2.6568), ("as_max_cm2", 17.531)]);
    assert_figures(&found[2], &[("as_min_cm2", 10.482), ("as_max_cm2", 69.169)]);
}

/// Golf and Paredes state d = 17 cm and work with 17.5. Miraflores's rib needs widening for its shear.
#[test]
fn ribs_and_solid_slabs() {
    let found = members(
        "slab",
        "member,kind,thickness [cm],effective_depth [cm],rib_width [cm],fc [kgf/cm2],mu [tf m],mu_neg [tf m],vu [tf]\n\
         golf,ribbed,20,,,210,0.8474,1.3366,1.17\nsolid,solid,20,,,210,0.99,0.35,1.4\nmiraflores,ribbed,25,,,210,2.16,2.13,2.18\n\
         lodge,ribbed,20,,,210,,0.66,1\nlodge solid,solid,15,12.5,,210,1,,1\n",
    );
    let keys = ["as_required_cm2", "as_required_neg_cm2", "phi_vc_kn"];
    for (at, values) in
        [[1.3502, 2.5192, 1.2208], [1.5574, 0.54673, 11.098], [2.6945, 3.0631, 1.5799]].into_iter().enumerate()
    {
        assert_figures(&found[at], &keys.into_iter().zip(values).collect::<Vec<_>>());
    }
    assert_figures(&found[0], &[("as_min_cm2", 0.41059), ("as_shrinkage_cm2", 0.9)]);
    assert_figures(&found[1], &[("as_min_cm2", 3.6)]);
    // The lodge prints 1.12, where 7.225 × (1 − √(1 − 0.28431)) is 1.113.
    assert_near(&found[3]["as_required_neg_cm2"], 1.113, 5e-4);
    assert_near(&found[4]["phi_vc_kn"], 8.16 * TF, TWO_DECIMALS * TF);
    one(&found[2]["checks"], json!({"id": "e060.shear", "status": "fail"}));
    assert_eq!((&found[0]["designed"], &found[2]["designed"]), (&json!(true), &json!(false)));
}

/// The thesis rounds A / B from 0.533 to 0.53, so the panel here is 3.2 m by 3.2 / 0.53, and its Mb are scaled to 6 m.
/// Its shear has the factor 1 − A / 2 B, with the ratio unrounded.
#[test]
fn a_two_way_slab_of_case_7() {
    let found = members(
        "slab",
        "kind,thickness [cm],fc [kgf/cm2],span [m],long_span [m],continuous_long,continuous_short,dead [kgf/m2],live [kgf/m2]\n\
         two-way,20,210,3.2,6.0377,0,1,580,200\n",
    );
    let longer = (6.0377_f64 / 6.0).powi(2);
    let expected = [
        ("mu_knm", 1.0058),
        ("mu_long_knm", 0.34007 * longer),
        ("mu_neg_long_knm", 0.70502 * longer),
        ("as_required_cm2", 1.5825),
        ("vu_kn", 1.2081 * (1.0 - 0.53 / 2.0) / (1.0 - 3.2 / 6.0 / 2.0)),
    ];
    assert_figures(&found[0], &expected);
}

/// The office's rib A-1, under 1 tf/m of factored load.
#[test]
fn a_continuous_rib_with_overhangs() {
    let found = members(
        "slab",
        "kind,thickness [cm],fc [kgf/cm2],span1 [m],span2 [m],span3 [m],span4 [m],overhang_left [m],overhang_right [m],dead [kgf/m2],live [kgf/m2]\n\
         solid,25,210,6.05,6.05,6.05,6.05,2.3,2.3,714.286,0\n",
    );
    let moments = items(&found[0]["support_moments_knm"]);
    assert_eq!(moments.len(), 5);
    moments
        .iter()
        .zip([2.645, 3.166, 2.9923, 3.166, 2.645])
        .for_each(|(moment, expected)| assert_within(moment, expected * TF, FIVE_DIGITS));
}

/// Golf prints 35.33, for a width of 25 cm, and an axial cap of 427. Its 81.07 cm² are 16 bars of 5.07, and these of 5.10.
#[test]
fn columns() {
    let found = members(
        "column",
        "member,width [cm],depth [cm],cover [cm],bars,fc [kgf/cm2],clear_height [m],end_ratio,detailing,pu [tf],mu [tf m],stirrup,stirrup_spacing [cm]\n\
         golf,30,70,,16 x 1,280,2.65,0,none,130,10,3/8,10\nmiraflores,35,120,3.78,16 x 1,280,3,-1,walls,422.6,50,3/8,15\n",
    );
    assert_within(&found[0]["slenderness"][0], 29.444, FIVE_DIGITS);
    assert_within(&found[0]["slenderness"][1], 12.619, FIVE_DIGITS);
    let more_steel = 0.8 * 0.7 * (16.0 * 5.10 - 81.07) * (4200.0 - 0.85 * 280.0) / 1e3;
    assert_figures(&found[0], &[("phi_pn_max_kn", 459.76 + more_steel)]);
    assert_figures(&found[1], &[("mn_knm", 245.78), ("vu_kn", 163.85), ("phi_vc_kn", 51.695)]);
    one(&found[1]["checks"], json!({"id": "e060.hoops", "demand": 0.15, "capacity": 0.1, "status": "fail"}));
}

/// Golf and Paredes accept a wall whose 395 tf are over their own ceiling of 331. It fails with the amplified 320 tf too.
#[test]
fn walls() {
    let found = members(
        "wall",
        "member,thickness [cm],length [cm],height [m],fc [kgf/cm2],detailing,pu [tf],mu [tf m],vu [tf]\n\
         adopted,25,380,24,280,none,200,508,335.71\namplified,25,380,24,280,none,200,508,320.12\nlodge,25,265,9.7,210,none,30,60,66.96\n",
    );
    for wall in &items(&found)[..2] {
        assert_figures(wall, &[("vn_max_kn", 330.65)]);
        one(&wall["checks"], json!({"id": "e060.shear-ceiling", "status": "fail"}));
        assert_eq!((&wall["status"], &wall["end_bars"]), (&json!("fail"), &Value::Null));
    }
    // The lodge has two layers of 3/8" at 22.7 cm, and takes its ceiling of 249.61 on the whole length.
    assert_figures(&found[2], &[("phi_vc_kn", 0.85 * 40.71), ("rho_h_needed", 0.0025), ("vn_max_kn", 0.8 * 249.61)]);
    assert_eq!(found[2]["horizontal_bars"], "2 Ø 8 mm @ 15 cm");
}

/// Miraflores's wall 9 needs no confined ends.
#[test]
fn a_wall_from_its_load_cases() {
    let found = members(
        "wall",
        "thickness [cm],length [cm],height [m],displacement [cm],r,fc [kgf/cm2],p_dead [tf],p_live [tf],p_quake [tf],m_dead [tf m],m_live [tf m],m_quake [tf m],v_dead [tf],v_live [tf],v_quake [tf]\n\
         22,836,18.7,4.7,4.5,280,217,36.7,48.3,47.2,3.4,2794,3.9,0.7,212.7\n",
    );
    assert_eq!((&found[0]["status"], &found[0]["boundary_needed_m"]), (&json!("pass"), &Value::Null));
    assert!(number(&found[0]["vu_kn"]) > 218.45 * TF && number(&found[0]["neutral_axis_m"]) < 2.7867);
}

const FOOTING: &str = "width [m],length [m],thickness [cm],effective_depth [cm],depth [m],column_width [cm],column_depth [cm],fc [kgf/cm2],allowable [tf/m2],bars,spacing [cm],p_dead [tf],p_live [tf],p_quake [tf],m_dead [tf m],m_live [tf m],m_quake [tf m]";

/// The thesis takes h for d in punching, and so prints 1019 tf. Its bars are just under the least steel.
/// The second row has its factored pressure of 73.42 tf/m².
#[test]
fn mirafloress_footing() {
    let sizes = "2.75,3.6,110,100,1.4,35,120,210,50,3/4,15";
    let found = members("footing", &format!("{FOOTING}\n{sizes},349.8,57.5,30.9,2.1,0.6,0.8\n{sizes},519.184,,,,,\n"));
    assert_figures(
        &found[0],
        &[("pressure_kpa", 44.776), ("pressure_seismic_kpa", 47.381), ("phi_punching_kn", 733.9)],
    );
    assert_figures(&found[1], &[("punching_kn", 508.8), ("mu_length_knm", 52.862), ("as_required_length_cm2", 14.222)]);
    assert_within(&json!(number(&found[1]["vu_kn"]) / number(&found[1]["phi_vc_kn"])), 14.684 / 65.284, FIVE_DIGITS);
    assert_eq!(
        matching(&found[0]["checks"], json!({"id": "e060.least-steel", "demand": 19.8, "status": "fail"})).len(),
        2
    );
}

/// Its own weight takes it just over the allowable pressure. The second row has its Pu of 413.41 tf.
#[test]
fn the_offices_footing() {
    let sizes = "2.9,3.0,95,85,0.95,50,60,175,40,3/4,15";
    let found = members("footing", &format!("{FOOTING}\n{sizes},330.72,,,,,\n{sizes},295.293,,,,,\n"));
    assert_figures(&found[0], &[("pressure_kpa", 40.294)]);
    one(&found[0]["checks"], json!({"id": "e050.bearing", "status": "fail"}));
    assert_figures(&found[1], &[("mu_length_knm", 99.218 / 2.9), ("as_required_length_cm2", 31.447 / 2.9)]);
    assert_within(
        &json!(number(&found[1]["vu_kn"]) / number(&found[1]["phi_vc_kn"])),
        1.9566 / (0.85 * 0.53 * 175_f64.sqrt()),
        FIVE_DIGITS,
    );
}

#[test]
fn golfs_first_sizes() {
    let found = members(
        "size",
        "kind,area [m2],storeys,load [tf/m2],fc [kgf/cm2],span [m],perimeter [m],clear_height [m]\n\
         column,25.56,10,1,280,,,\ntwo-way,,,,,5.93,17.45,\nwall,,,,,,,2.65\n",
    );
    assert_figures(&found[0], &[("load_kn", 255.6), ("area_cm2", 2028.6)]);
    for (pointer, expected) in
        [("/1/by_rule_m/0", 0.14825), ("/1/by_rule_m/1", 0.096944), ("/2/by_rule_m/0", 0.106), ("/2/depth_m", 0.15)]
    {
        assert_within(found.pointer(pointer).unwrap(), expected, FIVE_DIGITS);
    }
}
