//! The clauses that several kinds of member share.

use crate::assess::checks::check::{CheckKind, Rule};

pub const DESIGN: Rule = (CheckKind::Design, "E.060-2009");

pub const FLEXURE: Rule = (CheckKind::Flexure, "E.060-2009 art. 10.2");

pub const SHEAR: Rule = (CheckKind::Shear, "E.060-2009 art. 11.1");

pub const DEFLECTION: Rule = (CheckKind::Deflection, "E.060-2009 art. 9.6");

pub const MIN_STEEL: Rule = (CheckKind::MinSteel, "E.060-2009 art. 10.5");

pub const MAX_STEEL: Rule = (CheckKind::MaxSteel, "E.060-2009 art. 10.3.4");

pub const BAR_SPACING: Rule = (CheckKind::BarSpacing, "E.060-2009 art. 7.6");
