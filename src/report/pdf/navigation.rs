//! Bookmarks for the headings, and links from the contents to them.

use lopdf::{Dictionary, Object, ObjectId, dictionary};

use super::pages::Page;
use super::paper::{COLUMN, MARGIN};
use crate::report::document::{Document, Rank};

struct Bookmark {
    title: String,
    destination: Object,
    under: Vec<Bookmark>,
}

/// Writes some siblings, and names them in their parent.
fn write(pdf: &mut lopdf::Document, id: ObjectId, mut parent: Dictionary, siblings: Vec<Bookmark>, is_open: bool) {
    let ids: Vec<ObjectId> = siblings.iter().map(|_| pdf.new_object_id()).collect();
    for (at, sibling) in siblings.into_iter().enumerate() {
        let mut entry = dictionary! { "Title" => lopdf::text_string(&sibling.title), "Parent" => id, "Dest" => sibling.destination };
        for (key, other) in [("Prev", at.checked_sub(1).and_then(|at| ids.get(at))), ("Next", ids.get(at + 1))] {
            other.into_iter().for_each(|other| entry.set(key, *other));
        }
        write(pdf, ids[at], entry, sibling.under, false);
    }
    if let Some((first, last)) = ids.first().zip(ids.last()) {
        parent.set("First", *first);
        parent.set("Last", *last);
        parent.set("Count", ids.len() as i64 * if is_open { 1 } else { -1 });
    }
    pdf.objects.insert(id, parent.into());
}

pub fn add(pdf: &mut lopdf::Document, document: &Document, pages: &[Page]) -> lopdf::Result<()> {
    let ids: Vec<ObjectId> = pdf.page_iter().collect();
    let destination = |at: usize| -> Option<Object> {
        let (id, top) = ids
            .iter()
            .zip(pages)
            .find_map(|(id, page)| Some((*id, page.headings.iter().find(|heading| heading.0 == at)?.1)))?;
        Some(vec![id.into(), "XYZ".into(), Object::Null, (top as f32 + 8.0).into(), Object::Null].into())
    };
    for (id, page) in ids.iter().zip(pages).filter(|(_, page)| !page.links.is_empty()) {
        let link = |(at, [foot, top]): &(usize, [f64; 2])| {
            let area = [MARGIN, *foot, MARGIN + COLUMN, *top].map(|edge| Object::from(edge as f32)).to_vec();
            Some(Object::from(
                dictionary! { "Type" => "Annot", "Subtype" => "Link", "Rect" => area, "Border" => vec![Object::from(0); 3], "Dest" => destination(*at)? },
            ))
        };
        pdf.get_dictionary_mut(*id)?.set("Annots", page.links.iter().filter_map(link).collect::<Vec<Object>>());
    }
    let mut chapters: Vec<Bookmark> = Vec::new();
    let mut in_chapter = false;
    for (at, rank, text) in document.outline() {
        let bookmark =
            destination(at).map(|destination| Bookmark { title: text.plain(), destination, under: Vec::new() });
        in_chapter |= rank == Rank::Chapter;
        match chapters.last_mut().filter(|_| in_chapter && rank != Rank::Chapter) {
            Some(chapter) => chapter.under.extend(bookmark),
            None => chapters.extend(bookmark),
        }
    }
    let root = pdf.new_object_id();
    write(pdf, root, dictionary! { "Type" => "Outlines" }, chapters, true);
    pdf.catalog_mut()?.set("Outlines", root);
    Ok(())
}
