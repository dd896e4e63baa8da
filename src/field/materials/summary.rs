//! Results summed up by material, property and kind of test.

use polars::prelude::{ChunkAgg, ChunkTake, ChunkVar, GroupsIndicator, PolarsResult, df};

use crate::base::keyword::Keyword;
use crate::base::units::{Quantity, Stress};
use crate::field::Reading;

#[derive(Clone, Debug)]
pub struct Group {
    /// The first reading, which names the group.
    pub first: Reading,
    pub n: usize,
    pub min: Option<Stress>,
    pub mean: Option<Stress>,
    pub max: Option<Stress>,
    /// The coefficient of variation.
    pub variation: Option<f64>,
}

/// The groups in the order of their first readings.
pub fn by_test(readings: &[Reading]) -> PolarsResult<Vec<Group>> {
    if readings.is_empty() {
        return Ok(Vec::new());
    }
    let texts = |part: fn(&Reading) -> &str| readings.iter().map(part).collect::<Vec<&str>>();
    let frame = df!(
        "material" => texts(|reading| reading.material.as_deref().unwrap_or("")),
        "property" => texts(|reading| reading.property.key()),
        "test" => texts(|reading| reading.test.key()),
        "value" => readings.iter().map(|reading| reading.value.value).collect::<Vec<f64>>(),
    )?;
    let all = frame.column("value")?.f64()?;
    let grouped = frame.group_by_stable(["material", "property", "test"])?;
    grouped
        .get_groups()
        .iter()
        .map(|group| {
            let values = match &group {
                GroupsIndicator::Idx((_, rows)) => all.take(rows.as_slice())?,
                GroupsIndicator::Slice([first, count]) => all.slice(i64::from(*first), *count as usize),
            };
            Ok(Group {
                first: readings[group.first() as usize].clone(),
                n: values.len(),
                min: values.min().map(Stress::from_si),
                mean: values.mean().map(Stress::from_si),
                max: values.max().map(Stress::from_si),
                variation: values
                    .std(1)
                    .zip(values.mean())
                    .map(|(deviation, mean)| deviation / mean)
                    .filter(|v| v.is_finite()),
            })
        })
        .collect()
}
