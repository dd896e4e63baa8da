//! The bar chart of a test's results.

use crate::base::message::Name;
use crate::base::units::Value;
use crate::report::chart::{self, BarGroup};
use crate::report::writer::Writer;

/// A bar for each result, for the sheet of a test that has no curve of its own.
pub fn results_chart<'a, V: Into<Value>>(
    out: &mut Writer<'_>,
    heading: &'static str,
    results: impl Iterator<Item = (&'a Name, V)>,
) {
    let results: Vec<(&Name, Value)> =
        results.filter(|_| out.is_single_sheet()).map(|(name, value)| (name, value.into())).collect();
    for some in results.chunks(18) {
        out.figure("caption.each-result", |localizer| {
            let bar = |(name, value): &(&Name, Value)| BarGroup {
                name: localizer.show(*name),
                bars: vec![(localizer.amount(*value), localizer.show(*value))],
            };
            chart::bars(
                &some.iter().map(bar).collect::<Vec<BarGroup>>(),
                &[],
                localizer.titled(heading, some[0].1.style),
                None,
            )
        });
    }
}
