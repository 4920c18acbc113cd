//! A list of the kinds of difference that are known, so that a run fails only on something new.

use crate::compare::{Room, Way, comparable};
use crate::finding::Signature;
use roomlescript_interpreter::Profile;
use serde::Deserialize;
use spec_tests::Prediction;
use spec_tests::files::{LARGEST_FILE, read_file};
use spec_tests::protocol::{CONFIGURATION, Request};
use std::path::Path;

const FORMAT: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: u32,
    kinds: Vec<KnownKind>,
}

/// A list that is left out allows all.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct KnownKind {
    pub name: String,
    /// For those who read the list.
    #[serde(rename = "why")]
    _why: String,
    subjects: Option<Vec<Form>>,
    profiles: Option<Vec<ProfileName>>,
    aspects: Option<Vec<Way>>,
    /// The shrunk program has a word of each group.
    #[serde(default)]
    uses: Vec<Vec<String>>,
    /// A diagnostic or a note of the interpreter on the shrunk program has one of these texts.
    says: Option<Vec<String>>,
    /// The share of the compared programs, in percent.
    at_most: Percent,
}

/// What a request is, however it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Form {
    Scripts,
    Components,
    Geometry,
    Configurations,
}

impl Form {
    fn of(request: &Request) -> Self {
        match request {
            _ if request.wants_geometry() => Self::Geometry,
            _ if request.inputs.contains_key(CONFIGURATION) => Self::Configurations,
            _ if request.inputs.contains_key("component") => Self::Components,
            _ => Self::Scripts,
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
struct ProfileName(Profile);

impl TryFrom<String> for ProfileName {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        name.parse().map(Self)
    }
}

#[derive(Debug, Deserialize)]
#[serde(try_from = "f64")]
struct Percent(f64);

impl TryFrom<f64> for Percent {
    type Error = &'static str;

    fn try_from(share: f64) -> Result<Self, Self::Error> {
        (0.0..=100.0).contains(&share).then_some(Self(share)).ok_or("`atMost` is a percentage, from 0 to 100")
    }
}

pub fn read(path: &Path) -> Result<Vec<KnownKind>, String> {
    let name = path.display();
    let bytes = read_file(path, LARGEST_FILE).map_err(|cause| format!("{name}: {cause}"))?;
    let text = roomlescript_interpreter::decode(&bytes).map_err(|cause| format!("{name}: {cause}"))?;
    let file: File = serde_yaml::from_str(&text)
        .map_err(|cause| format!("{name}:{}: {cause}", cause.location().map_or(1, |place| place.line())))?;
    if file.format != FORMAT {
        return Err(format!("{name}: it has the format {}, and this release reads {FORMAT}", file.format));
    }
    Ok(file.kinds)
}

impl KnownKind {
    /// The program must have been shrunk: before that, nearly any program has the words of nearly any kind.
    pub(crate) fn covers(&self, request: &Request, signature: &Signature) -> bool {
        self.subjects.as_ref().is_none_or(|forms| forms.contains(&Form::of(request)))
            && self
                .profiles
                .as_ref()
                .is_none_or(|names| names.iter().any(|name| name.0.name() == request.profile))
            && self.aspects.as_ref().is_none_or(|ways| ways.contains(&signature.aspect.way()))
            && self.uses.iter().all(|group| group.iter().any(|word| signature.vocabulary.contains(word)))
            && self.says.as_ref().is_none_or(|texts| is_said(texts, request))
    }

    /// Whether chance cannot account for so many: a new fault may use the words of a known one.
    pub fn is_exceeded(&self, differed: u64, compared: u64) -> bool {
        const DEVIATIONS: f64 = 4.0;
        let expected = compared as f64 * self.at_most.0 / 100.0;
        differed as f64 > expected + DEVIATIONS * expected.sqrt() + 2.0
    }
}

fn is_said(texts: &[String], request: &Request) -> bool {
    comparable(request, Room::OwnFiles).is_ok_and(|Prediction { messages, notes, .. }| {
        let mut said = messages.iter().chain(notes.iter().map(|note| &note.message));
        said.any(|message| texts.iter().any(|text| message.contains(text)))
    })
}
