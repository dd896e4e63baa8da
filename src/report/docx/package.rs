//! The parts of a Word file around its text, and the archive that holds them.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use crate::input::project::Language;
use crate::report::localizer::Localizer;
use crate::report::markup::{escape, hex};

const STYLES: &str = include_str!("../../../templates/docx/styles.xml");
const XML: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const EMUS_PER_POINT: f64 = 12_700.0;

#[derive(Default)]
pub struct Parts {
    /// Each with its file's name.
    images: Vec<(String, Vec<u8>)>,
    numbered_lists: usize,
}

fn relationships<'a>(all: impl Iterator<Item = (&'a str, &'a str, String)>) -> String {
    let listed: String = all
        .map(|(id, kind, target)| format!(r#"<Relationship Id="{id}" Type="{SCHEMAS}/{kind}" Target="{target}"/>"#))
        .collect();
    format!(r#"{XML}<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{listed}</Relationships>"#)
}

fn word_part(root: &str, content: &str) -> String {
    let spaces = format!(
        r#"xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships" xmlns:wp="{SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="{SCHEMAS}/drawingml/2006/main" xmlns:pic="{SCHEMAS}/drawingml/2006/picture""#
    );
    format!("{XML}<w:{root} {spaces}>{content}</w:{root}>")
}

fn content_types(parts: &[&str]) -> String {
    let by_extension = [
        ("rels", "application/vnd.openxmlformats-package.relationships+xml"),
        ("xml", "application/xml"),
        ("png", "image/png"),
        ("jpeg", "image/jpeg"),
    ]
    .map(|(extension, kind)| format!(r#"<Default Extension="{extension}" ContentType="{kind}"/>"#));
    let word = parts.iter().map(|name| (*name, *name)).chain([("document", "document.main")]).map(|(name, kind)| {
        format!(r#"<Override PartName="/word/{name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"/>"#)
    });
    let core = r#"<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>"#;
    format!(
        r#"{XML}<Types xmlns="{SCHEMAS}/package/2006/content-types">{}{}{core}</Types>"#,
        by_extension.concat(),
        word.collect::<String>()
    )
}

impl Parts {
    /// The run that shows an image at a size in points.
    pub fn image(&mut self, bytes: Vec<u8>, extension: &str, (width, height): (f64, f64), description: &str) -> String {
        let number = self.images.len() + 1;
        let name = format!("image{number}.{extension}");
        let size = format!(r#"cx="{:.0}" cy="{:.0}""#, width * EMUS_PER_POINT, height * EMUS_PER_POINT);
        let picture = format!(
            r#"<pic:pic><pic:nvPicPr><pic:cNvPr id="{number}" name="{name}"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"#
        );
        let run = format!(
            r#"<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr id="{number}" name="{name}" descr="{}"/><a:graphic><a:graphicData uri="{SCHEMAS}/drawingml/2006/picture">{picture}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"#,
            escape(description)
        );
        self.images.push((name, bytes));
        run
    }

    /// The properties of the paragraphs of a list that starts again from one.
    pub fn numbered_list(&mut self) -> String {
        self.numbered_lists += 1;
        format!(r#"<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{}"/></w:numPr>"#, self.numbered_lists + 1)
    }

    /// The first list is that of all bullets.
    fn numbering(&self) -> String {
        let kinds = [("bullet", "•"), ("decimal", "%1.")].into_iter().enumerate().map(|(id, (format, text))| {
            format!(
                r#"<w:abstractNum w:abstractNumId="{id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{format}"/><w:lvlText w:val="{text}"/><w:pPr><w:ind w:left="320" w:hanging="320"/></w:pPr></w:lvl></w:abstractNum>"#
            )
        });
        let lists = (0..=self.numbered_lists).map(|at| {
            format!(r#"<w:num w:numId="{}"><w:abstractNumId w:val="{}"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>"#, at + 1, at.min(1))
        });
        kinds.chain(lists).collect()
    }

    /// On A4, with the PDF's column, so that the drawings keep their scale.
    pub fn pack(
        self,
        body: &str,
        footer: &str,
        title: &str,
        has_cover: bool,
        localizer: &Localizer,
    ) -> zip::result::ZipResult<Vec<u8>> {
        let page = format!(
            r#"<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1000" w:right="1160" w:bottom="1100" w:left="1160" w:header="500" w:footer="560" w:gutter="0"/>{}</w:sectPr>"#,
            if has_cover { "<w:titlePg/>" } else { "" }
        );
        let language = if localizer.language == Language::Spanish { "es-PE" } else { "en-GB" };
        let current = r#"<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;
        let named = [
            ("styles", STYLES.replace("ACCENT", &hex(localizer.templates.colour)).replace("LANGUAGE", language)),
            ("numbering", word_part("numbering", &self.numbering())),
            ("footer", word_part("ftr", footer)),
            ("settings", word_part("settings", current)),
        ];
        let kinds: Vec<String> =
            named.iter().map(|part| format!("officeDocument/2006/relationships/{}", part.0)).collect();
        let to_parts = named.iter().zip(&kinds).map(|((name, _), kind)| (*name, kind.as_str(), format!("{name}.xml")));
        let to_images = self
            .images
            .iter()
            .map(|(name, _)| (name.as_str(), "officeDocument/2006/relationships/image", format!("media/{name}")));
        let roots = [
            ("document", "officeDocument/2006/relationships/officeDocument", "word/document.xml".to_owned()),
            ("core", "package/2006/relationships/metadata/core-properties", "docProps/core.xml".to_owned()),
        ];
        let core = format!(
            r#"{XML}<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title></cp:coreProperties>"#,
            escape(title)
        );
        let fixed = [
            ("[Content_Types].xml", content_types(&named.each_ref().map(|part| part.0))),
            ("_rels/.rels", relationships(roots.into_iter())),
            ("docProps/core.xml", core),
            ("word/_rels/document.xml.rels", relationships(to_parts.chain(to_images))),
            ("word/document.xml", word_part("document", &format!("<w:body>{body}{page}</w:body>"))),
        ];
        let texts = fixed
            .into_iter()
            .map(|(name, xml)| (name.to_owned(), xml))
            .chain(named.into_iter().map(|(name, xml)| (format!("word/{name}.xml"), xml)));
        let images = self.images.into_iter().map(|(name, bytes)| (format!("word/media/{name}"), bytes));
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(DateTime::default());
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in texts.map(|(name, xml)| (name, xml.into_bytes())).chain(images) {
            archive.start_file(name, options)?;
            archive.write_all(&bytes)?;
        }
        Ok(archive.finish()?.into_inner())
    }
}
