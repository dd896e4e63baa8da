//! Reads the buildings, and puts them in order of priority.

use std::cmp::Reverse;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

use foldhash::HashMap;
use foldhash::fast::FixedState;
use rayon::prelude::*;

use super::entry::Entry;
use super::options::{Options, Priority};
use super::rating::{Flag, Rating};
use super::{inventory, projects};
use crate::assess::Verdict;
use crate::base::diagnostic::{Error, Log};
use crate::base::keyword::fold;
use crate::base::message::{Name, Notes, msg};
use crate::codes::e030::Edition;
use crate::input::formats::Source;
use crate::retrofit::rough::Rates;
use crate::retrofit::{Prices, Terms};

pub struct Screening {
    pub title: Name,
    /// Whether each building was assessed in full.
    pub is_full: bool,
    /// In order of priority, and then those set aside.
    pub entries: Vec<Entry>,
    pub rated: usize,
    pub priority: Priority,
    pub budget: Option<f64>,
    pub prices: Prices,
    pub notes: Notes,
    pub inputs: Vec<PathBuf>,
}

/// The least comes first. Ties go to the building with more occupants, then the older, then the one listed first.
pub fn precedence(priority: Priority, entry: &Entry) -> (Reverse<u64>, bool, u64, Reverse<u32>, u16) {
    let Some(rating) = entry.rated() else { return (Reverse(0), true, u64::MAX, Reverse(0), 0) };
    let occupants = entry.location.occupants.unwrap_or(0);
    let exposed = match priority {
        Priority::Index => 0.0,
        Priority::Occupants => f64::from(occupants.max(1)) * (1.0 - rating.index),
    };
    // The bits of a number that is not negative are in its own order.
    let bits = |number: f64| number.max(0.0).abs().to_bits();
    // However high its index, a building that fails the code comes before those that may not.
    let can_wait = rating.index >= 1.0 && rating.verdict != Verdict::Fail;
    (Reverse(bits(exposed)), can_wait, bits(rating.index), Reverse(occupants), entry.location.year.unwrap_or(u16::MAX))
}

/// Gives all the buildings of a district its first spelling, whatever their case and accents.
pub fn unify_districts(entries: &mut [Entry]) {
    let (mut by_spelling, mut by_sense): (HashMap<Name, Name>, HashMap<String, Name>) = Default::default();
    for district in entries.iter_mut().flat_map(|entry| &mut entry.location.district) {
        let first = || by_sense.entry(fold(district)).or_insert(district.clone()).clone();
        *district = by_spelling.entry(district.clone()).or_insert_with(first).clone();
    }
}

/// Gives how many share their name with another.
pub fn flag_repeats(entries: &mut [Entry]) -> usize {
    // Sorted by hash, since a table of a million names is slow to fill and does not share the cores.
    let keyed = |(at, entry)| Entry::name(entry).map(|name| (FixedState::default().hash_one(name), name, at));
    let mut names: Vec<(u64, &str, usize)> = entries.par_iter().enumerate().filter_map(keyed).collect();
    names.par_sort_unstable();
    let alike = names.chunk_by(|one, other| (one.0, one.1) == (other.0, other.1)).filter(|alike| alike.len() > 1);
    let repeated: Vec<usize> = alike.flatten().map(|keyed| keyed.2).collect();
    for at in &repeated {
        entries[*at].rating.iter_mut().for_each(|rating| rating.flags.raise(Flag::Repeated));
    }
    repeated.len()
}

impl Screening {
    /// `on_project` is told how many projects there are, each time that one is done.
    pub fn of(source: &Source, options: &Options, on_project: &(dyn Fn(usize) + Sync)) -> Result<Self, Error> {
        let log = Log::default();
        let prices = crate::input::prices::read(options.prices.as_ref(), Terms::default(), &log);
        let (prices, mut notes) = log.finish(prices)?;
        let (rates, is_full) = (Rates::new(&prices)?, source.files.is_folder(&source.path));
        let mut inputs: Vec<PathBuf> = options.prices.iter().chain([source]).map(|input| input.path.clone()).collect();
        let entries = if is_full {
            projects::assess(source, options, &rates, on_project, &mut inputs, &mut notes)?
        } else {
            inventory::read(source, options.edition.unwrap_or(Edition::IN_FORCE), &rates, &mut notes)?
        };
        let whole = source.path.canonicalize().unwrap_or_else(|_| source.path.clone());
        let title: Name = Path::file_stem(&whole).unwrap_or_default().to_string_lossy().into();
        let (priority, budget) = (options.priority, options.budget);
        let mut screening = Self { title, is_full, entries, rated: 0, priority, budget, prices, notes, inputs };
        screening.rank();
        Ok(screening)
    }

    fn rank(&mut self) {
        let repeated = flag_repeats(&mut self.entries);
        let priority = self.priority;
        unify_districts(&mut self.entries);
        self.entries.par_sort_by_cached_key(|entry| precedence(priority, entry));
        let (mut spent, [mut uncounted, mut unread, mut abroad]): (f64, [usize; 3]) = Default::default();
        for entry in &mut self.entries {
            let Ok(rating) = &mut entry.rating else { break };
            uncounted += usize::from(entry.location.occupants.is_none());
            abroad += usize::from(entry.location.position.is_some_and(|at| !at.is_near_peru()));
            if entry.unread.is_some() {
                rating.flags.raise(Flag::Unread);
                unread += 1;
            }
            (self.rated, spent) = (self.rated + 1, spent + rating.cost().unwrap_or(0.0));
            (rating.rank, rating.cumulative_cost) = (self.rated, spent);
        }
        let (aside, total) = (self.set_aside().len(), self.entries.len());
        for (applies, warning) in [
            (aside > 0, msg!("warning.set-aside", count = aside, total = total)),
            (unread > 0, msg!("warning.unread-cells", count = unread)),
            (abroad > 0, msg!("warning.outside-peru", count = abroad)),
            (repeated > 0, msg!("warning.repeated-names", count = repeated)),
            (priority == Priority::Occupants && uncounted > 0, msg!("warning.no-occupants", count = uncounted)),
            (self.prices.placeholder, "warning.placeholder-prices".into()),
        ] {
            applies.then(|| self.notes.warn(warning));
        }
        self.notes.assume("assumed.rough-cost");
    }

    pub fn ranked(&self) -> &[Entry] {
        &self.entries[..self.rated]
    }

    pub fn set_aside(&self) -> &[Entry] {
        &self.entries[self.rated..]
    }

    pub fn ratings(&self) -> impl Iterator<Item = &Rating> + Clone {
        self.ranked().iter().filter_map(Entry::rated)
    }

    pub fn total_cost(&self) -> f64 {
        self.ranked().last().and_then(Entry::rated).map_or(0.0, |last| last.cumulative_cost)
    }

    /// Whether the budget pays for its works, going down the ranks and skipping none. Nothing if it has no works with a price.
    pub fn funds(&self, rating: &Rating) -> Option<bool> {
        rating.cost().filter(|cost| *cost > 0.0).and(self.budget).map(|budget| rating.cumulative_cost <= budget)
    }
}
