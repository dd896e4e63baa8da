//! Each formula of E.070 against cases worked by hand, in the order of its articles.
//! Sums are in kgf and cm, or in tf and m.

mod confinement;
mod infill;
mod materials;
mod out_of_plane;
mod walls;
