//! E.020-2006, Cargas. The code pairs 1 kN with 100 kgf; these are its kgf values.

use crate::base::keyword::keywords;
use crate::base::units::{Length, Stress, UnitWeight, interpolate, kgf_m2, kgf_m3};

// Unit weights, Annex 1.
pub const ADOBE: UnitWeight = kgf_m3(1600.0);
pub const SOLID_MASONRY: UnitWeight = kgf_m3(1800.0);
pub const HOLLOW_MASONRY: UnitWeight = kgf_m3(1350.0);
pub const REINFORCED_CONCRETE: UnitWeight = kgf_m3(2400.0);
pub const CEMENT_PLASTER: UnitWeight = kgf_m3(2000.0);
pub const STEEL: UnitWeight = kgf_m3(7850.0);

/// The own weight of a one-way ribbed slab from 17 to 30 cm thick. Annex 1.
pub fn ribbed_slab(thickness: Length) -> Option<Stress> {
    (0.169..=0.301)
        .contains(&thickness.value)
        .then(|| kgf_m2(interpolate(&[(0.17, 280.0), (0.20, 300.0), (0.25, 350.0), (0.30, 420.0)], thickness.value)))
}

keywords! {
    pub enum Occupancy in "occupancy" {
        Dwelling = "dwelling" | "vivienda",
        Hotel = "hotel",
        Ward = "ward" | "sala de hospital",
        Office = "office" | "oficina",
        Classroom = "classroom" | "aula",
        Parking = "parking" | "estacionamiento",
        Laboratory = "laboratory" | "laboratorio",
        ReadingRoom = "reading-room" | "sala de lectura",
        FixedSeats = "fixed-seats" | "asientos fijos",
        Workshop = "workshop" | "taller",
        Assembly = "assembly" | "restaurante" | "lugar de asamblea",
        Corridor = "corridor" | "corredor",
        Shop = "shop" | "tienda",
        Archive = "archive" | "archivo",
        Storage = "storage" | "deposito" | "almacen",
        Roof = "roof" | "azotea" | "techo",
        LightRoof = "light-roof" | "techo liviano",
    }
}

impl Occupancy {
    /// Table 1, and art. 7.1 for a level roof. The corridor is that of a school, office or hotel.
    pub fn live_load(self) -> Stress {
        kgf_m2(match self {
            Self::LightRoof => 30.0,
            Self::Roof => 100.0,
            Self::Dwelling | Self::Hotel | Self::Ward => 200.0,
            Self::Office | Self::Classroom | Self::Parking => 250.0,
            Self::Laboratory | Self::ReadingRoom | Self::FixedSeats => 300.0,
            Self::Workshop => 350.0,
            Self::Assembly | Self::Corridor => 400.0,
            Self::Shop | Self::Archive | Self::Storage => 500.0,
        })
    }
}
