//! What a screening adds up to: by district, and for a budget.

use foldhash::HashMap;
use polars::prelude::{ChunkAgg, ChunkQuantile, ChunkTake, Float64Chunked, GroupsIndicator, IdxSize, PolarsResult, df};

use super::entry::Entry;
use super::ranking::Screening;
use super::rating::Rating;
use crate::assess::Standing;
use crate::base::keyword::Keyword;
use crate::base::message::Name;
use crate::base::units::{Area, m2};

#[derive(Clone, Debug)]
pub struct District {
    /// None for the buildings that name none.
    pub name: Option<Name>,
    pub buildings: usize,
    /// The rated ones, by [`Standing`].
    pub standings: [usize; 4],
    pub median_index: Option<f64>,
    /// Of buildings with an index under 1.
    pub occupants: Option<usize>,
    pub missing: Area,
    pub cost: Option<f64>,
}

impl District {
    pub fn set_aside(&self) -> usize {
        self.buildings - self.standings.iter().sum::<usize>()
    }
}

/// Those with the most buildings of the worst standing first.
pub fn by_district(screening: &Screening) -> PolarsResult<Vec<District>> {
    let entries: &[Entry] = &screening.entries;
    if entries.iter().all(|entry| entry.location.district.is_none()) {
        return Ok(Vec::new());
    }
    let rated = |value: &dyn Fn(&Entry, &Rating) -> Option<f64>| -> Float64Chunked {
        entries.iter().map(|entry| value(entry, entry.rated()?)).collect()
    };
    let columns = [
        rated(&|_, rating| Some(rating.index)),
        rated(&|entry, rating| {
            Some(f64::from(entry.location.occupants?) * f64::from(rating.standing() < Standing::Reaches))
        }),
        rated(&|_, rating| Some(rating.missing()?.value)),
        rated(&|_, rating| rating.cost()),
    ];
    let mut numbers: HashMap<Option<&str>, u32> = HashMap::default();
    let number = |entry| {
        let next = numbers.len() as u32;
        *numbers.entry(Entry::district(entry)).or_insert(next)
    };
    let keys: Vec<u32> = entries.iter().map(number).collect();
    let frame = df!("district" => keys)?;
    let grouped = frame.group_by_stable(["district"])?;
    let district = |group: GroupsIndicator<'_>| -> PolarsResult<District> {
        let rows: Vec<IdxSize> = match group {
            GroupsIndicator::Idx((_, rows)) => rows.to_vec(),
            GroupsIndicator::Slice([first, count]) => (first..first + count).collect(),
        };
        let [index, occupants, missing, cost] = columns.each_ref().map(|column| column.take(rows.as_slice()));
        let index = index?;
        let known = |values: &Float64Chunked| values.sum().filter(|_| values.null_count() < values.len());
        Ok(District {
            name: entries[rows[0] as usize].location.district.clone(),
            buildings: rows.len(),
            standings: standings(index.iter().flatten()),
            median_index: index.median(),
            occupants: known(&occupants?).map(|sum| sum as usize),
            missing: m2(missing?.sum().unwrap_or(0.0)),
            cost: known(&cost?),
        })
    };
    let mut all = grouped.get_groups().iter().map(district).collect::<PolarsResult<Vec<District>>>()?;
    all.sort_by_key(|district| std::cmp::Reverse(district.standings));
    Ok(all)
}

pub fn standings(indices: impl Iterator<Item = f64>) -> [usize; 4] {
    let mut counts: [usize; 4] = [0; Standing::ALL.len()];
    indices.for_each(|index| counts[Standing::of(index) as usize] += 1);
    counts
}

/// The works that a sum pays for, going down the ranks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Funded {
    pub budget: f64,
    pub spent: f64,
    pub buildings: usize,
    pub last_rank: Option<usize>,
    pub occupants: Option<usize>,
}

impl Funded {
    pub fn with(budget: f64, screening: &Screening) -> Self {
        let rated = screening.ranked().iter().filter_map(|entry| Some((entry, entry.rated()?)));
        let paid = rated.take_while(|(_, rating)| rating.cumulative_cost <= budget);
        let with_works = paid.filter(|(_, rating)| rating.cost().is_some_and(|cost| cost > 0.0));
        with_works.fold(Self { budget, ..Self::default() }, |so_far, (entry, rating)| {
            let inside = entry.location.occupants.map(|count| count as usize);
            Self {
                budget,
                spent: rating.cumulative_cost,
                buildings: so_far.buildings + 1,
                last_rank: Some(rating.rank),
                occupants: inside.map(|count| count + so_far.occupants.unwrap_or(0)).or(so_far.occupants),
            }
        })
    }
}
