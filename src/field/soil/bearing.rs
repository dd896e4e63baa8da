//! The allowable pressure under a footing: the lesser of what shear and settlement allow. E.050 art. 22.

use super::density::InPlace;
use super::spt::Borehole;
use super::{UNIT_WEIGHT, WATER_TABLE};
use crate::base::message::{Name, msg};
use crate::base::units::{
    Angle, Area, Force, Length, LineLoad, Stress, UnitWeight, Value, at_most, degrees, kn, kn_m, kn_m3, kpa, m, mm,
    mpa, ratio,
};
use crate::codes::bearing_capacity::{self, Base, Ground, Method};
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source};

const COLUMNS: &[&str] = &[
    "footing|zapata|cimiento|id|location|ubicacion",
    "width|ancho|b",
    "length|largo|longitud|l",
    "depth|profundidad|desplante|profundidad de desplante|df",
    "friction_angle|angulo de friccion|friccion|phi|φ",
    "cohesion|c|su",
    UNIT_WEIGHT,
    "unit_weight_above|peso unitario sobre la base",
    "saturated_unit_weight|peso unitario saturado",
    WATER_TABLE,
    "load|carga|p",
    "line_load|carga lineal",
    "moment_width|momento en el ancho|mb",
    "moment_length|momento en el largo|ml",
    "eccentricity|excentricidad",
    "inclination|inclinacion",
    "shear|horizontal|cortante|carga horizontal",
    "seismic|sismo",
    "modulus|modulo|modulo de elasticidad|es",
    "poisson",
    "settlement_limit|asentamiento admisible|asentamiento tolerable",
];
pub const USUAL_POISSON: f64 = 0.3;
/// E.050 limits distortion, and leaves total settlement to the engineer.
pub const USUAL_SETTLEMENT: Length = mm(25.0);

#[derive(Clone, Debug)]
pub struct Footing {
    pub id: Name,
    pub method: Method,
    pub ground: Ground,
    pub base: Base,
    pub ultimate: Stress,
    pub by_shear: Stress,
    /// Nothing where the soil's modulus is not given.
    pub by_settlement: Option<Stress>,
    pub settlement: Option<Length>,
    /// The soil's modulus and Poisson's ratio, and the settlement allowed.
    pub elastic: Option<(Stress, f64, Length)>,
}

impl Footing {
    pub fn allowable(&self) -> Stress {
        self.by_settlement.map_or(self.by_shear, |pressure| pressure.min(self.by_shear))
    }

    /// With the safety factor for gravity, even if its row is for an earthquake.
    pub fn static_allowable(&self) -> Stress {
        self.allowable().min(self.ultimate / bearing_capacity::safety_factor(false))
    }

    /// Nothing for a strip.
    pub fn effective_area(&self) -> Option<Area> {
        self.base.length.map(|length| length * self.base.width)
    }
}

fn base(row: &Row<'_>) -> Option<Base> {
    let width: Option<Length> = row.quantity("width", m(0.1)..=m(100.0));
    let depth: Option<Length> = row.quantity("depth", m(0.0)..=m(30.0));
    let length: Option<Length> = row.quantity_if_given("length", m(0.1)..=m(300.0));
    let line_load: Option<LineLoad> = row.quantity_if_given("line_load", kn(0.1) / m(1.0)..=kn(1e4) / m(1.0));
    let load =
        row.quantity_if_given("load", kn(0.1)..=kn(1e6)).or(line_load.zip(length).map(|(load, length)| load * length));
    let moments = ["moment_width", "moment_length"].map(|key| row.quantity_if_given(key, kn_m(-1e6)..=kn_m(1e6)));
    let shear: Option<Force> = row.quantity_if_given("shear", kn(-1e6)..=kn(1e6));
    let given_tilt = row.quantity_if_given("inclination", degrees(0.0)..=degrees(89.0)).unwrap_or(degrees(0.0));
    let given_offset = row.quantity_if_given("eccentricity", m(-50.0)..=m(50.0)).unwrap_or(m(0.0));
    if row.has("load") && !row.has("length") {
        return row.refuse(
            "length",
            "a load needs the footing's length",
            "give it, or for a strip use line_load, eccentricity and inclination",
        );
    }
    if load.is_none() && (shear.is_some() || moments.iter().any(Option::is_some)) {
        return row.require("load").and(None);
    }
    let offsets = moments.map(|moment| moment.zip(load).map_or(m(0.0), |(moment, load)| (moment / load).abs()));
    let across = width? - 2.0 * (offsets[0] + given_offset.abs());
    let along = length.map(|length| length - 2.0 * offsets[1]);
    let lesser = along.map_or(across, |along| along.min(across));
    if lesser < mm(1.0) {
        return row.refuse(
            "width",
            "the load falls outside the footing, which would overturn",
            "check its moments and their units, or enlarge it",
        );
    }
    let tilt =
        shear.zip(load).map_or(given_tilt, |(shear, load)| degrees(ratio(shear, load).abs().atan().to_degrees()));
    let pressure = load.zip(along).map(|(load, along)| load / (across * along)).or(line_load.map(|load| load / across));
    Some(Base { width: lesser, length: along.map(|along| along.max(across)), depth: depth?, tilt, pressure })
}

/// What the row does not say of the soil comes from the project's other tests.
fn ground(
    row: &Row<'_>,
    base: Option<&Base>,
    spt: &[Borehole],
    densities: &[InPlace],
    context: &Context<'_>,
) -> Option<Ground> {
    let weights = kn_m3(10.0)..=kn_m3(28.0);
    let cohesion: Option<Stress> = row.quantity_if_given("cohesion", kpa(0.0)..=kpa(2000.0));
    let water_table: Option<Length> = row.quantity_if_given("water_table", m(0.0)..=m(300.0));
    let saturated: Option<UnitWeight> = row.quantity_if_given("saturated_unit_weight", weights.clone());
    let above: Option<UnitWeight> = row.quantity_if_given("unit_weight_above", weights.clone());
    let unit_weight = match densities.iter().map(InPlace::unit_weight).reduce(UnitWeight::min) {
        Some(lightest) if !row.has("unit_weight") && weights.contains(&lightest) => {
            context.log.assume(msg!("assumed.soil-weight-tested", weight = lightest));
            Some(lightest)
        }
        _ => row.quantity("unit_weight", weights),
    };
    let stressed = |depth: Length| {
        base.is_some_and(|base| at_most(base.depth, depth) && at_most(depth, base.depth + 1.5 * base.width.max(m(1.0))))
    };
    let probed = spt
        .iter()
        .flat_map(|borehole| &borehole.drives)
        .filter(|drive| stressed(drive.depth))
        .map(|drive| drive.friction_angle());
    let friction = match probed.collect::<Option<Vec<Angle>>>().and_then(|angles| angles.into_iter().reduce(Angle::min))
    {
        _ if row.has("cohesion") && !row.has("friction_angle") => degrees(0.0),
        Some(min) if !row.has("friction_angle") => {
            context.log.assume("assumed.friction-from-spt");
            min
        }
        _ => row.quantity("friction_angle", degrees(0.0)..=degrees(50.0))?,
    };
    let cohesion = cohesion.unwrap_or(kpa(0.0));
    if friction == degrees(0.0) && cohesion == kpa(0.0) {
        return row.refuse("cohesion", "this soil has neither friction nor cohesion", "give one of the two");
    }
    if friction > degrees(42.0) || (friction > degrees(0.0) && friction < degrees(15.0)) {
        row.warn_implausible(msg!("doubt.friction", angle = friction));
    }
    if water_table.is_none() {
        context.log.assume("assumed.no-water-table");
    }
    Some(Ground {
        friction,
        cohesion,
        above,
        unit_weight: unit_weight?,
        saturated: saturated.or(unit_weight)?,
        water_table,
    })
}

fn warn(footing: &Footing, context: &Context<'_>) {
    let Footing { id, base, ground, .. } = footing;
    if footing.method == Method::E050 && ground.friction > degrees(0.0) && ground.cohesion > kpa(0.0) {
        context.log.assume("assumed.cohesion-ignored");
    }
    if footing.by_settlement.is_none() {
        context.log.warn(msg!("warning.settlement-not-checked", footing = id));
    }
    if !at_most(m(0.8), base.depth) || ratio(base.depth, base.width) > 5.0 {
        context.log.warn(msg!("warning.footing-depth", footing = id, depth = base.depth));
    }
    if let Some(pressure) = base.pressure.filter(|pressure| !at_most(*pressure, footing.allowable())) {
        let pressure = Value::soil_pressure(pressure);
        let allowable = Value::soil_pressure(footing.allowable());
        context.log.warn(msg!("warning.footing-overloaded", footing = id, pressure = pressure, allowable = allowable));
    }
}

pub fn read(source: &Source, spt: &[Borehole], densities: &[InPlace], context: &Context<'_>) -> Option<Vec<Footing>> {
    let method = context.options.bearing_method.unwrap_or(Method::E050);
    context.each_row(source, COLUMNS, |row, id| {
        let seismic = row.flag_if_given("seismic").unwrap_or(false);
        let modulus: Option<Stress> = row.quantity_if_given("modulus", mpa(0.2)..=mpa(5000.0));
        let poisson: Option<f64> = row.quantity_if_given("poisson", 0.0..=0.5);
        let limit: Option<Length> = row.quantity_if_given("settlement_limit", mm(1.0)..=mm(300.0));
        let base = base(row);
        let ground = ground(row, base.as_ref(), spt, densities, context)?;
        let base = base?;
        if modulus.is_some() && (poisson.is_none() || limit.is_none()) {
            context.log.assume("assumed.settlement");
        }
        let elastic =
            modulus.map(|modulus| (modulus, poisson.unwrap_or(USUAL_POISSON), limit.unwrap_or(USUAL_SETTLEMENT)));
        let under = |pressure: Stress| {
            elastic.map(|(modulus, poisson, _)| bearing_capacity::settlement(pressure, &base, modulus, poisson))
        };
        let ultimate = method.capacity(&ground, &base);
        let footing = Footing {
            by_shear: ultimate / bearing_capacity::safety_factor(seismic),
            by_settlement: under(kpa(1.0)).map(|each| kpa(ratio(limit.unwrap_or(USUAL_SETTLEMENT), each))),
            settlement: base.pressure.and_then(under),
            elastic,
            id,
            method,
            ground,
            base,
            ultimate,
        };
        warn(&footing, context);
        Some(footing)
    })
}
