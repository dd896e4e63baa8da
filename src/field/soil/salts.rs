//! Salts in soil or groundwater, and the concrete that they call for. E.050 art. 36.4 and E.060 Table 4.4.

use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Ratio, at_most, percent};
use crate::codes::e060::{Exposure, Medium};

#[derive(Clone, Debug)]
pub struct Analysis {
    pub id: Name,
    pub sulfates: Option<Ratio>,
    pub chlorides: Option<Ratio>,
    pub salts: Option<Ratio>,
    pub ph: Option<f64>,
    pub exposure: Option<Exposure>,
}

impl Analysis {
    pub fn new(
        id: Name,
        medium: Medium,
        [sulfates, chlorides, salts]: [Option<Ratio>; 3],
        ph: Option<f64>,
        notes: &mut Notes,
    ) -> Self {
        if sulfates.is_none() && salts.is_some() {
            notes.assume("assumed.salts-as-sulfates");
        }
        let acid = ph.is_some_and(|ph| ph < 4.0);
        let salty = chlorides.is_some_and(|content| !at_most(content, percent(0.15)));
        if acid || salty {
            notes.warn(msg!("warning.aggressive-soil", sample = &id, acid = acid, salty = salty));
        }
        Self {
            id,
            sulfates,
            chlorides,
            salts,
            ph,
            exposure: sulfates.or(salts).map(|content| Exposure::of(content, medium)),
        }
    }
}
