use super::program::{ComponentCall, GeometryCall, Term, TermKind};
use super::resolver::Resolver;
use crate::diagnostics::{Abort, Cause, Code, Report, Result, did_you_mean, nearest};
use crate::release::Rule;
use crate::signatures::{
    BUILTINS, Builtin, BuiltinId, Demand, GEOMETRY_FUNCTIONS, GeometryId, Kind, Reading, Shape,
};
use crate::source::Span;
use crate::syntax::ast::Call;
use crate::syntax::collect_exactly;
use crate::value::{Element, Value};

impl Resolver<'_> {
    /// A name is a local function, or else a component function, or else a built-in.
    pub(super) fn call(&mut self, call: &Call, reading: Reading, span: Span) -> Result<TermKind> {
        let name = call.name.as_str();
        let own_name = name.strip_prefix("self.").unwrap_or(name);
        let function = self.functions.get(name).cloned();
        let signature = self.scope.signatures.get(own_name);
        let builtin = BuiltinId::named(name, self.scope.kind)
            .filter(|id| self.release.knows(id.signature().since, span));
        let called = builtin.filter(|_| function.is_none() && signature.is_none()).map(BuiltinId::signature);
        let reading_at = |index: usize| match called {
            Some(called)
                if called.parameters.get(index) == Some(&Shape::Key) && called.demand != Demand::Typed =>
            {
                Reading::Checked
            }
            Some(called) => {
                called.reading.unwrap_or(if reading == Reading::Checked { reading } else { Reading::Operand })
            }
            None => Reading::Quiet,
        };
        let arguments =
            call.arguments.iter().enumerate().map(|(index, argument)| self.term(argument, reading_at(index)));
        let arguments = collect_exactly(arguments)?;
        let geometry = (self.scope.kind == Kind::Geometry).then(|| GeometryId::named(name)).flatten();
        let geometry = geometry.filter(|id| self.release.knows(id.signature().since, span));
        let keywords = call
            .keywords
            .iter()
            .map(|(keyword, value)| Ok((self.name(keyword)?, self.term(value, Reading::Quiet)?)));
        let keywords: Vec<_> = keywords.collect::<Result<_>>()?;
        self.asks_for_group |= keywords.is_empty()
            && called.is_some_and(|called| called.name == BuiltinId::ActiveGroupInView.signature().name);
        // In a component that has functions, the kernel ignores keywords without a word.
        let is_told = self.scope.signatures.is_empty()
            || self.scope.kind == Kind::CollisionCondition
            || (self.data_call.is_some() && signature.is_none())
            || (self.scope.forgiving && called.is_some());
        if !keywords.is_empty() && is_told && (function.is_some() || geometry.is_none()) {
            self.ignore_keywords(name, called, span);
        }
        let hides = if function.is_some() {
            builtin.is_some() || signature.is_some()
        } else {
            builtin.is_some() && signature.is_some()
        };
        if hides {
            self.report.add(
                Code::FunctionOverridesBuiltin,
                span,
                format!("`{name}` hides another function of that name"),
            );
        }
        if let Some(function) = function {
            self.reach(&function, span)?;
            return Ok(TermKind::Function(function, arguments));
        }
        if let (Some(id), None) = (geometry, signature) {
            return Ok(TermKind::Geometry(Box::new(GeometryCall { id, arguments, keywords })));
        }
        let depth = if self.data_call.is_some() { self.depth } else { 0 };
        let (sub_component, name) = match (signature, builtin, name.split_once('.')) {
            (Some(_), ..) => (None, own_name),
            (_, Some(builtin), _) => return self.builtin(builtin, arguments, span),
            (.., Some((sub_component, name))) if sub_component != "self" => {
                (Some(sub_component.into()), name)
            }
            _ => return self.unknown(name, span),
        };
        let call = ComponentCall { sub_component, name: name.into(), arguments, keywords, depth };
        if let Some(parameters) = signature {
            call.check(parameters, self.report, span);
        }
        Ok(TermKind::ComponentFunction(Box::new(call)))
    }

    /// The function that a search calls for each entry, as a call that still lacks its arguments.
    fn filter(&mut self, term: &Term) -> Result<TermKind> {
        let name = match &term.kind {
            TermKind::Variable(place) => place.name.to_string(),
            TermKind::Constant(value) => value.to_string(),
            _ => String::new(),
        };
        let (count, call) = if let Some(function) = self.functions.get(&name).cloned() {
            self.reach(&function, term.span)?;
            (function.parameters.len(), TermKind::Function(function, Vec::new()))
        } else if let Some(parameters) = self.scope.signatures.get(&name) {
            let (sub_component, arguments, keywords) = Default::default();
            let call =
                ComponentCall { sub_component, name: name.clone(), arguments, keywords, depth: self.depth };
            (parameters.len(), TermKind::ComponentFunction(Box::new(call)))
        } else {
            let hint = "it must be declared earlier in the script, or among the component's `functions`";
            return self.refuse(
                "a search ends with the name of a function".into(),
                Some(hint.into()),
                term.span,
            );
        };
        if count != 2 {
            let message = format!("`{name}` has {count} parameters, but a search gives it a key and a value");
            self.report.add(Code::WrongFilter, term.span, message);
        }
        Ok(call)
    }

    fn unknown(&mut self, name: &str, span: Span) -> Result<TermKind> {
        let home = BuiltinId::all_named(name)
            .first()
            .map(|id| (id.signature().kind, id.signature().since))
            .or(GeometryId::named(name).map(|id| (Kind::Geometry, id.signature().since)));
        match home {
            Some((_, Some(rule))) if !self.release.has_unnoted(rule) => {
                let hint = rule.profiles().next().map(|profile| format!("the profile `{profile}` has it"));
                self.refuse(format!("unknown function `{name}`"), hint, span)
            }
            Some((home, _)) => {
                let hint = (home == Kind::Geometry && self.scope.origin.is_whole_file())
                    .then(|| "`--geometry` takes a lone script as one".into());
                self.refuse(format!("`{name}` may be called only in {}", home.places()), hint, span)
            }
            None => {
                let advice = advice_for_unknown(name);
                let guess = self.function_like(name).filter(|_| advice.is_none());
                let usual = guess.is_none().then_some(
                    "a function of your own must be declared before its first call, and cannot call itself",
                );
                self.refuse(
                    format!("unknown function `{name}`{}", did_you_mean(guess)),
                    advice.or(usual).map(Into::into),
                    span,
                )
            }
        }
    }

    fn function_like(&self, name: &str) -> Option<&str> {
        let own = self.functions.keys().chain(self.scope.signatures.keys()).map(String::as_str);
        let builtins = BUILTINS
            .iter()
            .map(|builtin| builtin.name)
            .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name));
        nearest(name, own.chain(builtins.map(|name| -> &str { name })))
    }

    /// Rejects the script for a call, unless the script is only being checked.
    fn refuse(&mut self, message: String, hint: Option<String>, span: Span) -> Result<TermKind> {
        if !self.scope.forgiving {
            return Err(Abort::new(Cause::Rejected { message, hint }, span));
        }
        self.report.add_with_hint(Code::UnknownFunction, span, message, hint);
        Ok(TermKind::Constant(Value::Null))
    }

    fn ignore_keywords(&mut self, name: &str, builtin: Option<&Builtin>, span: Span) {
        if self.release.has(Rule::KeywordsIgnoredSilently, span) {
            return;
        }
        // The kernel complains once for each of the function tables that it searches.
        let tables = match self.data_call {
            Some(_) if builtin.is_some_and(|builtin| builtin.reads_own_data()) => 1,
            Some(_) => 2,
            None => {
                let tables = self.scope.kind.tables();
                tables
                    .iter()
                    .position(|table| Some(*table) == builtin.map(|builtin| builtin.kind))
                    .map_or(tables.len(), |index| index + 1)
            }
        };
        for _ in 0..tables {
            self.report.add(Code::KeywordsNotSupported, span, format!("`{name}` ignores keyword arguments"));
        }
    }

    fn builtin(&mut self, id: BuiltinId, mut arguments: Vec<Term>, span: Span) -> Result<TermKind> {
        let builtin = id.signature();
        let name = builtin.name;
        if builtin.reads_own_data() && self.data_call.is_some() {
            return self.refuse(format!("evaluated data may not call `{name}`"), None, span);
        }
        if !builtin.arity().contains(&arguments.len()) {
            let message = format!("`{name}` takes {}, not {}", builtin.describe_arity(), arguments.len());
            if builtin.demand != Demand::ReadsData {
                return self.refuse(message, None, span);
            }
            self.report.add(Code::WrongArgumentCount, span, message);
            if arguments.is_empty() && !builtin.takes_filter() {
                return Ok(TermKind::Constant(Value::Null));
            }
        }
        if let Some(last) = arguments.last_mut().filter(|_| builtin.takes_filter()) {
            last.kind = self.filter(last)?;
        }
        if self.scope.kind == Kind::Export && builtin.is_for_export && !arguments.is_empty() {
            return self.refuse(format!("`{name}` takes no argument in an export"), None, span);
        }
        if builtin.demand == Demand::NeedsName && arguments[0].place().is_none() {
            return self.refuse(format!("`{name}` takes the name of a variable"), None, arguments[0].span);
        }
        for (argument, shape) in
            arguments.iter().zip(builtin.parameters).filter(|_| builtin.demand == Demand::Typed)
        {
            let wanted = match shape {
                Shape::Boolean => Element::Boolean,
                Shape::Point => Element::Vector3f,
                _ => Element::String,
            };
            if argument.literal_type().is_some_and(|found| found != Some(wanted)) {
                return self.refuse(format!("`{name}` takes a {} here", wanted.name()), None, argument.span);
            }
        }
        Ok(TermKind::Builtin(id, arguments))
    }
}

impl ComponentCall {
    /// Reports the arguments that no parameter takes. They are never evaluated.
    pub fn check(&self, parameters: &[String], report: &mut Report, span: Span) {
        let (name, given) = (&self.name, self.arguments.len().max(self.keywords.len()));
        if given > parameters.len() {
            let message =
                format!("`{name}` has {} parameters but is called with {given} arguments", parameters.len());
            report.add(Code::WrongArgumentCount, span, message);
        }
        for (keyword, term) in self.keywords.iter().filter(|(keyword, _)| !parameters.contains(keyword)) {
            report.add(Code::UnknownKeyword, term.span, format!("`{name}` has no parameter `{keyword}`"));
        }
    }
}

fn advice_for_unknown(name: &str) -> Option<&'static str> {
    Some(match name {
        "while" => "`for` is the only loop",
        "abs" => "the absolute value is `fabs`",
        "min" | "max" => "there is no `min` or `max`; write `a < b ? a : b`",
        "parseFloat" | "parseInt" | "Number" => "`float` turns a string into a number",
        _ => return None,
    })
}
