//! The kinds of test, and the families of material that they are made on.

use crate::base::keyword::keywords;

keywords! {
    pub enum TestKind in "test" {
        Cores = "cores" | "diamantina" | "testigos",
        Rebound = "rebound" | "esclerometria",
        FlatJack = "flatjack" | "flat-jack" | "gato-plano",
        DoubleFlatJack = "double-flatjack" | "double-flat-jack" | "gato-plano-doble",
        Jack = "jack" | "gata" | "shove",
        Units = "units" | "unidades",
        Prisms = "prisms" | "pilas",
        Wallettes = "wallettes" | "muretes",
        Sieve = "sieve" | "granulometria",
        Limits = "limits" | "limites",
        Moisture = "moisture" | "humedad",
        Density = "density" | "densidad",
        Salts = "salts" | "sales",
        Dpl = "dpl",
        Spt = "spt",
        Profile = "profile" | "perfil",
        Bearing = "bearing" | "capacidad-portante",
    }
}

keywords! {
    pub enum Family in "family" { Masonry = "masonry" | "albanileria" | "adobe", Concrete = "concrete" | "concreto" }
}
