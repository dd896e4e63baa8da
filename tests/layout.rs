//! The layout of `src`: what lies at its top, which way imports run, and that no files import each other in a circle.
//!
//! The source is read as tokens and not as syntax, so that a path inside a macro counts like any other.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::support::{files_under, repository};

/// Each may import from those before it. A module belongs to the first that it lies in.
const LAYERS: [&str; 17] = [
    "base",
    "codes",
    "model",
    "field",
    "analysis",
    "assess/demand",
    "assess/checks",
    "assess/capacity",
    "assess",
    "retrofit",
    "input",
    "study",
    "screening",
    "report",
    "api",
    "cli",
    "app",
];
const LOOSE_FILES: [&str; 3] = ["lib.rs", "main.rs", "api.rs"];
const DEFINING_WORDS: [&str; 7] = ["struct", "enum", "trait", "type", "fn", "const", "static"];

/// The text of each file, by its name within `src`.
type Sources = BTreeMap<String, String>;
type Path = Vec<String>;

#[derive(PartialEq)]
enum Token {
    Word(String),
    /// `::`
    Separator,
    Mark(char),
    Literal,
    Group(Delimiter, Vec<Token>),
}
use Token::{Group, Literal, Mark, Separator, Word};

impl Token {
    fn is(&self, text: &str) -> bool {
        matches!(self, Word(word) if word == text)
    }
}

fn tokenize(stream: TokenStream) -> Vec<Token> {
    let mut trees = stream.into_iter().peekable();
    let mut tokens = Vec::new();
    let is_colon = |tree: &TokenTree| matches!(tree, TokenTree::Punct(mark) if mark.as_char() == ':');
    while let Some(tree) = trees.next() {
        tokens.push(match &tree {
            TokenTree::Ident(word) => Word(word.to_string()),
            TokenTree::Literal(_) => Literal,
            TokenTree::Group(group) => Group(group.delimiter(), tokenize(group.stream())),
            TokenTree::Punct(mark) => {
                let is_separator =
                    is_colon(&tree) && mark.spacing() == Spacing::Joint && trees.next_if(is_colon).is_some();
                if is_separator { Separator } else { Mark(mark.as_char()) }
            }
        });
    }
    tokens
}

/// The path that the tokens start with, and the tokens after it.
fn leading_path(mut tokens: &[Token]) -> (Path, &[Token]) {
    let mut path = Path::new();
    while let [Word(word), rest @ ..] = tokens {
        path.push(word.clone());
        match rest {
            [Separator, Word(_), ..] => tokens = &rest[1..],
            _ => return (path, rest),
        }
    }
    (path, tokens)
}

fn is_test_only(attribute: &[Token]) -> bool {
    matches!(attribute, [name, Group(_, condition)] if name.is("cfg") && condition == &[Word("test".into())])
}

fn ends_item(token: &Token) -> bool {
    matches!(token, Mark(';') | Group(Delimiter::Brace, _))
}

fn opens_enum(before: &[Token]) -> bool {
    before.iter().rev().take_while(|token| !ends_item(token)).any(|token| token.is("enum"))
}

struct Import {
    path: Path,
    /// `*` for a glob.
    name: String,
    is_reexport: bool,
}

/// One import for each leaf of a `use` tree.
fn imports(tree: &[Token], prefix: &[String], is_reexport: bool) -> Vec<Import> {
    let (segments, rest) = leading_path(tree);
    let mut path = [prefix, &segments].concat();
    path.pop_if(|last| last == "self" && !prefix.is_empty());
    let name = match rest {
        [.., Group(_, branches)] => {
            let branches = branches.split(|token| *token == Mark(',')).filter(|branch| !branch.is_empty());
            return branches.flat_map(|branch| imports(branch, &path, is_reexport)).collect();
        }
        [.., Mark('*')] => "*".to_owned(),
        [.., Word(alias)] => alias.clone(),
        _ => path.last().cloned().unwrap_or_default(),
    };
    vec![Import { path, name, is_reexport }]
}

#[derive(Default)]
struct Module {
    file: String,
    defined: BTreeSet<String>,
    imports: Vec<Import>,
    /// The paths in its code, outside `use`.
    mentions: BTreeSet<Path>,
}

/// What a path leads to.
#[derive(Clone)]
enum Target {
    Module(Path),
    /// Anything else, by the module that defines it.
    Item(Path),
}

/// The library's modules, less those under `#[cfg(test)]`.
struct Library<'a> {
    sources: &'a Sources,
    modules: BTreeMap<Path, Module>,
}

impl<'a> Library<'a> {
    fn read(sources: &'a Sources) -> Self {
        let mut library = Self { sources, modules: BTreeMap::new() };
        library.read_file(&[], "lib.rs");
        library
    }

    fn module(&mut self, path: &[String]) -> &mut Module {
        self.modules.entry(path.to_vec()).or_default()
    }

    fn read_file(&mut self, module: &[String], file: &str) {
        self.module(module).file = file.to_owned();
        let stream = self.sources[file].parse().unwrap_or_else(|error| panic!("{file}: {error}"));
        self.scan(module, &tokenize(stream), true);
    }

    /// `at_top` is whether an item among these tokens would belong to the module itself.
    fn scan(&mut self, module: &[String], tokens: &[Token], at_top: bool) {
        let mut rest = tokens;
        while !rest.is_empty() {
            let before = &tokens[..tokens.len() - rest.len()];
            rest = match rest {
                [Mark('#'), Group(_, attribute), item @ ..] if is_test_only(attribute) => {
                    let end = item.iter().position(ends_item);
                    end.map_or(&[], |end| &item[end + 1..])
                }
                [keyword, Word(name), body, after @ ..] if keyword.is("mod") => {
                    let child = [module, std::slice::from_ref(name)].concat();
                    if let Group(_, inline) = body {
                        self.module(&child).file = self.module(module).file.clone();
                        self.scan(&child, inline, true);
                    } else {
                        let files = [".rs", "/mod.rs"].map(|ending| child.join("/") + ending);
                        let file = files.iter().find(|file| self.sources.contains_key(*file));
                        self.read_file(&child, file.unwrap_or_else(|| panic!("no {files:?}")));
                    }
                    after
                }
                [keyword, tree @ ..] if keyword.is("use") && tree.first() != Some(&Mark('<')) => {
                    let end = tree.iter().position(|token| *token == Mark(';')).unwrap_or(tree.len());
                    let is_reexport = match before {
                        [.., word, Group(Delimiter::Parenthesis, _)] | [.., word] => word.is("pub"),
                        [] => false,
                    };
                    self.module(module).imports.extend(imports(&tree[..end], &[], is_reexport));
                    &tree[end..]
                }
                [Word(_), ..] => {
                    let (path, after) = leading_path(rest);
                    self.note(module, path, [before, after], at_top);
                    after
                }
                [Group(Delimiter::Brace, variants), after @ ..] if opens_enum(before) => {
                    // A variant may bear the name of a type without using it.
                    for variant in variants.split(|token| *token == Mark(',')) {
                        let name = variant.iter().position(|token| matches!(token, Word(_)));
                        self.scan(module, name.map_or(&[], |name| &variant[name + 1..]), false);
                    }
                    after
                }
                [Group(_, inner), after @ ..] => {
                    // A macro at the top of a module defines items there.
                    self.scan(module, inner, at_top && before.last() == Some(&Mark('!')));
                    after
                }
                _ => &rest[1..],
            };
        }
    }

    /// Records a path as a definition or a mention, by the tokens around it.
    fn note(&mut self, module: &[String], path: Path, [before, after]: [&[Token]; 2], at_top: bool) {
        let is_definition = match before {
            [.., Mark('\''), _] => false,
            [.., word, Mark('!')] => word.is("macro_rules"),
            [.., word] => DEFINING_WORDS.iter().any(|keyword| word.is(keyword)),
            [] => false,
        };
        // A lone word in lower case is taken for a variable unless it is called.
        let is_mention = match (before, after) {
            ([.., Separator], _) => false,
            _ if path.len() > 1 || path[0].starts_with(char::is_uppercase) => true,
            ([.., Mark('.')], _) => false,
            (_, [Group(Delimiter::Parenthesis, _), ..] | [Mark('!'), Group(..), ..]) => true,
            _ => false,
        };
        if is_definition && at_top {
            self.module(module).defined.extend(path);
        } else if is_mention && !is_definition {
            self.module(module).mentions.insert(path);
        }
    }

    /// Everything that a name means within a module. `open` holds the searches under way, since globs can loop.
    fn lookup(&self, module: &[String], name: &str, open: &mut Vec<Path>) -> Vec<Target> {
        match name {
            "crate" => return vec![Target::Module(Path::new())],
            "self" => return vec![Target::Module(module.to_vec())],
            "super" => return vec![Target::Module(module[..module.len().saturating_sub(1)].to_vec())],
            _ => {}
        }
        let (scope, full) = (&self.modules[module], [module, &[name.to_owned()]].concat());
        let mut targets = Vec::new();
        targets.extend(self.modules.contains_key(&full).then(|| Target::Module(full.clone())));
        targets.extend(scope.defined.contains(name).then(|| Target::Item(module.to_vec())));
        if open.contains(&full) {
            return targets;
        }
        open.push(full);
        for import in scope.imports.iter().filter(|import| import.name == name) {
            targets.extend(self.resolve(module, &import.path, open));
        }
        if targets.is_empty() {
            for glob in scope.imports.iter().filter(|import| import.name == "*") {
                for target in self.resolve(module, &glob.path, open) {
                    if let Target::Module(source) = target {
                        targets.extend(self.lookup(&source, name, open));
                    }
                }
            }
        }
        open.pop();
        targets
    }

    /// Where a path leads, through any re-exports. Nowhere, if it is another crate's.
    fn resolve(&self, from: &[String], path: &[String], open: &mut Vec<Path>) -> Vec<Target> {
        let Some((first, rest)) = path.split_first() else { return Vec::new() };
        let mut targets = self.lookup(from, first, open);
        for segment in rest {
            let Some(Target::Module(module)) = targets.iter().find(|target| matches!(target, Target::Module(_))) else {
                break;
            };
            // A name that is nowhere to be seen was made there by a macro.
            let unseen = Target::Item(module.clone());
            targets = self.lookup(module, segment, open);
            if targets.is_empty() {
                targets.push(unseen);
            }
        }
        targets
    }
}

/// The crate's root comes after every layer.
fn layer(module: &[String]) -> usize {
    let folder = module.join("/") + "/";
    LAYERS.iter().position(|layer| folder.starts_with(&format!("{layer}/"))).unwrap_or(LAYERS.len())
}

fn misplaced(sources: &Sources) -> BTreeSet<String> {
    let breach = |file: &String| match file.split_once('/') {
        None if LOOSE_FILES.contains(&file.as_str()) => None,
        None => Some(format!("{file} lies loose in src")),
        Some((folder, _)) if folder != "api" && LAYERS.contains(&folder) => None,
        Some((folder, _)) => Some(format!("{folder}/ is not a folder of the layout")),
    };
    sources.keys().filter_map(breach).collect()
}

fn wrong_way(sources: &Sources) -> BTreeSet<String> {
    let library = Library::read(sources);
    let mut breaches = BTreeSet::new();
    for (from, module) in &library.modules {
        // What a mention takes from a named import is reported once, at the import.
        let spelled_out = module.mentions.iter().filter(|path| {
            let is_imported = |import: &Import| import.name == path[0];
            path.len() > 1 || !module.imports.iter().any(is_imported)
        });
        for path in module.imports.iter().map(|import| &import.path).chain(spelled_out) {
            let mut reached: Vec<Path> = Vec::new();
            // The folders on the way count too, so that a later one cannot lend what an earlier one defines.
            for length in 1..=path.len() {
                reached.extend(library.resolve(from, &path[..length], &mut Vec::new()).into_iter().filter_map(
                    |target| match target {
                        Target::Module(parent) if from.starts_with(&parent) => None,
                        Target::Module(to) | Target::Item(to) => Some(to),
                    },
                ));
            }
            if let Some(latest) = reached.iter().map(|to| layer(to)).max().filter(|latest| *latest > layer(from)) {
                let folder = LAYERS.get(latest).unwrap_or(&"lib.rs");
                breaches.insert(format!("{} names {}, of {folder}", module.file, path.join("::")));
            }
        }
    }
    breaches
}

/// For each file, those that define what it uses. To declare a module or re-export from it is not to use it.
fn dependencies<'a>(library: &'a Library) -> BTreeMap<&'a str, BTreeSet<&'a str>> {
    let mut graph: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (from, module) in &library.modules {
        let imported = module.imports.iter().filter(|import| !import.is_reexport).map(|import| &import.path);
        let targets = imported.chain(&module.mentions).flat_map(|path| library.resolve(from, path, &mut Vec::new()));
        let files = targets.filter_map(|target| match target {
            Target::Item(to) => Some(library.modules[&to].file.as_str()),
            Target::Module(_) => None,
        });
        graph.entry(&module.file).or_default().extend(files.filter(|file| *file != module.file));
    }
    graph
}

fn shortest_circle<'a>(graph: &BTreeMap<&'a str, BTreeSet<&'a str>>, start: &'a str) -> Option<Vec<&'a str>> {
    let (mut routes, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
    while let Some(route) = routes.pop_front() {
        for &next in graph[route[route.len() - 1]].iter().filter(|next| seen.insert(**next)) {
            let longer = [&route[..], &[next]].concat();
            if next == start {
                return Some(longer);
            }
            routes.push_back(longer);
        }
    }
    None
}

/// Enough circles to name every file that is in one.
fn circles(sources: &Sources) -> BTreeSet<String> {
    let library = Library::read(sources);
    let graph = dependencies(&library);
    let (mut breaches, mut named) = (BTreeSet::new(), BTreeSet::new());
    for &file in graph.keys() {
        if let Some(circle) = shortest_circle(&graph, file).filter(|_| !named.contains(file)) {
            breaches.insert(circle.join(" -> "));
            named.extend(circle);
        }
    }
    breaches
}

#[track_caller]
fn assert_none_in_src(breaches: fn(&Sources) -> BTreeSet<String>) {
    let src = repository("src");
    let text = |file: &str| String::from_utf8_lossy(&fs::read(src.join(file)).unwrap()).into_owned();
    let found = breaches(&files_under(&src).into_iter().map(|file| (file.clone(), text(&file))).collect());
    assert!(found.is_empty(), "\n{}", Vec::from_iter(found).join("\n"));
}

#[test]
fn src_holds_only_the_folders_and_files_of_the_layout() {
    assert_none_in_src(misplaced);
}

#[test]
fn a_folder_imports_only_from_those_above_it() {
    assert_none_in_src(wrong_way);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_none_in_src(circles);
}

/// The breaches of a small, sound library once some code is added to one file.
fn breaches_with(file: &str, code: &str) -> Vec<String> {
    let sound = [
        ("lib.rs", "mod assess; mod base; mod model; pub use model::Wall;"),
        ("base/mod.rs", "pub struct Length;"),
        ("model/mod.rs", "mod block; mod storey; mod wall; pub use {block::*, storey::Storey, wall::Wall};"),
        ("model/wall.rs", "use crate::base::Length; pub struct Wall(Length);"),
        ("model/storey.rs", "use super::Wall; pub struct Storey(Wall);"),
        ("model/block.rs", "pub struct Block(super::Storey); pub fn weigh() {}"),
        ("assess/mod.rs", "mod checks; mod demand; pub use checks::Check; pub struct Verdict(Check);"),
        ("assess/checks/mod.rs", "use super::demand::Load; pub struct Check(Load);"),
        ("assess/demand/mod.rs", "pub use crate::base::Length; pub struct Load;"),
    ];
    let mut sources: Sources = sound.into_iter().map(|(name, text)| (name.into(), text.into())).collect();
    sources.entry(file.into()).or_default().push_str(code);
    [misplaced, wrong_way, circles].iter().flat_map(|breaches| breaches(&sources)).collect()
}

#[test]
fn each_kind_of_breach_is_caught() {
    let through_storey = "model/storey.rs -> model/wall.rs -> model/storey.rs";
    let through_block = "model/block.rs -> model/storey.rs -> model/wall.rs -> model/block.rs";
    for (file, code, breach) in [
        ("units.rs", "", "units.rs lies loose in src"),
        ("utils/mod.rs", "", "utils/ is not a folder of the layout"),
        ("base/mod.rs", "use crate::{model::{self as m}};", "base/mod.rs names crate::model, of model"),
        ("base/mod.rs", "pub use crate::Wall;", "base/mod.rs names crate::Wall, of model"),
        ("base/mod.rs", "fn f() { dbg!(super::model::weigh()); }", "base/mod.rs names super::model::weigh, of model"),
        ("model/wall.rs", "use crate::assess::demand::Length;", "names crate::assess::demand::Length, of assess"),
        ("assess/demand/mod.rs", "use super::Check;", "assess/demand/mod.rs names super::Check, of assess/checks"),
        ("assess/checks/mod.rs", "use super::Verdict;", "assess/checks/mod.rs names super::Verdict, of assess"),
        (
            "assess/checks/mod.rs",
            "use super::Verdict;",
            "assess/checks/mod.rs -> assess/mod.rs -> assess/checks/mod.rs",
        ),
        ("model/wall.rs", "use super::Storey;", through_storey),
        ("model/wall.rs", "mod inner { type Up = super::super::Storey; }", through_storey),
        ("model/wall.rs", "use crate::model; fn f() { model::weigh() }", through_block),
        ("model/wall.rs", "use super::*; enum Scope { Whole(Block) }", through_block),
    ] {
        let found = breaches_with(file, code);
        assert!(found.iter().any(|message| message.ends_with(breach)), "{code}: no {breach:?} in {found:?}");
    }
}

#[test]
fn tests_comments_strings_and_namesakes_are_no_breach() {
    for code in [
        "",
        "#[cfg(test)] mod tests { use crate::assess::Verdict; use super::super::Block; }",
        "#[cfg(test)] mod theses;",
        "use super::*; enum Scope { Block, Storey }",
        "/// See [`crate::assess::Verdict`].\nconst NAME: &str = \"crate::assess::Verdict\";",
        "use super::*; fn f(weigh: Wall) { weigh.weigh() }",
    ] {
        assert_eq!(breaches_with("model/wall.rs", code), [""; 0], "{code}");
    }
}
