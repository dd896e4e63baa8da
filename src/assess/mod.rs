//! A building goes in; its forces, checks and safety index come out.

mod assessment;
pub mod capacity;
pub mod checks;
pub mod demand;
mod envelope;
pub mod expected;

pub use assessment::once;
pub use capacity::life_safety::with_life_safety;
pub use capacity::standing::Standing;
pub use checks::check::{Check, CheckKind, Checks, Detail, Status, Verdict};
pub use checks::fragility::{Fragility, Harm};
pub use checks::joints::setback;
pub use checks::limit::{Limit, Mechanism, Rerun};
pub use checks::local_mechanism::LocalMechanism;
pub use checks::masonry::{Confining, Design};
pub use checks::outcome::{BlockResult, Outcome};
pub use demand::response::{Analysis, MemberForces, Mode};
pub use demand::{Action, Demand, Method, WallForces};
pub use envelope::{assess, linear};
