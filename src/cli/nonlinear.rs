//! `pushover`, `history` and `spectrum`.

use std::process::ExitCode;

use indicatif::ProgressBar;

use super::arguments::{HistoryArguments, RecordArguments, SpectrumArguments, StateArguments};
use super::output::show;
use crate::assess::Verdict;
use crate::assess::capacity::nonlinear::history::{self, History, Options};
use crate::assess::capacity::nonlinear::pushover::Pushover;
use crate::assess::capacity::nonlinear::scaling::Scaling;
use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::message::Notes;
use crate::base::units::{UnitSystem, seconds};
use crate::input::formats::Disk;
use crate::input::formats::record::{self, Hints};
use crate::input::ground_motion::{GroundMotion, Spectrum};
use crate::input::project::{Language, Project};
use crate::report::{self, json_nonlinear as json};
use crate::study::Study;

impl RecordArguments {
    fn or(&self, fallback: Hints) -> Hints {
        Hints { unit: self.unit.or(fallback.unit), step: self.step.map(seconds).or(fallback.step) }
    }
}

pub fn pushover(arguments: &StateArguments) -> Result<ExitCode, Error> {
    let project = arguments.common.load()?;
    let (outcome, mut notes) = Study::state(&project, arguments.alternative.as_deref())?;
    let localizer = arguments.common.terminal_localizer(&project);
    let found = Pushover::of(&outcome, &mut notes);
    show(
        arguments.json,
        || json::pushover(&outcome, &found, &notes),
        || report::pushover_summary(&project, &outcome, &found, &localizer),
        &notes,
        &localizer,
    )?;
    Ok(arguments.common.exit_code(if found.index().is_some_and(|index| index >= 1.0) {
        Verdict::Pass
    } else {
        Verdict::Fail
    }))
}

pub fn history(
    HistoryArguments { state, records, hints, scale, damping, linear }: &HistoryArguments,
) -> Result<ExitCode, Error> {
    let project = state.common.load()?;
    let listed = &project.ground_motion;
    let options = Options {
        scale: scale.or(listed.options.scale),
        damping: damping.map_or(listed.options.damping, |percent| percent / 100.0),
        is_linear: *linear,
    };
    let ground_motion = GroundMotion {
        records: if records.is_empty() { &listed.records } else { records }.clone(),
        hints: hints.or(listed.hints),
        options,
    };
    let (outcome, mut notes) = Study::state(&project, state.alternative.as_deref())?;
    let localizer = state.common.terminal_localizer(&project);
    let pairs = ground_motion.pairs(&*project.files, &mut notes)?;
    if pairs.is_empty() {
        return Err(Diagnostic::new(
            "no record was given",
            "name the records after the project, or list them under [history]",
        )
        .at(Place::default()));
    }
    let progress = ProgressBar::new(2 * (pairs.len() * outcome.results.len()) as u64);
    let found = History::of(&outcome, &pairs, options, &mut notes, &|| progress.inc(1));
    progress.finish_and_clear();
    let found = found?;
    show(
        state.json,
        || json::history(&outcome, &pairs, &found, &notes),
        || report::history_summary(&project, &outcome, &pairs, &found, &localizer),
        &notes,
        &localizer,
    )?;
    Ok(state.common.exit_code(found.verdict()))
}

pub fn spectrum(arguments: &SpectrumArguments) -> Result<(), Error> {
    let localizer = arguments.display.localizer(Language::English, UnitSystem::Si);
    let hints = arguments.hints.or(Hints::default());
    let mut notes = Notes::default();
    match (&arguments.project, arguments.records.as_slice()) {
        (Some(path), records) => {
            let project = Project::load(path, arguments.code, arguments.trust.reach())?;
            let outcome = Study::state(&project, None)?.0;
            let pairs = GroundMotion { records: records.to_vec(), hints, ..GroundMotion::default() }
                .pairs(&*project.files, &mut notes)?;
            let springs = history::springs(&outcome, &mut notes)?;
            let all: Vec<Scaling> = springs
                .iter()
                .map(|inelastic| {
                    Scaling::of(&pairs, &project.site.hazard, inelastic.sways.each_ref().map(|sway| sway.period), None)
                })
                .collect();
            show(
                arguments.json,
                || json::scaling(&outcome, &pairs, &all, &notes),
                || report::scaling_summary(&project, &pairs, &all, &localizer),
                &notes,
                &localizer,
            )
        }
        (None, [path]) => {
            let record = record::open(&Disk::default(), path, hints, &mut notes)?;
            let found = Spectrum::of(&record, arguments.component.as_deref(), arguments.damping / 100.0)?;
            show(
                arguments.json,
                || json::spectrum(&found, &notes),
                || report::spectrum_summary(&record.name, &found, &localizer),
                &notes,
                &localizer,
            )
        }
        (None, _) => {
            Err(Diagnostic::new("a spectrum is of one record", "give one, or add --project to scale them all")
                .at(Place::default()))
        }
    }
}
