//! Random expressions of `szs-parser`, over all operators and all functions whose value does not change between runs.

use crate::adapter::HOST;
use neighbours::Language::SzsParser;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64;
use serde_json::json;
use spec_tests::protocol::Request;

/// Each function with what its arguments are meant to be: `i`ntegers, `f`loats, `v`ectors, `s`trings, `a`ny of them, a
/// `n`ame, a `p`attern, or `c`ode in a string. Those after `?` may be left out.
const FUNCTIONS: &str = "
    $:?aaa abs:a acos:f asin:f atan:f atan2:ff axisRot:vfvv be:ii bezier:faaa?a calcNormals:vv?vf ceil:a cos:a cross:vv dir:v?v
    dot:vv echo:a?a exp:f extract:sii float:a floor:a getNormal:i hDir:v?v hLen:v?v hLen2:v?v hRot:vf?v ifLevel: int:a isDef:n
    isFloat:n isFunction:n isInt:n isKCL: isKMP: isLEX: isMacro:n isMDL: isNumeric:n isScalar:n isStr:n isVector:n le:ii left:si
    len:v?v len2:v?v line: log:a?f loopCount:?i loopLevel: max:a?aa mean:a?aa mid:si?i min:a?aa minMax:aaa param:i pos:faa pow:af
    print:pa ptInConvexPolygon:vvvv?v ptsInConvexQuad:vvvvv?v ptsInConvexTri:vvvv?v ptsInCuboid:vvv?v ptsInCuboidS:vvv?v
    remove:sii result: right:si rot:vv?v round:a scalar:a scanExpr:c scanVal:c select:ia?aa sideOfLine:vvv sign:a sin:a
    sourceLevel: sqrt:a status: str:a tan:a trunc:a type:n unit:v?v v:?fff v3:f var:na vd:ff?f vx:f?v vy:f?v vz:f?v x:a?a
    xDir:v?v xRot:vf?v y:a?a yDir:v?v yRot:vf?v z:a?a zDir:v?v zRot:vf?v";

const INFIXES: &str = "** * / % + - << >> < <= > >= == != <> === !== & ^ ~ | && ^^ ||";
const NAMES: &str = "my.count my.ratio my.point my.point.x my.point.Z my.title my.unset my.missing $NONE true OFF M$PI m$e TYPE$STR abs";
const INTEGERS: &str = "0 1 2 3 -1 0x1f 45 90 180 255 1000 2147483647 4294967297 <1,3:5>";
const FLOATS: &str = "0.0 0.5 -0.5 1.0 1.5 2.5 -2.5 .25 90.0 1e3 1e-3 1e10";
const STRINGS: &str = r#""" "a" "abc" "Oak-7" 'x' "3" "-12" "2.5" "0x10" "1,2,3" "7mm" "a\tb" "ä" "a""b""#;

pub struct Generator(Pcg64);

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64::seed_from_u64(seed))
    }

    pub fn request(&mut self) -> Request {
        let depth = 1 + self.below(3);
        let (expression, mut request) = (self.compound(depth), Request::new(""));
        if expression.contains("getNormal") {
            request.script =
                format!("calcNormals({}, {})\n", self.literal('v'), self.arguments("v?vf", 0).join(", "));
        }
        if expression.contains("my.") || request.script.contains("my.") {
            let variables = json!({ "my.count": 3, "my.ratio": -0.5, "my.point": [1, 2.5, -3], "my.title": "oak", "my.unset": null });
            request.inputs.insert(HOST.into(), json!({ "variables": variables }));
        }
        (request.language, request.eval) = (SzsParser.name().into(), Some(expression));
        request
    }

    fn below(&mut self, end: usize) -> usize {
        self.0.next_u32() as usize % end
    }

    fn word(&mut self, words: &'static str) -> &'static str {
        let words: Vec<_> = words.split_whitespace().collect();
        words[self.below(words.len())]
    }

    fn expression(&mut self, kind: char, depth: usize) -> String {
        if depth == 0 || self.below(3) == 0 { self.literal(kind) } else { self.compound(depth) }
    }

    fn compound(&mut self, depth: usize) -> String {
        let operand = |this: &mut Self| this.expression('a', depth - 1);
        match self.below(20) {
            0 => format!("{} {}", self.word("- + ! ~ ^"), operand(self)),
            1 => format!("({} ? {} : {})", operand(self), operand(self), operand(self)),
            2 => {
                // Equal operands hardly ever meet by chance.
                let twice = operand(self);
                format!("({twice} {} {})", self.word(INFIXES), twice.replacen('1', self.word("1 1 2"), 1))
            }
            3..5 => format!("{} {} {}", operand(self), self.word(INFIXES), operand(self)),
            5..8 => format!("({} {} {})", operand(self), self.word(INFIXES), operand(self)),
            _ => {
                let (name, kinds) = self.word(FUNCTIONS).split_once(':').unwrap_or_default();
                format!("{name}({})", self.arguments(kinds, depth - 1).join(", "))
            }
        }
    }

    /// Now and then one is of another type than it is meant to be, or there are too few or too many.
    fn arguments(&mut self, kinds: &str, depth: usize) -> Vec<String> {
        let (needed, optional) = kinds.split_once('?').unwrap_or((kinds, ""));
        let mut kinds = format!("{needed}{}", &optional[..self.below(optional.len() + 1)]);
        match self.below(100) {
            0 => drop(kinds.pop()),
            1 if !kinds.is_empty() => kinds.push('a'),
            _ => {}
        }
        let argument = |kind| match kind {
            'n' => self.word(NAMES).into(),
            'p' => self.pattern(),
            'c' if self.below(4) > 0 => {
                format!("\"{}\"", self.expression('a', depth + 1).replace('\\', "\\\\").replace('"', "\\\""))
            }
            _ if self.below(8) == 0 => self.expression('a', depth),
            _ => self.expression(kind, depth),
        };
        kinds.chars().map(argument).collect()
    }

    fn pattern(&mut self) -> String {
        let parts = ["_ _ _ - + 0 # -0", "_ _ 3 8", "_ _ .0 .2 .9", "d i u x X o b f f e E g G s s c"]
            .map(|words| self.word(words));
        format!("\"<%{}>\"", parts.concat().replace('_', ""))
    }

    fn literal(&mut self, kind: char) -> String {
        match (kind, self.below(12)) {
            ('i', 0..8) | ('f' | 'a', 0..2) => (self.below(17) as i32 - 6).to_string(),
            ('i', _) | ('f' | 'a', 2) => self.word(INTEGERS).into(),
            ('f' | 'a', 3..5) => self.word(FLOATS).into(),
            ('f', _) | ('a', 5..7) => format!("{:.2}", self.below(2000) as f64 / 100.0 - 10.0),
            ('v', _) | ('a', 7..10) => {
                format!("v({}, {}, {})", self.literal('f'), self.literal('i'), self.literal('f'))
            }
            ('a', 10) => self.word(NAMES).into(),
            _ => self.word(STRINGS).into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Generator, SzsParser};
    use crate::wkmpt::UNREPEATABLE;

    #[test]
    fn it_makes_every_operator_and_repeatable_function() {
        let (mut generator, mut missing) = (Generator::new(1), SzsParser.vocabulary());
        for request in (0..3000).map(|_| generator.request()) {
            let used = SzsParser.vocabulary_of(&request.eval.unwrap());
            missing.retain(|term| !used.contains(term));
        }
        assert_eq!(missing, UNREPEATABLE.map(String::from).into());
    }
}
