//! The sheet of a cylinder jack set in the wall.

use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Length, Stress, cm, kn, mpa};
use crate::field::Family;
use crate::field::masonry::flat_jack::Slot;
use crate::field::masonry::jack::{self, Mode, Push, Survey};
use crate::input::formats::{Fields, Row, Source};
use crate::input::sheets::context::{Context, FORCE, LOCATION, MATERIAL};

const COLUMNS: &[&str] = &[
    LOCATION,
    MATERIAL,
    "test|ensayo|tipo|tipo de ensayo|prueba",
    "pressure|presion|lectura",
    "piston_diameter|diametro del piston|diametro del embolo",
    FORCE,
    "unit_length|largo de la unidad|longitud de la unidad|largo",
    "unit_width|ancho de la unidad|ancho",
    "normal_stress|esfuerzo normal|gravity_stress|esfuerzo vertical|esfuerzo de gravedad",
];

fn push(row: &Row<'_>, id: Name, slots: &[Slot], context: &Context<'_>) -> Option<Push> {
    let material = context.material(row, Family::Masonry);
    let mode: Option<Mode> = row.keyword("test");
    let side = |key: &'static str| row.quantity(key, cm(3.0)..=cm(150.0));
    let (length, width) = (side("unit_length"), side("unit_width"));
    let measured = || slots.iter().find(|slot| fold(&slot.id) == fold(&id)).map(Slot::stress);
    let normal_stress = row.quantity_if_given("normal_stress", mpa(0.0)..=mpa(10.0)).or_else(measured);
    let (gauge, force) = if row.has("force") && !row.has("pressure") {
        (None, row.quantity("force", kn(0.001)..=kn(5000.0))?)
    } else {
        let pressure: Option<Stress> = row.quantity("pressure", mpa(0.001)..=mpa(400.0));
        let piston: Length = row.quantity("piston_diameter", cm(0.5)..=cm(50.0))?;
        (Some((pressure?, piston)), jack::piston_force(pressure?, piston))
    };
    let usual = match mode? {
        Mode::Compression => mpa(1.0)..=mpa(30.0),
        Mode::Shove => mpa(0.03)..=mpa(3.0),
    };
    let push = Push { id, material, mode: mode?, gauge, force, area: mode?.area(length?, width?), normal_stress };
    if !usual.contains(&push.stress()) {
        row.warn_implausible(msg!("doubt.stress", stress = push.stress()));
    }
    Some(push)
}

/// A push with no normal stress takes that of the single flat jack of the same name.
pub fn read(source: &Source, slots: &[Slot], context: &Context<'_>) -> Option<Survey> {
    let pushes = context.each_row(source, COLUMNS, |row, id| push(row, id, slots, context))?;
    Some(Survey::new(pushes, &mut context.log.notes()))
}
