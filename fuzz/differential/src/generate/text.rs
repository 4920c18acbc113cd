//! The contents of strings, and the spelling of whole scripts.

use super::Generator;
use super::feature::Feature;
use crate::pools;
use roomlescript_interpreter::unstable::Shape;
use roomlescript_interpreter::unstable::token::{TokenKind, code_tokens};

impl Generator<'_, '_> {
    fn pieces(&mut self, pool: &[&str], most: usize) -> String {
        (0..self.dice.between(1, most)).map(|_| self.dice.pick(pool)).collect()
    }

    pub(super) fn numeral(&mut self) -> String {
        if self.dice.one_in(3) {
            self.pieces(pools::NUMERAL_PIECES, 5)
        } else {
            self.dice.pick(pools::NUMERIC_STRINGS).into()
        }
    }

    /// What goes between the quotes of a string.
    pub(super) fn text(&mut self, shape: Shape) -> String {
        match shape {
            Shape::Pattern => {
                let usual = if self.has(Feature::OddStrings) { pools::PATTERN_PIECES.len() } else { 9 };
                self.pieces(&pools::PATTERN_PIECES[..usual], 4)
            }
            Shape::Svg => self.svg(),
            Shape::Delimiter => self.dice.pick(pools::DELIMITERS).into(),
            Shape::ListText => {
                let (open, close) = self.dice.pick(pools::LIST_BRACKETS);
                let count = self.dice.pick(&[2, 3, 2, 3, 0, 1, 4]);
                let items = (0..count).map(|_| match self.dice.below(8) {
                    6 => String::new(),
                    7 => self.numeral(),
                    _ => self.dice.pick(pools::FLOATS).into(),
                });
                format!("{open}{}{close}", items.collect::<Vec<_>>().join(","))
            }
            _ if self.sometimes(Feature::NumericStrings, 2) => self.numeral(),
            _ if self.sometimes(Feature::OddStrings, 2) => self.pieces(pools::ODD_STRINGS, 2),
            _ => self.dice.pick(pools::WORDS).into(),
        }
    }

    /// The same tokens with other space and comments between them, and without some optional
    /// semicolons. A mutation also drops, adds, repeats, swaps and glues tokens.
    pub(super) fn respell(&mut self, script: &str, mutate: bool) -> String {
        let mut tokens = self.without_optional_semicolons(script);
        for _ in 0..if mutate { self.dice.pick(&[1, 1, 1, 2, 3]) } else { 0 } {
            self.mutate(&mut tokens);
        }
        let mut text = String::new();
        for (index, token) in tokens.iter().enumerate() {
            let next = tokens.get(index + 1).unwrap_or(&"");
            let space = if self.has(Feature::OddSpacing) { self.dice.pick(pools::SPACES) } else { " " };
            let is_glued = mutate && self.dice.one_in(30);
            let would_merge =
                code_tokens(&format!("{token}{next}")).next().is_none_or(|first| first.text != *token);
            text += token;
            text += if is_glued {
                ""
            } else if space.is_empty() && would_merge {
                " "
            } else {
                space
            };
        }
        text
    }

    /// The semicolon of a block's or the script's last statement is optional if that statement is a
    /// bare assignment or value. The printer gives such a statement a line of its own.
    fn without_optional_semicolons<'s>(&mut self, script: &'s str) -> Vec<&'s str> {
        let tokens: Vec<_> = code_tokens(script).collect();
        let mut kept = Vec::new();
        let mut line_is_command = false;
        for (index, token) in tokens.iter().enumerate() {
            let gap = &script
                [index.checked_sub(1).map_or(0, |previous| tokens[previous].span.end)..token.span.start];
            if index == 0 || gap.contains('\n') {
                let is_keyword = token.kind == TokenKind::Keyword && !token.text.starts_with("Vector");
                line_is_command = !is_keyword && !matches!(token.text, "}" | ";");
            }
            let is_last = tokens.get(index + 1).is_none_or(|next| next.text == "}");
            if !(token.text == ";" && line_is_command && is_last && self.dice.one_in(2)) {
                kept.push(token.text);
            }
        }
        kept
    }

    fn mutate(&mut self, tokens: &mut Vec<&str>) {
        let (place, other) = (self.dice.below(tokens.len()), self.dice.below(tokens.len()));
        let stray = self.dice.pick(pools::STRAY_TOKENS);
        match self.dice.below(6) {
            _ if tokens.is_empty() => tokens.push(stray),
            0 => drop(tokens.remove(place)),
            1 => tokens[place] = stray,
            2 => tokens.insert(place, tokens[other]),
            3 => tokens.swap(place, other),
            _ => tokens.insert(self.dice.below(tokens.len() + 1), stray),
        }
    }
}
