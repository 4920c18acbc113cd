//! A case file as it is written, and the checks that turn it into cases.

use super::expectation::{Expectation, Written};
use super::layout::{Part, case_lines};
use super::size::Allowance;
use super::{
    Case, DOCUMENTED, KERNEL, KERNEL_2_111, KERNELS, PROFILES, RELEASE_PROFILES, Source, canonical, strict,
    yaml,
};
use crate::catalogue::Catalogue;
use crate::protocol::{CONFIGURATION, DEFAULT_LANGUAGE, GEOMETRY, PRICES, Request, Status, default_language};
use crate::suite::SuiteError;
use roomlescript_interpreter::{Host, Step};
use serde::Deserialize;
use serde_json::{Map, Value as Json};
use std::path::Path;
use std::sync::Arc;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    section: String,
    #[serde(default = "default_language")]
    language: String,
    source: Option<Source>,
    setup: Option<String>,
    #[serde(default, deserialize_with = "strict::json")]
    data: Option<Json>,
    #[serde(default, deserialize_with = "strict::json")]
    host: Option<Json>,
    geometry: Option<bool>,
    prices: Option<bool>,
    #[serde(default, deserialize_with = "strict::list")]
    library: Option<Vec<Json>>,
    #[serde(default, deserialize_with = "strict::members")]
    items: Option<Map<String, Json>>,
    catalogue: Option<String>,
    cases: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: String,
    source: Option<Source>,
    profile: Option<String>,
    setup: Option<String>,
    #[serde(default, deserialize_with = "strict::json")]
    data: Option<Json>,
    #[serde(default, deserialize_with = "strict::json")]
    host: Option<Json>,
    geometry: Option<bool>,
    prices: Option<bool>,
    #[serde(default, deserialize_with = "strict::json")]
    component: Option<Json>,
    #[serde(default, deserialize_with = "strict::list")]
    library: Option<Vec<Json>>,
    set: Option<Vec<String>>,
    #[serde(default, deserialize_with = "strict::json")]
    configuration: Option<Json>,
    #[serde(default, deserialize_with = "strict::members")]
    items: Option<Map<String, Json>>,
    #[serde(default, deserialize_with = "strict::list")]
    steps: Option<Vec<Json>>,
    script: Option<String>,
    eval: Option<String>,
    expect: Option<Written>,
    erratum: Option<String>,
    kernel: Option<Written>,
    #[serde(rename = "kernel-2.111")]
    later: Option<Written>,
    misprint: Option<String>,
}

pub(crate) fn read_cases(name: &str, text: &str, largest: usize) -> Result<Vec<Case>, SuiteError> {
    read(name, text, largest, false)
}

/// As [`read_cases`], but a case may lack its expectation.
pub(crate) fn read_drafts(name: &str, text: &str, largest: usize) -> Result<Vec<Case>, SuiteError> {
    read(name, text, largest, true)
}

fn read(name: &str, text: &str, largest: usize, allows_drafts: bool) -> Result<Vec<Case>, SuiteError> {
    let mut file: File = yaml::parse(name, text, largest)?;
    if file.cases.is_empty() {
        return Err(SuiteError::new(name, "the file has no cases"));
    }
    file.add_catalogue(name, largest)?;
    let (copies, shared) = (
        Allowance::new(largest),
        (&file.setup, &file.data, &file.host, &file.library, &file.items, &file.section, &file.language),
    );
    copies.spend(serde_json::to_vec(&shared).map_or(0, |json| json.len()).saturating_mul(file.cases.len()));
    copies.check(name, "what its cases share")?;
    check_hosts(&file, name, text)?;
    let mut lines = case_lines(text, file.cases.len()).into_iter();
    let entries = std::mem::take(&mut file.cases).into_iter();
    let cases = entries.map(|entry| {
        let (line, title) = (lines.next().unwrap_or(1), entry.name.clone());
        let case = entry.into_case(&file, name, line, allows_drafts);
        case.map_err(|cause| SuiteError::new(format!("{name}:{line}"), format!("the case `{title}` {cause}")))
    });
    cases.collect()
}

/// The hosts of other languages are their own business.
fn check_hosts(file: &File, name: &str, text: &str) -> Result<(), SuiteError> {
    let of_cases = file.cases.iter().enumerate().map(|(index, case)| (Some(index), &case.host));
    for (index, host) in [(None, &file.host)].into_iter().chain(of_cases) {
        if let Some(Err(cause)) =
            host.as_ref().filter(|_| file.language == DEFAULT_LANGUAGE).map(Host::deserialize)
        {
            let (cause, layout) = (cause.to_string(), Part::of_file(text));
            let owner =
                layout.as_ref().and_then(|file| index.map_or(Some(file), |index| file.cases().get(index)));
            let line = owner.and_then(|owner| owner.entry("host")).map_or(1, |(key, host)| {
                let is_named =
                    |part: &&Part| part.text.is_some() && part.text.as_deref() == cause.split('`').nth(1);
                host.with_inner().into_iter().find(is_named).unwrap_or(key).line(text)
            });
            return Err(SuiteError::new(format!("{name}:{line}"), format!("in `host`: {cause}")));
        }
    }
    Ok(())
}

impl File {
    /// The folder is named from that of the file.
    fn add_catalogue(&mut self, name: &str, largest: usize) -> Result<(), SuiteError> {
        let Some(folder) = &self.catalogue else { return Ok(()) };
        let folder = Path::new(name).with_file_name(folder);
        let catalogue = Catalogue::read_strictly(&folder, largest)
            .map_err(|cause| SuiteError::new(name, format!("its `catalogue`: {cause}")))?;
        self.library.get_or_insert_default().extend(catalogue.library());
        if !catalogue.items.is_empty() {
            self.items.get_or_insert_default().extend(catalogue.items());
        }
        Ok(())
    }
}

impl Entry {
    fn check_steps(&self) -> Result<(), String> {
        let of_component = self.component.is_some()
            || self.set.is_some()
            || self.prices.is_some()
            || self.geometry.is_some();
        match self.configuration {
            None if self.steps.is_some() || self.items.is_some() => {
                return Err("needs a `configuration` for its `steps` or `items`".into());
            }
            Some(_) if of_component => {
                return Err(
                    "has a `configuration`, so it can have no `component`, `set`, `prices` or `geometry`"
                        .into(),
                );
            }
            _ => {}
        }
        self.steps.iter().flatten().zip(1..).try_for_each(|(step, number)| {
            Step::deserialize(step)
                .map(drop)
                .map_err(|cause| format!("has a fault in step {number}: {cause}"))
        })
    }

    fn into_case(
        self,
        file: &File,
        file_name: &str,
        line: usize,
        allows_drafts: bool,
    ) -> Result<Case, String> {
        if self.name.trim().is_empty() || self.name.contains(['\n', '\r']) {
            return Err("needs a name of one line".into());
        }
        let is_configuration = self.configuration.is_some();
        self.check_steps()?;
        let is_component = self.component.is_some() || is_configuration;
        match (is_component, self.script.is_some() || self.eval.is_some()) {
            (false, false) => return Err("has neither `script` nor `eval`, nor a `component`".into()),
            (false, true) if self.library.is_some() || self.set.is_some() || self.prices.is_some() => {
                return Err("needs a `component` for its `library`, `set` or `prices`".into());
            }
            (true, true) => {
                return Err("has a `component`, so it can have neither `script` nor `eval`".into());
            }
            (true, false) if self.data.is_some() || self.setup.is_some() => {
                return Err("has a `component`, so it can have neither `data` nor `setup`".into());
            }
            _ => {}
        }
        if self.set.iter().flatten().any(|setting| !setting.contains('=')) {
            return Err("has an item in `set` that is not KEY=VALUE".into());
        }
        let (has_eval, is_geometry) = (self.eval.is_some(), self.geometry.or(file.geometry) == Some(true));
        if has_eval && is_geometry {
            return Err("has `geometry`, so it cannot have an `eval`".into());
        }
        let checked = |written: Option<Written>| match written {
            Some(written) if allows_drafts && written == Written::default() => Ok(None),
            Some(written) => expectation(written, has_eval, is_geometry).map(Arc::new).map(Some),
            None if allows_drafts => Ok(None),
            None => Err("has no expectation: add `expect`, or let `record` fill it in".into()),
        };
        let profiles: &[_] = match (self.profile.as_deref().map(canonical), &self.erratum) {
            (None, _) => &PROFILES,
            (Some(_), Some(_)) => return Err("cannot have both `profile` and `erratum`".into()),
            (Some(DOCUMENTED), _) => &[DOCUMENTED],
            (Some(KERNELS), _) => &RELEASE_PROFILES,
            (Some(KERNEL), _) => &[KERNEL],
            (Some(KERNEL_2_111), _) => &[KERNEL_2_111],
            _ => {
                return Err(
                    "has an unknown `profile`: use `documented`, `kernels`, `kernel` or `kernel-2.111`"
                        .into(),
                );
            }
        };
        if self.later.is_some() && !(profiles.contains(&KERNEL) && profiles.contains(&KERNEL_2_111)) {
            return Err(
                "is limited to one `profile`, so it cannot have `kernel-2.111`; use `profile: kernels`"
                    .into(),
            );
        }
        let expect = checked(self.expect)?;
        let kernel = match (self.kernel, &self.erratum) {
            (None, None) => expect.clone(),
            (None, Some(_)) if self.later.is_some() => expect.clone(),
            (kernel, Some(_)) if kernel.is_some() || allows_drafts => checked(kernel)?,
            _ => return Err("needs both `erratum` and `kernel`, or neither".into()),
        };
        let later = if self.later.is_some() { checked(self.later)? } else { kernel.clone() };
        let mut expectations = [expect, kernel, later];
        for (expectation, profile) in expectations.iter_mut().zip(PROFILES) {
            expectation.take_if(|_| !profiles.contains(&profile));
        }
        let parts = [self.setup.as_ref().or(file.setup.as_ref()), self.script.as_ref()];
        let script = parts
            .into_iter()
            .flatten()
            .filter(|part| !part.is_empty() && !is_component)
            .cloned()
            .collect::<Vec<_>>()
            .join("\n");
        let inputs = [
            ("data", self.data.or_else(|| file.data.clone()).filter(|_| !is_component)),
            ("host", self.host.or_else(|| file.host.clone())),
            (GEOMETRY, is_geometry.then_some(Json::Bool(true))),
            (
                PRICES,
                (self.component.is_some() && self.prices.or(file.prices) == Some(true))
                    .then_some(Json::Bool(true)),
            ),
            ("component", self.component),
            (
                "library",
                self.library.or_else(|| file.library.clone()).filter(|_| is_component).map(Json::from),
            ),
            ("set", self.set.map(Json::from)),
            (CONFIGURATION, self.configuration),
            ("items", self.items.or_else(|| file.items.clone()).filter(|_| is_configuration).map(Json::from)),
            ("steps", self.steps.map(Json::from)),
        ];
        let inputs: Map<_, _> =
            inputs.into_iter().filter_map(|(key, input)| Some((key.into(), input?))).collect();
        Ok(Case {
            section: file.section.clone(),
            name: self.name,
            request: Request {
                language: file.language.clone(),
                eval: self.eval,
                inputs,
                ..Request::new(script)
            },
            erratum: self.erratum,
            misprint: self.misprint,
            source: self.source.or(file.source).ok_or("has no `source`: use `documented` or `observed`")?,
            file: file_name.into(),
            line,
            profiles,
            expectations,
        })
    }
}

fn expectation(written: Written, has_eval: bool, is_geometry: bool) -> Result<Expectation, String> {
    if written == Written::default() {
        return Err("has an empty expectation".into());
    }
    let expectation = Expectation::try_from(written)?;
    match (expectation.status, &expectation.value, has_eval) {
        _ if expectation.objects.is_some() && !is_geometry => {
            Err("expects `objects` but lacks `geometry: true`".into())
        }
        (Status::Ok, None, true) => Err("has an `eval` but expects no value".into()),
        (Status::Ok, Some(_), false) => Err("expects a value but has no `eval`".into()),
        _ => Ok(expectation),
    }
}
