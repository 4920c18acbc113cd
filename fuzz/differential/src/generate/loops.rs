//! Scripts that compute with numbers in long loops, where an implementation is likely to take shortcuts.

use crate::dice::Dice;
use serde_json::json;
use spec_tests::protocol::Request;

const NUMBERS: [&str; 20] = [
    "0",
    "1",
    "2",
    "3",
    "7",
    "0.5",
    "0.00005",
    "100",
    "1e30",
    "0i",
    "1i",
    "2i",
    "5i",
    "4097i",
    "16777215i",
    "true",
    "false",
    "M_PI",
    "-1",
    "-3i",
];
const FLOATS: [&str; 8] = ["1", "2", "3", "5", "0.25", "1.5", "9", "20"];
const GLOBALS: [&str; 5] = ["a", "b", "c", "_.d", "self.a"];
const ARRAYS: [&str; 3] = ["xs", "ys", "_.zs"];
const ARRAY_VALUES: [&str; 6] =
    ["[1, 2, 3, 4]", "[0.5, 8, 2, 1]", "[1i, 2i, 3i, 0i]", "[true, false, true, true]", "xs", "[]"];
const FUNCTIONS: [&str; 12] =
    ["fabs", "float", "sqrt", "sin", "tanh", "cosh", "exp", "log", "atan", "fabs", "fabs", "acos"];

pub(super) struct LoopWriter<'a, 'b> {
    dice: Dice<'a, 'b>,
    /// One in so many choices is likely to cause a diagnostic, a note or a change of type.
    odd_one_in: usize,
    /// The names that can be read here.
    names: Vec<String>,
    counters: Vec<String>,
    /// With their numbers of parameters.
    functions: Vec<(String, usize)>,
    is_in_function: bool,
}

impl<'a, 'b> LoopWriter<'a, 'b> {
    /// A lone script, or a component that has the functions.
    pub fn request(mut dice: Dice<'a, 'b>) -> Request {
        let is_component = dice.one_in(4);
        let odd_one_in = dice.pick(&[4, 12, 40, 200]);
        let (names, counters, functions) = Default::default();
        let mut writer = Self { dice, odd_one_in, names, counters, functions, is_in_function: false };
        let mut script = String::new();
        for name in &GLOBALS[..4] {
            script += &format!("{name} = {};\n", writer.literal());
        }
        for (index, name) in ARRAYS.iter().enumerate() {
            let choices = if index > 0 && writer.is_odd() { ARRAY_VALUES.len() } else { 3 };
            script += &format!("{name} = {};\n", writer.dice.pick(&ARRAY_VALUES[..choices]));
        }
        let mut functions = Vec::new();
        for index in 0..writer.dice.below(4) {
            let (parameters, body) = writer.function(index);
            if is_component {
                let arguments: Vec<_> = parameters.iter().map(|key| json!({ "key": key })).collect();
                functions.push(json!({ "key": format!("f{index}"), "arguments": arguments, "script": body }));
            } else {
                script += &format!("function f{index}({}) {{\n{body}}}\n", parameters.join(", "));
            }
        }
        writer.names = GLOBALS.map(String::from).into();
        script = script + &writer.for_loop(2) + "\nd = _.d;\nzs = _.zs;\n";
        if !is_component {
            return Request::new(script);
        }
        let mut request = Request::new("");
        request.inputs.insert(
            "component".into(),
            json!({ "id": "t:loops", "functions": functions, "onUpdate": script }),
        );
        request
    }

    fn is_odd(&mut self) -> bool {
        self.dice.one_in(self.odd_one_in)
    }

    fn literal(&mut self) -> &'static str {
        if self.is_odd() || self.dice.one_in(6) { self.dice.pick(&NUMBERS) } else { self.dice.pick(&FLOATS) }
    }

    /// Its parameters and its body.
    fn function(&mut self, index: usize) -> (Vec<String>, String) {
        let suffix = |writer: &mut Self| if writer.is_odd() { 0 } else { index };
        let parameters: Vec<_> =
            ["p", "q"][..self.dice.below(3)].iter().map(|name| format!("{name}{}", suffix(self))).collect();
        let own = [format!("t{}", suffix(self)), "_.d".into()];
        self.names = [&parameters[..], &["a".into(), "b".into()]].concat();
        self.is_in_function = true;
        let mut body = String::new();
        for name in own {
            if self.dice.one_in(2) {
                body += &if self.dice.one_in(4) {
                    format!(
                        "if ({}) {{ {name} = 1; }} else {{ {} = 2; }}\n",
                        self.condition(1),
                        if self.is_odd() { "c" } else { &name }
                    )
                } else {
                    format!("{name} = {};\n", self.number(1))
                };
                self.names.push(name);
            }
        }
        body += &if self.dice.one_in(2) { self.statement(1) + "\n" } else { String::new() };
        body += &if self.dice.one_in(8) { String::new() } else { format!("return {};\n", self.number(2)) };
        self.is_in_function = false;
        self.functions.push((format!("f{index}"), parameters.len()));
        (parameters, body)
    }

    fn for_loop(&mut self, depth: usize) -> String {
        let is_outermost = self.counters.is_empty() && !self.is_in_function;
        let counter = format!(
            "{}i{}",
            if self.is_in_function || self.dice.one_in(3) { "_." } else { "" },
            self.counters.len()
        );
        let rounds = if is_outermost { self.dice.between(20, 60) } else { self.dice.below(5) };
        let (start, update) =
            self.dice.pick(&[("0", "++"), ("0", "++"), ("0i", "++"), ("0", " + 1"), ("0i", " + 1i")]);
        let update =
            if update == "++" { format!("{counter}++") } else { format!("{counter} = {counter}{update}") };
        self.counters.push(counter.clone());
        let body = self.block(depth);
        self.counters.pop();
        format!("for ({counter} = {start}; {counter} < {rounds}; {update}) {body}")
    }

    fn block(&mut self, depth: usize) -> String {
        let statements: String = (0..self.dice.between(1, 3)).map(|_| self.statement(depth) + "\n").collect();
        format!("{{\n{statements}}}")
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.dice.below(if depth == 0 { 9 } else { 14 }) {
            0..=3 => format!("{} = {};", self.name(), self.number(2)),
            4 => format!("{}++;", self.name()),
            5 => format!("set({}, {}, {});", self.array(), self.index(), self.number(1)),
            6 => format!("pushBack({}, {});", self.array(), self.number(1)),
            7 if self.is_odd() => format!(
                "if ({}) {}",
                self.condition(0),
                self.dice.pick(&["c = '2';", "setnull(b);", "ys = xs;", "e = 1;", "c = c | 1;"])
            ),
            7 if self.dice.one_in(3) => {
                format!("{} = [{}, {}, 2, 3];", self.array(), self.variable(), self.number(1))
            }
            7 => format!("{};", self.call(1)),
            8 => {
                let jump = self.dice.pick(&[
                    "break;",
                    "continue;",
                    "continue;",
                    "return;",
                    "return 2i;",
                    "return a;",
                ]);
                format!("if ({} > {}) {{ {jump} }}", self.variable(), self.dice.between(2, 50))
            }
            9 | 10 => format!("if ({}) {}", self.condition(2), self.block(depth - 1)),
            11 => {
                let [first, second, third] = [(); 3].map(|()| self.block(depth - 1));
                format!(
                    "if ({}) {first} else if ({}) {second} else {third}",
                    self.condition(1),
                    self.condition(1)
                )
            }
            _ => self.for_loop(depth - 1),
        }
    }

    fn name(&mut self) -> String {
        self.names[self.dice.below(self.names.len())].clone()
    }

    /// Counters are only read, so that every loop ends.
    fn variable(&mut self) -> String {
        let counter = self.dice.pick_any(self.counters.clone()).filter(|_| self.dice.one_in(2));
        counter.unwrap_or_else(|| self.name())
    }

    fn array(&mut self) -> &'static str {
        let known = if self.is_in_function { 2 } else { 3 };
        self.dice.pick(&ARRAYS[..known])
    }

    fn index(&mut self) -> String {
        if self.is_odd() { self.number(1) } else { format!("fabs({}) % 4", self.variable()) }
    }

    fn call(&mut self, depth: usize) -> String {
        let Some((name, parameters)) = self.dice.pick_any(self.functions.clone()) else {
            return self.variable();
        };
        let arguments: Vec<_> = (0..parameters)
            .map(|_| if self.is_odd() { self.array().into() } else { self.number(depth) })
            .collect();
        format!("{name}({})", arguments.join(", "))
    }

    fn number(&mut self, depth: usize) -> String {
        let below = depth.saturating_sub(1);
        match self.dice.below(if depth == 0 { 3 } else { 18 }) {
            0 => self.literal().into(),
            1 | 2 => self.variable(),
            3..=5 => format!(
                "({} {} {})",
                self.number(below),
                self.dice.pick(&["+", "+", "-", "*"]),
                self.number(below)
            ),
            6 => format!("{} - {} + {}", self.number(below), self.number(below), self.number(below)),
            7 if self.is_odd() => {
                format!("({} {} {})", self.number(below), self.dice.pick(&["/", "%"]), self.number(below))
            }
            7 | 8 => format!(
                "({} {} {})",
                self.number(below),
                self.dice.pick(&["/", "%"]),
                self.dice.pick(&["3", "7i", "-2.5"])
            ),
            9 => format!("-({})", self.number(below)),
            10 => format!("({} ? {} : {})", self.condition(below), self.number(below), self.number(below)),
            11 => format!("{}({})", self.dice.pick(&FUNCTIONS), self.number(below)),
            12 => {
                let function = self.dice.pick(&["floor", "round", "ceil", "fmod", "pow", "atan2"]);
                format!("{function}({}, {})", self.number(below), self.literal())
            }
            13 => format!("get({}, {})", self.array(), self.index()),
            14 if self.is_odd() => {
                self.dice.pick(&["popBack(xs)", "(a++)", "(b++)", "length(p0)", "get(p0, 1)"]).into()
            }
            14 => format!("length({})", self.array()),
            15 if self.is_odd() => format!("({})", self.condition(below)),
            _ => self.call(below),
        }
    }

    fn condition(&mut self, depth: usize) -> String {
        let below = depth.saturating_sub(1);
        match self.dice.below(if depth == 0 { 3 } else { 7 }) {
            2 => self.number(below),
            4 => format!("!({})", self.condition(below)),
            5 | 6 => format!(
                "({} {} {})",
                self.condition(below),
                self.dice.pick(&["&&", "||"]),
                self.condition(below)
            ),
            _ => format!(
                "{} {} {}",
                self.number(below),
                self.dice.pick(&["<", "<=", ">", ">=", "==", "!="]),
                self.number(below)
            ),
        }
    }
}
