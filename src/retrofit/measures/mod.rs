//! What each measure does to a block.

pub mod confine;
mod details;
mod devices;
mod frames;
mod jacket;
mod owner;
mod repair;
mod walls;

pub use confine::cut_in;
pub use devices::resized;

use super::Work;
use super::job::Job;
use crate::base::diagnostic::Diagnostic;

pub fn carry_out(job: &mut Job<'_>) -> Result<(), Diagnostic> {
    match &job.measure.work {
        Work::Confine { concrete, recast } => confine::walls(job, *concrete, *recast),
        Work::MeshJacket(mesh) => jacket::mesh(job, *mesh)?,
        Work::Composite(composite) => jacket::composite(job, *composite)?,
        Work::Geogrid => jacket::geogrid(job),
        Work::Injection => repair::inject(job),
        Work::Repointing => repair::repoint(job)?,
        Work::Ties(force) => repair::tie(job, *force),
        Work::ConcreteWall(wall, concrete) => walls::concrete(job, &job.placed_wall(wall), *concrete)?,
        Work::MasonryWall(wall, masonry, concrete) => walls::masonry(job, &job.placed_wall(wall), *masonry, *concrete)?,
        Work::ReplaceWall(thickness, concrete) => walls::replace(job, *thickness, *concrete)?,
        Work::CloseOpening => walls::close_openings(job)?,
        Work::InfillBay(wall, masonry) => frames::infill(job, &job.placed_wall(wall), *masonry)?,
        Work::SeparateInfill => frames::separate(job),
        Work::ColumnJacket(thickness, concrete) => frames::jacket_columns(job, *thickness, *concrete)?,
        Work::BeamJacket(thickness, concrete) => frames::jacket_beams(job, *thickness, *concrete)?,
        Work::SteelBrace(name, axis, tube) => frames::brace(job, name, job.placed(*axis), *tube)?,
        Work::Device(name, axis, support, dissipator) => {
            devices::install(job, name, job.placed(*axis), *support, dissipator)?
        }
        Work::StiffenFloor(topping) => details::stiffen_floors(job, *topping)?,
        Work::BraceParapet(spacing, concrete) => details::brace_partitions(job, *spacing, *concrete),
        Work::WidenFooting(sides, concrete) => details::widen_footings(job, *sides, *concrete),
        Work::WidenJoint(gap) => details::widen_joints(job, *gap)?,
        Work::AddStorey => owner::add_storey(job)?,
        Work::RemoveStorey => owner::remove_storey(job)?,
        Work::RemoveWall => owner::remove_walls(job)?,
        Work::ChangeUse(occupancy, category) => owner::change_use(job, *occupancy, *category)?,
    }
    Ok(())
}
