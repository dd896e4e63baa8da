//! A dissipator in a bay of a frame.

use std::sync::Arc;

use super::{Level, Tube};
use crate::base::geometry::Segment;
use crate::base::message::Name;
use crate::base::units::{Length, LineLoad, Viscosity};
use crate::codes::dissipators::ShearLink;

/// What carries a device's force down to the floor under it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Support {
    /// Two tubes, as an inverted V.
    Chevron(Tube),
    /// A concrete panel of some thickness, free of the columns.
    Panel(Length),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Dissipator {
    /// With the catalogue to choose from, unless the engineer named it.
    Link(ShearLink, Option<Arc<[ShearLink]>>),
    /// With the drift to size it for, unless the engineer sized it.
    Damper(Viscosity, Option<f64>),
}

#[derive(Clone, Debug)]
pub struct Device {
    pub name: Name,
    pub level: Level,
    /// Between the centres of two columns.
    pub axis: Segment,
    pub support: Support,
    pub support_stiffness: LineLoad,
    pub dissipator: Dissipator,
}

impl Device {
    /// With its support, under a slow load. A damper has none.
    pub fn stiffness(&self) -> Option<LineLoad> {
        let Dissipator::Link(link, _) = &self.dissipator else { return None };
        Some(link.stiffness * self.support_stiffness / (link.stiffness + self.support_stiffness))
    }

    /// What is left of a damper's coefficient at a circular frequency, since its support gives.
    pub fn viscosity(&self, frequency: f64) -> f64 {
        let Dissipator::Damper(damper, _) = self.dissipator else { return 0.0 };
        damper.value / (1.0 + (damper.value * frequency / self.support_stiffness.value).powi(2))
    }
}
