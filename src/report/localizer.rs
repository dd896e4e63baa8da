//! Messages put into the words of one language and the units of one system.

use std::sync::OnceLock;

use minijinja::{Environment, Value as Filling};

use super::templates::{self, BUILT_IN, Templates};
use super::text::{Text, defuse};
use crate::base::diagnostic::Error;
use crate::base::message::{Arg, Message};
use crate::base::units::{Style, UnitSystem, Value};
use crate::input::project::Language;

pub struct Localizer {
    pub language: Language,
    pub units: UnitSystem,
    pub templates: Templates,
    /// The first of a firm's texts that could not be filled.
    pub diagnostic: OnceLock<Error>,
    engine: Environment<'static>,
}

impl Localizer {
    pub fn new(language: Language, units: UnitSystem) -> Self {
        Self {
            language,
            units,
            templates: Templates::default(),
            diagnostic: OnceLock::new(),
            engine: templates::engine(),
        }
    }

    pub fn with(self, templates: Templates) -> Self {
        Self { templates, ..self }
    }

    /// The key of a text that another group keeps under the same name, if it does.
    pub fn companion(group: &str, name: &str) -> Option<&'static str> {
        BUILT_IN.get_key_value(&format!("{group}.{name}")).map(|(key, _)| key.as_str())
    }

    pub fn say(&self, message: impl Into<Message>) -> Text {
        Text::from_marked(&self.marked(&message.into()))
    }

    pub fn plain(&self, message: &Message) -> String {
        Text::from_marked(&self.marked(message)).plain().replace('\u{a0}', " ")
    }

    pub fn show(&self, arg: impl Into<Arg>) -> Text {
        Text::from_marked(&self.marked_arg(&arg.into()))
    }

    /// A heading of `templates/text`, or a symbol that is the same in every language.
    pub fn heading(&self, key_or_symbol: &'static str) -> Text {
        if key_or_symbol.starts_with("col.") { self.say(key_or_symbol) } else { Text::markup(key_or_symbol) }
    }

    /// An axis title: a heading with the unit that values of a style are shown in.
    pub fn titled(&self, key_or_symbol: &'static str, style: Style) -> Text {
        match style.label(self.units) {
            "" => self.heading(key_or_symbol),
            unit => self.heading(key_or_symbol).then(Text::typed(&format!(" ({unit})"))),
        }
    }

    /// The number that a value is shown as.
    pub fn amount(&self, value: impl Into<Value>) -> f64 {
        value.into().amount(self.units)
    }

    fn marked(&self, message: &Message) -> String {
        let custom = self.templates.texts.get(message.key);
        let both = custom.map(|custom| &custom.0).or_else(|| BUILT_IN.get(message.key));
        debug_assert!(both.is_some(), "no text for {}", message.key);
        let template = both.map_or(message.key, |both| &both[usize::from(self.language == Language::Spanish)]);
        if !template.contains('{') {
            return template.to_owned();
        }
        let context = Filling::from_pairs(message.args.iter().map(|(name, arg)| (*name, self.filling(arg))));
        self.engine.render_str(template, context).unwrap_or_else(|error| {
            debug_assert!(custom.is_some(), "{}: {error}", message.key);
            self.diagnostic.get_or_init(|| {
                templates::diagnostic(&error).at(custom.map(|custom| custom.1.clone()).unwrap_or_default())
            });
            template.to_owned()
        })
    }

    /// Flags and counts stay what they are, so that a template can branch on them.
    fn filling(&self, arg: &Arg) -> Filling {
        match arg {
            Arg::None => Filling::from(()),
            Arg::Flag(flag) => Filling::from(*flag),
            Arg::Count(count) => Filling::from(*count),
            other => Filling::from(self.marked_arg(other)),
        }
    }

    fn marked_arg(&self, arg: &Arg) -> String {
        match arg {
            Arg::None => "–".to_owned(),
            Arg::Flag(flag) => self.marked(&Message::new(if *flag { "word.yes" } else { "word.no" })),
            Arg::Count(count) => count.to_string(),
            Arg::Text(typed) => defuse(typed),
            Arg::Value(value) => value.text(self.units),
            Arg::Word(key) => self.marked(&Message::new(key)),
            Arg::Message(message) => self.marked(message),
            Arg::List(items) => items.iter().map(|item| self.marked_arg(item)).collect::<Vec<String>>().join(", "),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::path::Path;

    use super::*;

    fn sources(folder: &Path) -> String {
        let read = |path: &Path| if path.is_dir() { sources(path) } else { std::fs::read_to_string(path).unwrap() };
        std::fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
    }

    /// Keys written whole, and those that `keywords!` puts together.
    fn keys_in_source() -> BTreeSet<String> {
        let source = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
        let groups: BTreeSet<_> = BUILT_IN.keys().map(|key| key.split_once('.').unwrap().0).collect();
        let mut keys = BTreeSet::new();
        for group in groups {
            for rest in source.split(&format!("\"{group}.")).skip(1) {
                let name = rest.split('"').next().unwrap();
                if !name.is_empty() && !name.contains([' ', '{']) && !["csv", "toml", "pdf", "xlsx"].contains(&name) {
                    keys.insert(format!("{group}.{name}"));
                }
            }
            for rest in source.split(&format!(" in \"{group}\" {{")).skip(1) {
                let variants = rest.split('}').next().unwrap().split(" = \"").skip(1);
                keys.extend(variants.map(|variant| format!("{group}.{}", variant.split('"').next().unwrap())));
            }
        }
        for (group, of) in [
            ("rule", "check."),
            ("model", "measure."),
            ("sequence", "measure."),
            ("fixing", "measure."),
            ("risk", "weakness."),
        ] {
            let companions = keys.iter().filter_map(|key| Localizer::companion(group, key.strip_prefix(of)?));
            keys.extend(companions.map(str::to_owned).collect::<Vec<_>>());
        }
        keys
    }

    #[test]
    fn the_code_and_the_texts_have_the_same_keys() {
        let (used, worded) = (keys_in_source(), BUILT_IN.keys().cloned().collect::<BTreeSet<_>>());
        assert_eq!(used.symmetric_difference(&worded).collect::<Vec<_>>(), Vec::<&String>::new());
    }

    #[test]
    fn both_languages_of_a_text_compile_and_show_the_same_values() {
        let engine = Environment::new();
        for (key, both) in BUILT_IN.iter() {
            let [english, spanish] =
                both.each_ref().map(|text| engine.template_from_str(text).expect(key).undeclared_variables(false));
            assert_eq!(english, spanish, "{key}");
            assert!(!both[0].is_empty() && !both[1].is_empty(), "{key}");
        }
    }
}
