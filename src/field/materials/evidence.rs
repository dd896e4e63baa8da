//! What the tests on one property support.

use super::basis::{Basis, Choice, Knowledge, lognormal_fractile, normal_fractile};
use super::posterior::Posterior;
use crate::base::message::{Name, Notes, msg};
use crate::base::statistics::{self, Sample, fractile_factor, student};
use crate::base::units::{Quantity, Stress, kpa, mpa, ratio};
use crate::base::working::{Step, formula, step};
use crate::codes::{e070, in_place};
use crate::field::{Property, Reading, TestKind};

formula! {
    /// EN 1998-3.
    fn with_confidence(characteristic: Stress = "f~k~", factor: f64 = "CF") -> Stress = "f~d~" {
        characteristic / factor
    }
}

#[derive(Clone, Debug)]
pub struct Evidence {
    pub material: Option<Name>,
    pub property: Property,
    pub n: usize,
    /// The count that decides how sure the mean is: estimates add no more than the cores behind them.
    pub independent: usize,
    pub mean: Stress,
    /// With the error of any correlation.
    pub deviation: Option<Stress>,
    pub logs: Sample,
    /// The cores' strengths as EN 13791 takes them, in SI.
    pub two_to_one: Vec<f64>,
    pub posterior: Posterior,
    /// The specimen that Grubbs's test flags. It stays in every figure.
    pub outlier: Option<Name>,
    /// The mean 90 % interval, where there are only indications.
    pub indication: Option<(Stress, Stress)>,
    /// The mean of the cylinder jack's results, where better tests displace them.
    unpooled: Option<Stress>,
    choice: Choice,
}

impl Evidence {
    /// From the readings of one material and property. Indications count only where nothing was measured.
    pub fn of(readings: &[&Reading], tabulated: Option<Stress>, choice: Choice) -> Option<Self> {
        let indicated = readings.iter().all(|reading| reading.indication.is_some());
        // The cylinder jack measures something else than the code's tests, and pooling them would only add scatter.
        let has_better = readings.iter().any(|reading| reading.test != TestKind::Jack);
        let (unpooled, used): (Vec<&Reading>, Vec<&Reading>) = readings
            .iter()
            .filter(|reading| indicated || reading.indication.is_none())
            .partition(|reading| has_better && reading.test == TestKind::Jack);
        let values: Vec<f64> = used.iter().map(|reading| reading.value.value).collect();
        let sample = Sample::of(&values)?;
        let average = |part: fn(&Reading) -> Option<Stress>| {
            Some(used.iter().map(|r| part(r)).sum::<Option<Stress>>()? / sample.n as f64)
        };
        let correlations = || used.iter().filter(|_| !indicated).filter_map(|reading| reading.correlation);
        let blur = correlations().map(|(error, _)| error.value.powi(2)).sum::<f64>() / sample.n as f64;
        let direct = sample.n - correlations().count();
        let widened = |scatter: Option<f64>, blur: f64| scatter.map(|deviation| deviation.hypot(blur.sqrt()));
        // A joint with no cohesion has no logarithm.
        let mut logs = Sample::of(&values.iter().map(|value| value.max(kpa(1.0).value).ln()).collect::<Vec<f64>>())?;
        logs.deviation = widened(logs.deviation, if blur > 0.0 { blur / sample.mean.powi(2) } else { 0.0 });
        let Reading { material, property, test, .. } = used[0];
        Some(Self {
            material: material.clone(),
            property: *property,
            n: sample.n,
            independent: correlations().map(|(_, cores)| cores).fold(direct, usize::max).min(sample.n),
            mean: Stress::from_si(sample.mean),
            deviation: widened(sample.deviation, blur).map(Stress::from_si),
            two_to_one: used.iter().filter_map(|reading| Some(reading.two_to_one?.value)).collect(),
            posterior: Posterior::of(&logs, *property, *test, tabulated),
            logs,
            outlier: statistics::grubbs(&values).filter(|_| !indicated).map(|index| used[index].specimen.clone()),
            indication: average(|r| Some(r.indication?.0)).zip(average(|r| Some(r.indication?.1))),
            unpooled: (!unpooled.is_empty())
                .then(|| unpooled.iter().map(|reading| reading.value).sum::<Stress>() / unpooled.len() as f64),
            choice,
        })
    }

    /// Each material and property of a sheet on its own.
    pub fn of_each(readings: &[Reading], notes: &mut Notes) -> Vec<Self> {
        let mut groups: Vec<Vec<&Reading>> = Vec::new();
        for reading in readings {
            match groups
                .iter_mut()
                .find(|group| (&group[0].material, group[0].property) == (&reading.material, reading.property))
            {
                Some(group) => group.push(reading),
                None => groups.push(vec![reading]),
            }
        }
        groups
            .iter()
            .filter_map(|group| Self::of(group, None, Choice::default()))
            .inspect(|evidence| evidence.note(notes))
            .collect()
    }

    /// The 95 % confidence interval of the mean.
    pub fn interval(&self) -> Option<(Stress, Stress)> {
        let count = self.independent as f64;
        let reach = self.deviation.filter(|_| count > 1.0)? * student(0.975, count - 1.0) / count.sqrt();
        Some(((self.mean - reach).max(kpa(0.0)), self.mean + reach))
    }

    /// The basis asked for or, with too few results for it, the Bayesian one. An indication has only its mean.
    pub fn basis(&self) -> Basis {
        let asked = if self.indication.is_some() { Basis::Mean } else { self.choice.basis_for(self.property) };
        if asked.apply(self).is_some() { asked } else { Basis::Bayesian }
    }

    pub fn knowledge(&self) -> Option<Knowledge> {
        self.choice
            .knowledge
            .filter(|_| self.indication.is_none() && !matches!(self.property, Property::Em | Property::Fb))
    }

    /// From the results to the value that the tests support.
    pub fn working(&self) -> Vec<Step> {
        let mut steps = Vec::from_iter(self.basis().apply(self));
        let Some(mut found) = steps.first().map(|step| Stress::from_si(step.result().si)) else { return steps };
        // Results that scatter more than their mean support no strength at all.
        if found < mpa(0.0) {
            found = mpa(0.0);
            steps.push(step!("f~k~" = found));
        }
        steps.extend(self.knowledge().map(|level| with_confidence(found, level.confidence_factor()).step()));
        steps
    }

    pub fn characteristic(&self) -> Stress {
        self.working().last().map_or(self.mean, |step| Stress::from_si(step.result().si))
    }

    /// The most that the engineer can adopt without going against the tests.
    pub fn most_supported(&self) -> Stress {
        self.indication.map_or(self.characteristic(), |(_, high)| high)
    }

    pub fn note(&self, notes: &mut Notes) {
        let (material, property) = (self.material.clone(), self.property);
        if self.indication.is_some() {
            return;
        }
        if self.n == 1 {
            notes.warn(msg!("warning.single-test", material = material.clone(), property = property));
        }
        if let Some(mean) = self.unpooled {
            notes.warn(msg!(
                "warning.jack-not-pooled",
                material = material.clone(),
                property = property,
                mean = mean,
                used = self.characteristic()
            ));
        }
        if let Some(specimen) = &self.outlier {
            notes.warn(msg!("warning.outlier", specimen = specimen, property = property));
        }
        let asked = self.choice.basis_for(property);
        if self.basis() != asked {
            notes.warn(msg!(
                "warning.basis-not-applicable",
                material = material,
                property = property,
                basis = asked,
                n = self.n
            ));
        }
    }
}

fn en_13791(evidence: &Evidence) -> Option<Step> {
    let cores = Sample::of(&evidence.two_to_one).filter(|cores| cores.n >= in_place::EN_MIN_CORES)?;
    let mean = Stress::from_si(cores.mean);
    let deviation = Stress::from_si(cores.deviation?.max(0.08 * cores.mean));
    let lowest = Stress::from_si(evidence.two_to_one.iter().copied().reduce(f64::min)?);
    let k = fractile_factor(cores.n);
    let margin = in_place::en_margin(lowest);
    Some(in_place::en_characteristic(mean, k, deviation, lowest, margin).step())
}

impl Basis {
    /// The characteristic value with its working, or nothing where the rule cannot be applied to so few results.
    pub fn apply(self, evidence: &Evidence) -> Option<Step> {
        let (mean, n) = (evidence.mean, evidence.independent);
        Some(match (self, evidence.deviation) {
            (Self::Mean, _) | (Self::E070, None) => step!("f~k~" = mean),
            (Self::E070, Some(s)) => e070::characteristic(mean, s).step(),
            (Self::En1990, Some(s)) if n >= 3 => normal_fractile(mean, fractile_factor(n), s).step(),
            (Self::Lognormal, _) if n >= 3 => {
                let median = Stress::from_si(evidence.logs.mean.exp());
                lognormal_fractile(median, fractile_factor(n), evidence.logs.deviation?).step()
            }
            (Self::Aci562, Some(s)) if evidence.property == Property::Fc && n >= 2 => {
                in_place::aci_equivalent(mean, in_place::aci_count_factor(n), ratio(s, mean), n as f64).step()
            }
            (Self::En13791, _) => en_13791(evidence)?,
            // The fractile of each code: one deviation under the mean for masonry, 5 % for concrete.
            (Self::Bayesian, _) => {
                step!("f~k~" = evidence.posterior.fractile(if evidence.property == Property::Fc { 0.05 } else { 0.16 }))
            }
            _ => return None,
        })
    }
}
