//! A document as one HTML file that needs no network.

use base64::Engine;

use super::document::{Cover, Document, Node, Rank, State, Table, Tone};
use super::localizer::Localizer;
use super::markup::{escape, hex};
use super::scene::Scene;
use super::svg;
use super::text::Text;
use crate::base::keyword::Keyword;
use crate::input::formats::Picture;

const STYLE: &str = include_str!("../../templates/html/report.css");
const SCRIPT: &str = include_str!("../../templates/html/explorer.js");

fn inline(text: &Text) -> String {
    let wrapped = |html: String, tag: &str, is: bool| if is { format!("<{tag}>{html}</{tag}>") } else { html };
    text.0.iter().map(|span| wrapped(wrapped(escape(&span.text), "sub", span.subscript), "strong", span.bold)).collect()
}

fn each(tag: &str, texts: &[Text]) -> String {
    texts.iter().map(|text| format!("<{tag}>{}</{tag}>", inline(text))).collect()
}

fn class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "plain",
        Tone::Good => "good",
        Tone::Doubtful => "doubtful",
        Tone::Bad => "bad",
    }
}

fn table(table: &Table) -> String {
    let cell = |tag: &str, text: &Text, tone: Tone, is_numeric: bool| match (is_numeric, tone) {
        (true, _) => format!(r#"<{tag} class="n">{}</{tag}>"#, inline(text)),
        (_, Tone::Plain) => format!("<{tag}>{}</{tag}>", inline(text)),
        _ => format!(r#"<{tag} class="{}">{}</{tag}>"#, class(tone), inline(text)),
    };
    let header: String =
        table.columns.iter().map(|column| cell("th", &column.heading, Tone::Plain, column.numeric)).collect();
    let rows = table.rows.iter().map(|row| {
        format!(
            "<tr>{}</tr>",
            row.iter()
                .zip(&table.columns)
                .map(|(entry, column)| cell("td", &entry.text, entry.tone, column.numeric))
                .collect::<String>()
        )
    });
    format!(
        r#"<p class="caption">{}</p><div class="wide" tabindex="0"><table><thead><tr>{header}</tr></thead><tbody>{}</tbody></table></div>"#,
        inline(&table.caption),
        rows.collect::<String>()
    )
}

fn image(picture: &Picture, description: &str) -> String {
    let data = base64::engine::general_purpose::STANDARD.encode(&picture.jpeg);
    format!(r#"<img alt="{}" src="data:image/jpeg;base64,{data}">"#, escape(description))
}

fn figure(scene: &Scene, caption: &Text) -> String {
    format!("<figure>{}<figcaption>{}</figcaption></figure>", svg::render(scene, &caption.plain()), inline(caption))
}

/// A switch between the building's states, and in each the plans, whose members open their checks.
fn explorer(states: &[State], localizer: &Localizer) -> String {
    let switch = states.iter().enumerate().map(|(at, state)| {
        format!(r#"<button type="button" aria-pressed="{}">{}</button>"#, at == 0, inline(&state.name))
    });
    let prompt: String = escape(&localizer.plain(&"doc.choose-element".into()));
    let panels = states.iter().enumerate().map(|(at, state)| {
        let floors = state.floors.iter().map(|floor| {
            let options: String = floor.elements.iter().map(|(name, _)| format!(r#"<option value="{0}">{0}</option>"#, escape(name))).collect();
            let checks: String = floor.elements.iter().map(|(name, rows)| format!(r#"<div class="checks" data-name="{}" hidden>{}</div>"#, escape(name), table(rows))).collect();
            format!(
                r#"<div class="floor"><h4>{}</h4>{}<select aria-label="{prompt}"><option value="">{prompt}</option>{options}</select>{checks}</div>"#,
                inline(&floor.title),
                svg::render(&floor.scene, &floor.title.plain())
            )
        });
        let hidden = if at == 0 { "" } else { " hidden" };
        format!(r#"<div class="state"{hidden}><aside class="{}"><p>{}</p></aside>{}</div>"#, class(state.tone), inline(&state.summary), floors.collect::<String>())
    });
    format!(
        r#"<div id="explorer"><div class="switch">{}</div>{}</div><script>{SCRIPT}</script>"#,
        switch.collect::<String>(),
        panels.collect::<String>()
    )
}

fn contents(document: &Document, localizer: &Localizer) -> String {
    let entries = document.outline().map(|(at, rank, text)| {
        format!(
            r##"<a href="#h{at}"{}>{}</a>"##,
            if rank == Rank::Chapter { "" } else { r#" class="under""# },
            inline(text)
        )
    });
    format!(
        "<details><summary>{}</summary><nav>{}</nav></details>",
        inline(&localizer.say("doc.contents")),
        entries.collect::<String>()
    )
}

fn cover(title: &Text, cover: &Cover) -> String {
    let logo: String = cover.logo.iter().map(|logo| image(logo, "")).collect();
    let particulars: String = cover
        .particulars
        .iter()
        .map(|(label, value)| format!("<dt>{}</dt><dd>{}</dd>", inline(label), inline(value)))
        .collect();
    format!(
        "<header>{logo}{}<p>{}</p><h1>{}</h1><dl>{particulars}</dl></header>",
        each("h4", cover.firm.as_slice()),
        inline(&cover.kind),
        inline(title)
    )
}

pub fn render(document: &Document, localizer: &Localizer) -> Vec<u8> {
    let nodes = document.nodes.iter().enumerate().map(|(at, node)| match node {
        Node::Heading(rank, text) => format!(r#"<h{0} id="h{at}">{1}</h{0}>"#, 2 + *rank as usize, inline(text)),
        Node::Paragraph(text) => format!("<p>{}</p>", inline(text)),
        Node::Bullets(items) => format!("<ul>{}</ul>", each("li", items)),
        Node::Steps(items) => format!("<ol>{}</ol>", each("li", items)),
        Node::Callout(tone, title, paragraphs) => {
            format!(r#"<aside class="{}"><h4>{}</h4>{}</aside>"#, class(*tone), inline(title), each("p", paragraphs))
        }
        Node::Table(content) => table(content),
        Node::Figure(scene, caption) => figure(scene, caption),
        Node::Sheet(sheet) => figure(&sheet.page, &sheet.title),
        Node::Photos(photos) => {
            let each = photos.iter().map(|(picture, caption)| {
                format!(
                    "<figure>{}<figcaption>{}</figcaption></figure>",
                    image(picture, &caption.plain()),
                    inline(caption)
                )
            });
            format!(r#"<div class="photos">{}</div>"#, each.collect::<String>())
        }
        Node::Formulas(steps) => format!(r#"<aside class="working">{}</aside>"#, each("p", steps)),
        Node::Signature(lines) => format!(r#"<div class="signature">{}</div>"#, each("p", lines)),
        Node::Contents => contents(document, localizer),
        Node::Explorer(states) => explorer(states, localizer),
        Node::PageBreak => String::new(),
    });
    let inks = [Tone::Good, Tone::Doubtful, Tone::Bad]
        .map(|tone| format!(".{}{{--ink:#{}}}", class(tone), hex(tone.ink())))
        .concat();
    format!(
        r#"<!DOCTYPE html>
<html lang="{}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>{}</title><style>:root{{--accent:#{}}}{inks}{STYLE}</style></head>
<body>{}<main>
{}
</main></body></html>
"#,
        localizer.language.key(),
        escape(&document.title.plain()),
        hex(localizer.templates.colour),
        document.cover.iter().map(|front| cover(&document.title, front)).collect::<String>(),
        nodes.collect::<Vec<String>>().join("\n")
    )
    .into_bytes()
}
