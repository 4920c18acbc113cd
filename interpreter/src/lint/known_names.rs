//! The variables that a file's scripts can count on.

use super::declare::Subject;
use crate::outline::{Prefix, Script, Usage};
use crate::resolve::CONSTANTS;
use foldhash::HashSet;

/// The kernel declares these for some scripts. `continue` is a name to it.
const GIVEN: &[&str] = &[
    "NULL_VALUE",
    "continue",
    "language",
    "level",
    "packageSize",
    "articleNr",
    "price",
    "retailPrice",
    "collidingComponentIDs",
];

pub(super) struct KnownNames<'a> {
    subject: &'a Subject<'a>,
    own: HashSet<&'a str>,
    of_parameters: HashSet<&'a str>,
}

impl<'a> KnownNames<'a> {
    pub fn new(subject: &'a Subject<'a>) -> Self {
        let Subject { outline, interface, catalogue, .. } = subject;
        // A subComponent's function runs in the component that calls it.
        let callers = catalogue.owners_of(&interface.id).iter().filter(|_| !outline.functions.is_empty());
        let mut own: HashSet<_> =
            callers.chain([interface]).flat_map(|found| &found.variables).map(String::as_str).collect();
        let callees = interface.parts.iter().filter(|_| {
            outline.mentions().any(|call| call.usage == Usage::Call && call.sub_component().is_some())
        });
        own.extend(
            callees
                .flat_map(|id| catalogue.with_id(id))
                .flat_map(|part| part.variables.difference(&part.parameters))
                .map(String::as_str),
        );
        own.extend(outline.scripts.iter().flat_map(Script::function_parameters).map(|(name, _)| name));
        own.extend(outline.functions.iter().map(|function| function.name.as_str()));
        own.extend(
            outline
                .mentions()
                .filter(|found| found.usage == Usage::FunctionName)
                .map(|found| found.text.as_str()),
        );
        own.extend(CONSTANTS.map(|(name, _)| name).into_iter().chain(GIVEN.iter().copied()));
        let written = outline.writes().filter(|(prefix, ..)| *prefix == Prefix::Parameter);
        Self {
            subject,
            own,
            of_parameters: written.map(|(_, name, _)| name).chain(["userTriggeredChange"]).collect(),
        }
    }

    /// `locals` are those of the script.
    pub fn has(&self, prefix: Prefix, name: &str, locals: &HashSet<&str>) -> bool {
        let catalogue = self.subject.catalogue;
        match prefix {
            Prefix::Own => {
                self.own.contains(name) || (self.has_neighbours() && catalogue.writes(Prefix::Other, name))
            }
            Prefix::Other => catalogue.writes(Prefix::Own, name) || catalogue.writes(Prefix::Other, name),
            Prefix::Local => locals.contains(name),
            Prefix::Parameter => self.of_parameters.contains(name),
            Prefix::Connection if OF_CONNECTION.contains(&name) => true,
            Prefix::Connection | Prefix::Object => catalogue.writes(prefix, name),
        }
    }

    pub fn all(&self, prefix: Prefix, locals: &HashSet<&'a str>) -> Vec<&'a str> {
        let catalogue = self.subject.catalogue;
        match prefix {
            Prefix::Own => self.own.iter().copied().collect(),
            Prefix::Other => catalogue.written(Prefix::Own).chain(catalogue.written(Prefix::Other)).collect(),
            Prefix::Local => locals.iter().copied().collect(),
            Prefix::Parameter => self.of_parameters.iter().copied().collect(),
            Prefix::Connection => catalogue.written(prefix).chain(OF_CONNECTION).collect(),
            Prefix::Object => catalogue.written(prefix).collect(),
        }
    }

    /// Whether a file that is not in the catalogue could give it such a variable.
    pub fn may_be_elsewhere(&self, prefix: Prefix) -> bool {
        match prefix {
            Prefix::Own => self.subject.outline.document.is_none(),
            Prefix::Local => false,
            Prefix::Parameter => self.subject.outline.document.is_none(),
            Prefix::Other | Prefix::Connection | Prefix::Object => !self.subject.catalogue.is_whole,
        }
    }

    fn has_neighbours(&self) -> bool {
        self.subject.interface.masks.iter().any(|masks| !masks.is_empty())
    }
}

const OF_CONNECTION: [&str; 3] = ["index", "position", "isPreview"];
