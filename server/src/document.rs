//! A file that is open in the editor.

use crate::text::Text;
use roomlescript_interpreter::Options;
use roomlescript_interpreter::unstable::token::code_tokens;
use roomlescript_interpreter::unstable::{GEOMETRY_FUNCTIONS, Outline, Survey};

pub struct Document {
    pub text: Text,
    pub version: i32,
    pub is_json: bool,
    /// JSON that is no component has none.
    pub survey: Option<Survey>,
    /// While the JSON is broken: the last survey of sound JSON, whose names still serve.
    earlier: Option<Survey>,
}

impl Document {
    pub fn new(text: Text, version: i32, is_json: bool) -> Self {
        Self { text, version, is_json, survey: None, earlier: None }
    }

    /// A file that has been a component stays one. A lone script is taken for geometry if it calls such a function.
    pub fn examine(&mut self, options: &Options) {
        let text = &self.text.string;
        if self.is_json && self.survey.is_none() && !looks_like_component(text) {
            return;
        }
        let mut options = options.clone();
        options.geometry = !self.is_json
            && code_tokens(text)
                .any(|token| GEOMETRY_FUNCTIONS.iter().any(|function| function.name == token.text));
        let survey = Survey::new(text, self.is_json, &options);
        let is_broken = survey.outline.is_none();
        let sound = self.survey.replace(survey).filter(|before| before.outline.is_some());
        self.earlier = sound.or(self.earlier.take()).filter(|_| is_broken);
    }

    /// Its places are those of the text.
    pub fn outline(&self) -> Option<&Outline> {
        self.survey.as_ref()?.outline.as_ref()
    }

    pub fn last_sound(&self) -> Option<&Survey> {
        self.earlier.as_ref().or(self.survey.as_ref())
    }
}

/// It goes by words, since the JSON may be broken. An id of Roomle's has a colon, and no slash.
pub fn looks_like_component(text: &str) -> bool {
    const KEYS: [&str; 6] =
        ["geometry", "onUpdate", "subComponents", "parentDockings", "childDockings", "articleNr"];
    let id = text.split_once("\"id\"").and_then(|(_, rest)| {
        rest.trim_start().strip_prefix(':')?.trim_start().strip_prefix('"')?.split('"').next()
    });
    let has_key = || KEYS.iter().any(|key| text.contains(&format!("\"{key}\"")));
    !text.trim_start().starts_with('[')
        && id.is_some_and(|id| (id.contains(':') && !id.contains('/')) || has_key())
}
