//! How sure the verdict is, and which test to do next.

use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::report::records::Records;
use crate::report::writer::Writer;
use crate::study::uncertainty::Uncertainty;

pub fn next_tests(found: &Uncertainty) -> Records {
    Records::of(&found.influences)
        .both("material", "col.material", |influence| &influence.material)
        .both("property", "col.property", |influence| influence.property)
        .both("test", "col.test", |influence| influence.property.surest_test())
        .both("low_mpa", "5\u{a0}%", |influence| influence.range[0])
        .both("median_mpa", "50\u{a0}%", |influence| influence.range[1])
        .both("high_mpa", "95\u{a0}%", |influence| influence.range[2])
        .keyed("share_of_variance", |influence| influence.share)
        .keyed("probability_of_change", |influence| influence.chance_of_change)
        .shown("col.share-of-doubt", |influence| Value::percent(influence.share, 0))
        .shown("col.chance-of-change", |influence| Value::percent(influence.chance_of_change, 0))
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
    let settles = found.next_test();
    msg!(
        "text.next-test",
        driver = found.driver().map(|influence| msg!(
            "word.property-of",
            property = influence.property,
            material = &influence.material
        )),
        test = settles.map(|influence| influence.property.surest_test()),
        material = settles.map(|influence| &influence.material)
    )
}
