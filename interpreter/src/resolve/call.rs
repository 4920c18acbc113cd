use super::{Reading, Resolver, Term, TermKind};
use crate::abort::{Abort, Cause, Result};
use crate::builtins::{self, BUILTINS, Builtin, Rule};
use crate::code::Code;
use crate::span::Span;
use crate::syntax::ast::Call;
use crate::value::Value;

impl Resolver<'_> {
    pub(super) fn call(&mut self, call: &Call, reading: Reading, span: Span) -> Result<TermKind> {
        let name = call.name.as_str();
        let (function, builtin) = (self.functions.get(name).cloned(), builtins::index_of(name));
        let called = builtin.filter(|_| function.is_none()).map(|index| &BUILTINS[index]);
        let arguments = self.terms(
            &call.arguments,
            called.map_or(Reading::Quiet, |called| called.reading.unwrap_or(reading)),
        )?;
        self.ignore_keywords(call, called, span)?;
        if let Some(function) = function {
            if builtin.is_some() {
                self.report.add(
                    Code::FunctionOverridesBuiltin,
                    span,
                    format!("`{name}` hides the built-in function"),
                );
            }
            self.reach(&function, span)?;
            return Ok(TermKind::Function(function, arguments));
        }
        match (builtin, name.split_once('.')) {
            (Some(builtin), _) => self.builtin(builtin, arguments, span),
            (None, Some((sub_component, _))) if sub_component != "self" => {
                Ok(TermKind::MissingSubComponent(sub_component.into()))
            }
            _ => {
                let (message, hint) =
                    (format!("unknown function `{name}`"), builtins::hint_for_unknown(name));
                Err(Abort::new(Cause::Rejected { message, hint }, span))
            }
        }
    }

    fn ignore_keywords(&mut self, call: &Call, builtin: Option<&Builtin>, span: Span) -> Result<()> {
        for (keyword, value) in &call.keywords {
            self.name(keyword)?;
            self.term(value, Reading::Quiet)?;
        }
        // The kernel complains once for each of the function tables that it searches.
        let tables = match (self.data_call, builtin.map(|builtin| builtin.rule)) {
            (None, _) => 3,
            (Some(_), Some(Rule::ReadsData)) => 1,
            (Some(_), _) => 2,
        };
        for _ in 0..if call.keywords.is_empty() { 0 } else { tables } {
            self.report.add(
                Code::KeywordsNotSupported,
                span,
                format!("`{}` ignores keyword arguments", call.name),
            );
        }
        Ok(())
    }

    fn builtin(&mut self, index: usize, arguments: Vec<Term>, span: Span) -> Result<TermKind> {
        let builtin = &BUILTINS[index];
        let name = builtin.name;
        if builtin.rule == Rule::ReadsData && self.data_call.is_some() {
            return Err(Abort::rejected(format!("evaluated data may not call `{name}`"), span));
        }
        if !builtin.arity().contains(&arguments.len()) {
            let message = format!("`{name}` takes {}, not {}", builtin.describe_arity(), arguments.len());
            if builtin.rule != Rule::ReadsData {
                return Err(Abort::rejected(message, span));
            }
            self.report.add(Code::WrongArgumentCount, span, message);
            return Ok(TermKind::Constant(Value::Null));
        }
        if builtin.rule == Rule::NeedsName && arguments[0].place().is_none() {
            return Err(Abort::rejected(format!("`{name}` takes the name of a variable"), arguments[0].span));
        }
        Ok(TermKind::Builtin(index, arguments))
    }
}
