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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{cm, kgf_m2};
    use crate::codes::cases::cases;

    /// E.020-2006 Annex 1.
    #[test]
    fn ribbed_slabs() {
        assert_eq!([16.0, 31.0].map(|thickness| ribbed_slab(cm(thickness))), [None; 2]);
        cases! {
            ribbed_slab(cm(17.0)).unwrap() => kgf_m2(280.0),
            ribbed_slab(cm(20.0)).unwrap() => kgf_m2(300.0),
            ribbed_slab(cm(22.0)).unwrap() => kgf_m2(320.0), // 300 + (350 − 300) · 2 / 5
            ribbed_slab(cm(30.0)).unwrap() => kgf_m2(420.0),
        }
    }

    /// E.020-2006 Table 1 and E.020-2006 art. 7.1.
    #[test]
    fn live_loads() {
        use Occupancy::*;
        let table: [(f64, &[Occupancy]); 8] = [
            (30.0, &[LightRoof]),
            (100.0, &[Roof]),
            (200.0, &[Dwelling, Hotel, Ward]),
            (250.0, &[Office, Classroom, Parking]),
            (300.0, &[Laboratory, ReadingRoom, FixedSeats]),
            (350.0, &[Workshop]),
            (400.0, &[Assembly, Corridor]),
            (500.0, &[Shop, Archive, Storage]),
        ];
        for (load, uses) in table {
            assert!(uses.iter().all(|occupancy| occupancy.live_load() == kgf_m2(load)), "{uses:?}");
        }
    }
}
