//! The cover of a report.

use crate::base::diagnostic::Error;
use crate::base::keyword::Keyword;
use crate::base::message::{Name, msg};
use crate::input::formats::Picture;
use crate::input::project::{Particulars, Project};
use crate::report::Localizer;
use crate::report::audience::Audience;
use crate::report::document::Cover;
use crate::report::text::Text;

/// The owner's is only the head of its first page.
pub fn cover(project: &Project, audience: Audience, localizer: &Localizer) -> Result<Cover, Error> {
    let Particulars { firm, address, owner, engineer, cip, date, logo, .. } = &project.particulars;
    let given: [(&'static str, Option<Name>); 8] = [
        ("doc.address", address.clone()),
        ("doc.owner", owner.clone()),
        ("doc.date", date.clone()),
        ("doc.engineer", engineer.clone()),
        ("doc.registration", cip.as_ref().map(|number| localizer.plain(&msg!("doc.cip", number = number)).into())),
        (
            "doc.codes",
            Some(format!("E.020, {}, E.050-2018, E.060-2009, E.070-2006", project.site.hazard.edition.key()).into()),
        ),
        ("doc.program", Some(concat!("Pirca ", env!("CARGO_PKG_VERSION")).into())),
        ("doc.hash", Some(project.fingerprint.as_str().into())),
    ];
    let is_page = audience == Audience::Engineer;
    let particulars = given
        .into_iter()
        .take(if is_page { usize::MAX } else { 3 })
        .filter_map(|(label, value)| Some((localizer.say(label), Text::typed(&value?))));
    Ok(Cover {
        is_page,
        logo: logo
            .as_ref()
            .or(localizer.templates.logo.as_ref())
            .map(|path| Picture::open(&*project.files, path))
            .transpose()?,
        firm: firm.as_ref().or(localizer.templates.firm.as_ref()).map(|name| Text::typed(name)),
        kind: localizer.say(if is_page { "doc.technical-report" } else { "doc.owner-report" }),
        particulars: particulars.collect(),
    })
}
