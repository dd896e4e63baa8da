//! What the reports say, in each of their forms. `validation/reports.py` opens them with other programs.

use std::io::{Cursor, Read};

use calamine::{Data, Reader};

use crate::support::*;

#[test]
fn the_first_page_gives_the_verdict_under_both_strengths_and_says_why_to_doubt_it() {
    let pages = Folder::lodge().pdf("report .");
    assert_prints(&pages[0], &["Local institucional, Trujillo"]);
    assert_prints(
        &pages[1],
        &[
            "no cumple las normas",
            "34.7 kgf/cm²",
            "7.15 kgf/cm²",
            "un solo ensayo",
            "Con las resistencias ensayadas",
            "repítalo",
        ],
    );
    assert_prints(
        pages.last().unwrap(),
        &["Reg. CIP", "NO APTO PARA CONSTRUCCIÓN", &format!("Página {0} de {0}", pages.len())],
    );
}

#[test]
fn the_english_report_works_each_check_with_its_clause_in_the_units_asked_for() {
    let text = Folder::example("trujillo-lodge-retrofit").pdf("report . --lang en --units si").concat();
    assert_prints(
        &text,
        &["E.070-2006 art. 26.4", "ΣVm = 1674.8 kN", "α = max(1/3, min(1, Ve · L / Me))", "What was not checked"],
    );
    // The codes' square roots hold only in their own unit.
    assert!(!text.replace("kgf/cm²)", "").contains("kgf") && !text.contains("cumple"));
}

#[test]
fn a_long_table_repeats_its_header_and_loses_no_row() {
    let walls: String = (0..250).map(|index| format!("W{index}w,1-2,x,3,23,brick,no,,no\n")).collect();
    let pages = Folder::starter().append("walls.csv", &walls).pdf("report . --lang en");
    let listing: Vec<_> =
        pages.iter().filter(|page| page.matches("wXbrick").count() + page.matches("Xbrickno").count() > 10).collect();
    assert!(listing.len() >= 4 && listing.iter().all(|page| page.contains("WallStoreyDir.")));
    assert!((0..250).all(|index| listing.iter().any(|page| page.contains(&format!("W{index}w2")))));
}

fn written(folder: &Folder, extension: &str, flags: &str) -> Vec<u8> {
    let run = folder.run(format!("report . -o out.{extension} {flags}").trim());
    assert_eq!(run.code, 0, "{}", run.err);
    std::fs::read(folder.path(&format!("out.{extension}"))).unwrap()
}

fn part(archive: &[u8], name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    zip::ZipArchive::new(Cursor::new(archive)).unwrap().by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
    bytes
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

#[test]
fn names_appear_as_typed_and_the_same_input_gives_the_same_bytes_in_every_form() {
    let (name, escaped) = ("<b>&</b> **a** ~b~ {{ 7*7 }}", "&lt;b&gt;&amp;&lt;/b&gt; **a** ~b~ {{ 7*7 }}");
    let odd = || Folder::starter().edit("project.toml", "Confinar los muros", name).edit("walls.csv", "X2", "=1+1");
    let folder = odd();
    let [pdf, docx, html, xlsx, dxf] = ["pdf", "docx", "html", "xlsx", "dxf"].map(|extension| {
        let bytes = written(&folder, extension, "");
        assert!(bytes == written(&odd(), extension, ""), "{extension}");
        bytes
    });
    assert_prints(&folder.pdf("report .").concat(), &[name, "=1+1"]);
    // Each whole font is 400 kB.
    assert!(pdf.len() < 200_000);
    assert_has(
        &text(part(&docx, "word/document.xml")),
        &[escaped, ">=1+1<", "Heading1", "<w:tblHeader/>", "<w:drawing>"],
    );
    assert_has(&text(html), &[escaped, ">=1+1<"]);
    assert_has(&text(part(&xlsx, "xl/sharedStrings.xml")), &[escaped, ">=1+1<"]);
    assert_has(&text(dxf), &["=1+1", "REFORZAMIENTO"]);
}

#[test]
fn the_contents_and_the_bookmarks_lead_to_their_pages() {
    let folder = Folder::starter();
    let pages = folder.pdf("report . --lang en");
    let marks = lopdf::Document::load(folder.path("out.pdf")).unwrap().get_toc().unwrap().toc;
    assert!(marks.iter().filter(|mark| mark.level == 1).count() == 17 && marks.iter().any(|mark| mark.level == 2));
    let contents = pages.iter().find(|page| page.contains("Contents")).unwrap();
    for mark in marks {
        assert_prints(&pages[mark.page - 1], &[&mark.title]);
        assert_prints(contents, &[&format!("{}{}", mark.title, mark.page)]);
    }
}

/// As `sha256sum` gives it.
#[test]
fn the_cover_has_the_signer_and_a_hash_of_the_inputs() {
    use sha2::{Digest, Sha256};
    let hash = |text: String| Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    let folder = Folder::starter().edit("project.toml", "# cip = \"\"", "cip = \"000000\"");
    let mut lines =
        ["project.toml", "walls.csv", "storeys.csv", "prices.csv"].map(|name| hash(folder.read(name)) + "\n");
    lines.sort();
    assert_prints(
        &folder.pdf("report .")[0],
        &["Reg. CIP N.° 000000", &hash(lines.concat()), env!("CARGO_PKG_VERSION")],
    );
}

#[test]
fn the_owners_report_keeps_to_four_pages_has_no_formula_and_never_says_safe() {
    let long = "Nombre larguísimo ".repeat(40);
    let particulars: String = ["firm", "address", "owner", "date"].map(|key| format!("{key} = \"{long}\"\n")).concat();
    let crowded = (0..12).fold(Folder::example("narrow-house"), |folder, _| {
        folder.with_alternative(r#"{ kind = "confine", walls = "all" }"#)
    });
    let crowded = crowded.edit("project.toml", "Mine", &long).edit("project.toml", "Vivienda auto", &long).edit(
        "project.toml",
        "[report]\n",
        &format!("[report]\n{particulars}"),
    );
    let many = Folder::starter()
        .append("walls.csv", &(0..500).map(|at| format!("W{at},1-2,x,3,23,brick,no,,no\n")).collect::<String>());
    let sound = crate::assessment::box_house("yes").without_alternatives();
    for folder in [crowded, many, sound, Folder::lodge(), Folder::example("lima-apartments")] {
        for (language, banned) in [("en", "safe"), ("es", "segur")] {
            let pages = folder.pdf(&format!("report . --audience owner --lang {language}"));
            assert!(
                pages.len() <= 4 && !pages.concat().to_lowercase().contains(banned) && !pages.concat().contains('='),
                "{pages:?}"
            );
        }
    }
}

#[test]
fn what_the_owner_reads_follows_from_the_results() {
    let read = |folder: Folder| folder.pdf("report . --audience owner --lang en").concat();
    let house = read(Folder::example("narrow-house"));
    assert_prints(
        &house,
        &[
            "critical",
            "limiting its use",
            "too close to its neighbour",
            "where the damp comes from",
            "None of these options can be recommended",
        ],
    );
    let light = crate::assessment::box_house("no").edit("storeys.csv", "100,100", "30,20");
    assert_prints(&read(light), &["only option studied"]);
    let sound =
        read(crate::assessment::box_house("yes").edit("storeys.csv", "100,100", "100,60").without_alternatives());
    assert_prints(
        &sound,
        &["at the code's level", "cannot be said to meet the codes", "Nothing that was examined fails"],
    );
    assert!(!sound.contains("limitingitsuse") && !sound.contains("recommended"));
    assert_prints(&read(Folder::lodge()), &["None of these options can be recommended", "should be repeated"]);
}

#[test]
fn the_workbook_has_numbers_and_a_bill_with_live_sums() {
    let folder = Folder::starter().append("project.toml", "overheads = \"15 %\"\n");
    let mut book: calamine::Xlsx<_> =
        calamine::open_workbook_from_rs(Cursor::new(written(&folder, "xlsx", "--lang en --units si"))).unwrap();
    let sheet = |start: &str| book.sheet_names().into_iter().find(|name| name.contains(start)).unwrap();
    let (weights, bill) = (sheet("Seismic weight"), book.sheet_names().pop().unwrap());
    let Some(Data::Float(weight)) = book.worksheet_range(&weights).unwrap().get_value((3, 1)).cloned() else {
        panic!()
    };
    assert!((weight - 68.0 * TF).abs() < 1e-9);
    let formulas: Vec<String> =
        book.worksheet_formula(&bill).unwrap().used_cells().map(|cell| cell.2.clone()).collect();
    let last = formulas.len();
    assert_eq!(formulas[0], "C4*D4");
    assert_eq!(
        formulas[last - 3..],
        [
            format!("SUM(E4:E{last})"),
            format!("SUM(E{0})*D{1}/100", last + 1, last + 2),
            format!("SUM(E{}:E{})", last + 1, last + 2)
        ]
    );
}

/// A JPEG of 3000 by 2000 pixels whose Exif says to turn it, and where it was taken.
fn phone_photo() -> Vec<u8> {
    let mut jpeg = Vec::new();
    image::GrayImage::new(3000, 2000).write_to(&mut Cursor::new(&mut jpeg), image::ImageFormat::Jpeg).unwrap();
    let exif = b"Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0GPS 12S 77W";
    [&jpeg[..2], &[0xff, 0xe1, 0, exif.len() as u8 + 2], exif, &jpeg[2..]].concat()
}

#[test]
fn photos_are_turned_scaled_and_stripped_and_each_faulty_one_is_named() {
    let photo = phone_photo();
    let folder = Folder::starter()
        .edit("project.toml", "[report]\n", "[report]\nphotos = [{ file = \"a.jpg\", caption = \"Fachada\" }]\n")
        .with_table("damage", "element,storey,kind,width [mm],photo\nX1,1-2,crack,0.5,b.jpg\n")
        .with("a.jpg", &photo)
        .with("b.jpg", &photo);
    let kept = part(&written(&folder, "docx", ""), "word/media/image1.jpeg");
    let image = image::load_from_memory(&kept).unwrap();
    assert_eq!((image.width(), image.height()), (933, 1400));
    assert!(!kept.windows(4).any(|bytes| bytes == b"Exif" || bytes == b"GPS "));
    let pages = folder.pdf("report .").concat();
    assert_prints(&pages, &["Fotografía 1. Fachada", "Fotografía 2. X1"]);
    assert!(!pages.contains("Fotografía3"));
    let folder = folder.with("a.jpg", &photo[..photo.len() / 2]).edit("damage.csv", "b.jpg", "lost.jpg");
    folder.run("report .").refused(&["a.jpg", "cut short", "lost.jpg", "not found"]);
    folder.with("a.jpg", "text").run("report .").refused(&["not a JPEG or PNG"]);
}

#[test]
fn a_firm_changes_the_wording_logo_and_colour_and_a_faulty_template_is_located() {
    let firm = || {
        let folder = Folder::starter();
        assert_eq!(folder.run("templates firm").code, 0);
        folder
    };
    let folder = firm();
    assert!(written(&folder, "html", "--templates firm") == written(&folder, "html", ""));
    folder.run("templates firm").refused(&["would be overwritten"]);
    let folder = folder
        .edit("firm/report.toml", "\"Resumen\"", "\"Síntesis\"")
        .with("firm/style.toml", "colour = \"#aa0011\"\nfirm = \"Firma\"\nlogo = \"logo.jpg\"\n")
        .with("firm/logo.jpg", phone_photo())
        .edit("project.toml", "[report]\n", "[report]\ntemplates = \"firm\"\n");
    assert_has(&text(written(&folder, "html", "")), &["1. Síntesis", "--accent:#aa0011", "Firma", "data:image/jpeg"]);
    let line = format!(
        "report.toml:{}",
        1 + firm().read("firm/report.toml").lines().position(|line| line.starts_with("built =")).unwrap()
    );
    for (wording, said) in [
        ("{{ year", "faulty"),
        ("{{ yaer }}", "did you mean \"year\""),
        ("{{ year | unknown }}", "faulty"),
        (
            "{% if year %}{% for a in year | string %}{% for b in a * 99999 %}{% endfor %}{% endfor %}{% endif %}",
            "only if",
        ),
    ] {
        let folder = firm().edit("project.toml", "zone = 4", "zone = 4\nyear = 1990").edit(
            "firm/report.toml",
            "Se construyó en {{ year }}.\"]",
            &format!("{wording}\"]"),
        );
        folder.run("report . --templates firm").refused(&[&line, said]);
        assert!(!folder.path("report.pdf").exists());
    }
    firm()
        .edit("firm/report.toml", "built =", "biult =")
        .run("report . --templates firm")
        .refused(&[&line, "text.built"]);
    firm()
        .edit("firm/style.toml", "#1f4e79", "blue")
        .run("report . --templates firm")
        .refused(&["style.toml:2", "no colour"]);
}

#[test]
fn a_report_never_replaces_the_projects_own_workbook() {
    let folder = Folder::empty();
    assert_eq!(folder.run("new . --xlsx").code, 0);
    folder.run("report . -o project.xlsx").refused(&["would replace one of the input"]);
}
