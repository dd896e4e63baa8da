//! How sure the verdict is, and which test to do next.

use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::report::document::Writer;
use crate::report::records::Records;
use crate::study::uncertainty::Uncertainty;

pub fn next_tests(found: &Uncertainty) -> Records {
    Records::of(&found.influences)
        .both("material", "col.material", |own| &own.material)
        .both("property", "col.property", |own| own.property)
        .both("test", "col.test", |own| own.property.surest_test())
        .both("low_mpa", "5\u{a0}%", |own| own.range[0])
        .both("median_mpa", "50\u{a0}%", |own| own.range[1])
        .both("high_mpa", "95\u{a0}%", |own| own.range[2])
        .keyed("share_of_variance", |own| own.share)
        .keyed("probability_of_change", |own| own.chance_of_change)
        .shown("col.share-of-doubt", |own| Value::percent(own.share, 0))
        .shown("col.chance-of-change", |own| Value::percent(own.chance_of_change, 0))
        .done()
}

pub fn write(out: &mut Writer<'_>, found: &Uncertainty) {
    let [low, median, high] = found.indices.map(Value::index);
    out.paragraph(msg!(
        "text.doubt",
        samples = found.samples,
        short = Value::percent(found.short, 1),
        failing = Value::percent(found.nonconforming, 1),
        low = low,
        median = median,
        high = high
    ));
    out.paragraph("text.doubt-means");
    out.paragraph(next_test(found));
    out.table("caption.next-tests", &next_tests(found));
}

pub fn next_test(found: &Uncertainty) -> Message {
    let settles = found.influences.first().filter(|own| own.chance_of_change > 0.0);
    msg!(
        "text.next-test",
        driver = found.driver().map(|own| msg!("word.property-of", property = own.property, material = &own.material)),
        test = settles.map(|own| own.property.surest_test()),
        material = settles.map(|own| &own.material)
    )
}
