//! Writes many mutants into one source file, each behind a switch that is read when the program runs.

use crate::mutant::{Genre, Mutant};
use std::cmp::Reverse;
use std::ops::Range;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr};

/// For the crate's root. The variable `MUTANT` has the number of the one that is switched on.
pub const READER: &str = r#"
pub fn is_mutant(number: usize) -> bool {
    static ON: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("MUTANT").ok()?.parse().ok());
    *ON == Some(number)
}
"#;

/// Text for both ends of a stretch of the source. The mutant's own code comes after it.
pub struct Switch {
    pub number: usize,
    around: Range<usize>,
    before: String,
    after: String,
}

pub enum Plan {
    Switched(Switch),
    /// No switch fits, as in a constant.
    BuiltAlone,
    Unviable,
}

pub fn plan(number: usize, mutant: &Mutant, source: &str, syntax: &syn::File) -> Plan {
    let place = mutant.span.bytes_in(source);
    let mut search = Search { number, mutant, source, place, is_constant: false, plan: Plan::BuiltAlone };
    search.visit_file(syntax);
    if search.is_constant { Plan::BuiltAlone } else { search.plan }
}

struct Search<'a> {
    number: usize,
    mutant: &'a Mutant,
    source: &'a str,
    place: Range<usize>,
    is_constant: bool,
    plan: Plan,
}

fn bytes(node: &impl Spanned) -> Range<usize> {
    node.span().byte_range()
}

fn binds(condition: &Expr) -> bool {
    match condition {
        Expr::Let(_) => true,
        Expr::Binary(chain) => {
            matches!(chain.op, BinOp::And(_)) && (binds(&chain.left) || binds(&chain.right))
        }
        _ => false,
    }
}

impl Search<'_> {
    fn is_at(&self, genre: Genre, node: &impl Spanned) -> bool {
        self.mutant.genre == genre && bytes(node).start == self.place.start
    }

    fn text(&self, node: &impl Spanned) -> &str {
        &self.source[bytes(node)]
    }

    fn is_on(&self) -> String {
        format!("crate::is_mutant({})", self.number)
    }

    fn insert(&mut self, at: usize, after: String) {
        self.plan =
            Plan::Switched(Switch { number: self.number, around: at..at, before: String::new(), after });
    }

    fn replace(&mut self, expression: &impl Spanned, by: &str) {
        let (before, after) = (format!("(if !{} {{ (", self.is_on()), format!(") }} else {{ {by} }})"));
        self.plan = Plan::Switched(Switch { number: self.number, around: bytes(expression), before, after });
    }

    fn function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        self.is_constant |= signature.constness.is_some() && bytes(body).contains(&self.place.start);
        // Both results of such a function would have to be of one type.
        let has_hidden_type = self.text(&signature.output).contains("impl ");
        if !has_hidden_type && body.stmts.first().is_some_and(|first| self.is_at(Genre::FnValue, first)) {
            let early = format!("if {} {{ return {}; }} ", self.is_on(), self.mutant.replacement);
            self.insert(bytes(body).start + 1, early);
        }
    }
}

impl Visit<'_> for Search<'_> {
    fn visit_item(&mut self, item: &syn::Item) {
        if bytes(item).contains(&self.place.start) {
            self.is_constant |=
                matches!(item, syn::Item::Const(_) | syn::Item::Static(_) | syn::Item::Enum(_));
            visit::visit_item(self, item);
        }
    }

    fn visit_impl_item(&mut self, item: &syn::ImplItem) {
        if bytes(item).contains(&self.place.start) {
            self.is_constant |= matches!(item, syn::ImplItem::Const(_));
            visit::visit_impl_item(self, item);
        }
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.function(&function.sig, &function.block);
        visit::visit_item_fn(self, function);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.function(&function.sig, &function.block);
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_expr_binary(&mut self, binary: &syn::ExprBinary) {
        if !self.is_at(Genre::BinaryOperator, &binary.op) {
            visit::visit_expr_binary(self, binary);
        } else if binds(&binary.left) || binds(&binary.right) {
            self.plan = Plan::Unviable;
        } else {
            let [left, right] = [&binary.left, &binary.right].map(|operand| self.text(operand));
            self.replace(binary, &format!("({left}) {} ({right})", self.mutant.replacement));
        }
    }

    fn visit_expr_unary(&mut self, unary: &syn::ExprUnary) {
        if self.is_at(Genre::UnaryOperator, &unary.op) {
            self.replace(unary, &self.source[bytes(&unary.expr)]);
        }
        visit::visit_expr_unary(self, unary);
    }

    fn visit_expr_struct(&mut self, literal: &syn::ExprStruct) {
        if literal.fields.iter().any(|field| self.is_at(Genre::StructField, field)) {
            let Range { start, end } = bytes(literal);
            self.replace(
                literal,
                &[&self.source[start..self.place.start], &self.source[self.place.end..end]].concat(),
            );
        }
        visit::visit_expr_struct(self, literal);
    }

    fn visit_expr_match(&mut self, choice: &syn::ExprMatch) {
        // Otherwise the compiler would blame the whole for an arm that is missing.
        let is_open =
            choice.arms.iter().any(|arm| matches!((&arm.pat, &arm.guard), (syn::Pat::Wild(_), None)));
        for arm in &choice.arms {
            match &arm.guard {
                Some((_, guard)) if self.is_at(Genre::MatchArmGuard, guard) => {
                    self.replace(guard, &self.mutant.replacement)
                }
                None if is_open && self.is_at(Genre::MatchArm, arm) => {
                    self.insert(bytes(&arm.pat).end, format!(" if !{}", self.is_on()))
                }
                _ => {}
            }
        }
        visit::visit_expr_match(self, choice);
    }
}

/// Where a switch has ended up.
pub struct Placed {
    pub number: usize,
    pub whole: Range<usize>,
    pub own_code: Range<usize>,
}

pub fn weave(source: &str, mut switches: Vec<&Switch>) -> (String, Vec<Placed>) {
    switches.sort_by_key(|switch| (switch.around.start, Reverse(switch.around.end)));
    let (mut woven, mut placed, mut copied) = (String::new(), Vec::new(), 0);
    let mut open: Vec<(&Switch, usize)> = Vec::new();
    for next in switches.into_iter().map(Some).chain([None]) {
        let start = next.map_or(source.len(), |switch| switch.around.start);
        while let Some((switch, from)) = open.pop_if(|(switch, _)| switch.around.end <= start) {
            woven += &source[copied..switch.around.end];
            copied = switch.around.end;
            let own_code = woven.len()..woven.len() + switch.after.len();
            woven += &switch.after;
            placed.push(Placed { number: switch.number, whole: from..woven.len(), own_code });
        }
        woven += &source[copied..start];
        copied = start;
        if let Some(switch) = next {
            open.push((switch, woven.len()));
            woven += &switch.before;
        }
    }
    (woven, placed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    /// Each mutant is on the first line, with its genre, its columns and its replacement.
    fn woven(source: &str, mutants: &[(&str, usize, usize, &str)]) -> Result<String, &'static str> {
        let syntax = syn::parse_file(source).unwrap();
        let mut switches = Vec::new();
        for (number, (genre, start, end, replacement)) in mutants.iter().enumerate() {
            let span = json!({"start": {"line": 1, "column": start}, "end": {"line": 1, "column": end}});
            let listed =
                json!({"name": "", "file": "", "genre": genre, "replacement": replacement, "span": span});
            match plan(number, &serde_json::from_value(listed).unwrap(), source, &syntax) {
                Plan::Switched(switch) => switches.push(switch),
                Plan::BuiltAlone => return Err("alone"),
                Plan::Unviable => return Err("unviable"),
            }
        }
        Ok(weave(source, switches.iter().collect()).0.replace("crate::is_mutant", "on"))
    }

    #[test]
    fn switches_nest_and_each_changes_one_thing() {
        let mutants =
            [("BinaryOperator", 18, 19, "+"), ("FnValue", 16, 25, "0"), ("BinaryOperator", 22, 23, "*")];
        assert_eq!(
            woven("fn é() -> u8 { a * b + c }", &mutants).unwrap(),
            "fn é() -> u8 {if on(1) { return 0; }  \
             (if !on(2) { ((if !on(0) { (a * b) } else { (a) + (b) }) + c) } else { (a * b) * (c) }) }"
        );
    }

    #[test]
    fn a_deleted_arm_gets_a_guard() {
        assert_eq!(
            woven("fn f() { match a { 1 => b, _ => c } }", &[("MatchArm", 20, 27, "")]).unwrap(),
            "fn f() { match a { 1 if !on(0) => b, _ => c } }"
        );
    }

    #[test]
    fn constants_and_bindings_take_no_switch() {
        assert_eq!(woven("const A: u8 = 1 + 2;", &[("BinaryOperator", 17, 18, "-")]), Err("alone"));
        assert_eq!(
            woven("fn f() { if a && let b = c {} }", &[("BinaryOperator", 15, 17, "||")]),
            Err("unviable")
        );
    }
}
