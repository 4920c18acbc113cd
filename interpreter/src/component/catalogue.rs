//! The definitions of a root and of all that it has as subComponents.

use super::definition::Definition;
use crate::diagnostics::{Code, Result};
use crate::document::{Document, Library};
use crate::eval::{Frame, Machine};
use crate::limits::Limit;
use foldhash::{HashMap, HashSet};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The kernel ignores the subComponents of a component that lies this deep.
pub(crate) const DEEPEST: usize = 10;

/// The depth of a component as a subComponent of itself.
pub(crate) const SELF_REFERENCE: usize = DEEPEST + 1;

/// The components of a run.
pub(crate) struct Definitions<'a> {
    /// One that the kernel would reject has no definition.
    by_id: RefCell<HashMap<String, Option<Rc<Definition<'a>>>>>,
    runtime_id: Cell<i32>,
    /// Whether a subComponent is missing or rejected.
    pub(crate) is_incomplete: Cell<bool>,
    /// Whether the other faults of a rejected subComponent are left out, as the protocol asks of a lone component.
    pub(crate) reports_only_rejection: Cell<bool>,
}

impl Default for Definitions<'_> {
    fn default() -> Self {
        Self {
            by_id: RefCell::default(),
            runtime_id: Cell::new(Frame::ROOT),
            is_incomplete: Cell::new(false),
            reports_only_rejection: Cell::new(false),
        }
    }
}

impl<'a> Definitions<'a> {
    /// Adds the root and all below it.
    pub fn add_root(
        &self,
        document: &'a Document,
        library: &'a Library,
        machine: &mut Machine,
    ) -> Result<Rc<Definition<'a>>> {
        let root =
            self.get(&document.id).map_or_else(|| Definition::new(document, machine).map(Rc::new), Ok)?;
        root.sibling_fault.clone().map_or(Ok(()), Err)?;
        self.by_id.borrow_mut().insert(document.id.clone(), Some(Rc::clone(&root)));
        if !root.sub_components.is_empty() {
            machine.release.hazards.functions_of_several.extend(root.exports.signatures.keys().cloned());
        }
        self.add_below(&root, library, &mut Vec::new(), machine)?;
        Ok(root)
    }

    /// The ids of all that were read, even if they were rejected.
    pub fn ids(&self) -> Vec<String> {
        self.by_id.borrow().keys().cloned().collect()
    }

    pub fn get(&self, id: &str) -> Option<Rc<Definition<'a>>> {
        self.by_id.borrow().get(id)?.clone()
    }

    /// A subComponent, at any depth, that an earlier load has rejected.
    pub fn rejected_below(&self, id: &str, library: &Library) -> Option<String> {
        let (mut waiting, mut seen) = (vec![id.to_owned()], HashSet::default());
        while let Some(id) = waiting.pop() {
            let subs = library.document(&id).map_or(&[][..], |document| document.root.list("subComponents"));
            for sub in
                subs.iter().map(|sub| sub.text_of("componentId")).filter(|sub| seen.insert(sub.clone()))
            {
                if matches!(self.by_id.borrow().get(&sub), Some(None)) {
                    return Some(sub);
                }
                waiting.push(sub);
            }
        }
        None
    }

    /// Whether any was loaded besides the root.
    pub fn has_several(&self) -> bool {
        self.by_id.borrow().values().flatten().nth(1).is_some()
    }

    pub fn next_runtime_id(&self) -> i32 {
        self.runtime_id.replace(self.runtime_id.get().saturating_add(1))
    }

    /// As in the kernel, a subComponent that is missing or broken is left out and stops nothing.
    fn add_below(
        &self,
        main: &Definition<'a>,
        library: &'a Library,
        above: &mut Vec<&'a str>,
        machine: &mut Machine,
    ) -> Result<()> {
        if above.len() == machine.budget.limits.nesting {
            return Err(Limit::Nesting(above.len()).at(main.span));
        }
        above.push(main.exports.id);
        for sub in main.sub_components.iter().filter(|sub| sub.component_id != main.exports.id) {
            let id = sub.component_id.as_str();
            if let Some(first) = above.iter().position(|found| *found == id) {
                let cycle = above[first..].join(" → ");
                machine.report.remark(
                    sub.span,
                    format!(
                        "the subComponents form a cycle, {cycle} → {id}, which ends {DEEPEST} levels down"
                    ),
                );
            }
            if self.by_id.borrow().contains_key(id) {
                continue;
            }
            let Some(document) = library.document(id) else {
                self.is_incomplete.set(true);
                machine.report.remark(
                    sub.span,
                    format!("the subComponent `{id}` is missing from the library, and is left out"),
                );
                continue;
            };
            self.by_id.borrow_mut().insert(id.into(), None);
            let reported = machine.report.len();
            match Definition::new(document, machine).map(Rc::new) {
                Ok(definition) => {
                    definition
                        .sibling_fault
                        .iter()
                        .for_each(|fault| machine.report.add_abort(fault, Code::Uncoded));
                    self.by_id.borrow_mut().insert(id.into(), Some(Rc::clone(&definition)));
                    machine
                        .release
                        .hazards
                        .functions_of_several
                        .extend(definition.exports.signatures.keys().cloned());
                    self.add_below(&definition, library, above, machine)?;
                }
                Err(abort) if abort.is_rejection() => {
                    self.is_incomplete.set(true);
                    if self.reports_only_rejection.get() {
                        machine.report.truncate(reported);
                    }
                    machine.report.add_abort(&abort, Code::Uncoded);
                    machine
                        .report
                        .remark(sub.span, format!("the subComponent `{id}` is rejected, and is left out"));
                }
                Err(abort) => return Err(abort),
            }
        }
        above.pop();
        Ok(())
    }
}
