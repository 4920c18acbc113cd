use crate::case::{Case, Source};
use std::str::FromStr;

/// Which cases to run. A case must meet one item of each list that is not empty.
#[derive(Default)]
pub struct Selection {
    /// Parts of ids.
    pub filters: Vec<String>,
    pub ids: Vec<String>,
    pub sections: Vec<String>,
    pub sources: Vec<Source>,
}

/// Every `count`th case, so that each shard gets its share of each section.
#[derive(Clone, Copy)]
pub struct Shard {
    /// Counted from 1.
    number: usize,
    count: usize,
}

impl Selection {
    pub fn includes(&self, case: &Case) -> bool {
        fn any<T>(items: &[T], fits: impl FnMut(&T) -> bool) -> bool {
            items.is_empty() || items.iter().any(fits)
        }
        let id = case.id();
        any(&self.filters, |filter| id.contains(filter))
            && any(&self.ids, |wanted| id == *wanted)
            && any(&self.sections, |section| case.section == *section)
            && any(&self.sources, |source| case.source == *source)
    }

    /// A name that matches nothing is a slip, and would leave cases out in silence.
    pub fn apply<'a>(&self, cases: &'a [Case]) -> Result<Vec<&'a Case>, String> {
        let names = [("filter", &self.filters), ("case", &self.ids), ("section", &self.sections)];
        let tests: [fn(&Case, &str) -> bool; 3] = [
            |case, part| case.id().contains(part),
            |case, id| case.id() == id,
            |case, section| case.section == section,
        ];
        for ((noun, names), fits) in names.into_iter().zip(tests) {
            if let Some(name) = names.iter().find(|name| !cases.iter().any(|case| fits(case, name))) {
                return Err(format!("the {noun} `{name}` matches none of the {} cases", cases.len()));
            }
        }
        let selected: Vec<_> = cases.iter().filter(|case| self.includes(case)).collect();
        if selected.is_empty() {
            return Err(format!("together, the filters match none of the {} cases", cases.len()));
        }
        Ok(selected)
    }
}

impl Shard {
    pub fn of<T>(self, items: Vec<T>) -> Vec<T> {
        items.into_iter().skip(self.number - 1).step_by(self.count).collect()
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parsed =
            text.split_once('/').and_then(|(number, count)| number.parse().ok().zip(count.parse().ok()));
        let valid = parsed.filter(|(number, count)| (1..=*count).contains(number));
        valid.map(|(number, count)| Self { number, count }).ok_or("expected I/N, with I from 1 to N")
    }
}
