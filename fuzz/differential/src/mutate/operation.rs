//! Single operations on values at the edges, and scripts that have nothing else.

use super::edge::{any_operator, any_value, number, value_for};
use crate::Program;
use crate::dice::Dice;
use crate::generate::{comparable_builtins, entropy};
use crate::pools;
use arbitrary::Unstructured;
use roomlescript_interpreter::unstable::{Builtin, Kind, Shape};
use serde_json::json;
use spec_tests::protocol::Request;
use std::sync::LazyLock;

/// Those whose operands can be written down without a host or a component.
static BUILTINS: LazyLock<Vec<&Builtin>> = LazyLock::new(|| {
    let is_at_hand =
        |shape: &Shape| !matches!(shape, Shape::Key | Shape::SubComponent | Shape::RuntimeId | Shape::Svg);
    comparable_builtins()
        .filter(|builtin| builtin.kind == Kind::Default && !builtin.parameters.is_empty())
        .filter(|builtin| builtin.parameters.iter().all(is_at_hand) && !builtin.takes_filter())
        .collect()
});

/// The script with the operations of these numbers. None depends on another.
pub(crate) fn edge_script(seed: u64, numbers: &[u64]) -> Program {
    let statements = numbers.iter().enumerate().map(|(index, number)| {
        operation(index, &mut Dice(&mut Unstructured::new(&entropy::<128>(seed, *number))))
    });
    let mut request = Request::new(statements.collect::<String>());
    if request.script.contains("Data") {
        request.inputs.insert("data".into(), json!({"k": [1, "2.5", true], "j": {"k": "1+1", "0": 0.5}}));
    }
    Program { request, mutated: true }
}

/// The variables that it writes end in `index`.
pub(super) fn operation(index: usize, dice: &mut Dice) -> String {
    if !dice.one_in(3) {
        return call(index, dice);
    }
    let (first, result) = (any_value(dice), format!("x{index}"));
    let second = if dice.one_in(5) { first.clone() } else { any_value(dice) };
    match dice.below(16) {
        0 => format!("{result}={}{first};", dice.pick(&["-", "!"])),
        1 => format!("{result}={first}?{second}:{};", any_value(dice)),
        2 => format!("{result}={first};{result}++;"),
        3 => format!("{result}={first};{result}={second};"),
        4 => format!("{result}=[{first},{second}];"),
        5 => format!(
            "{result}={{{first},{second}{}}};",
            if dice.one_in(2) { format!(",{}", number(dice)) } else { String::new() }
        ),
        6 => format!("function f{index}(p){{return p;}}{result}=f{index}({first});"),
        _ => format!("{result}={first} {} {second};", any_operator(dice)),
    }
}

fn call(index: usize, dice: &mut Dice) -> String {
    // One with more parameters has more combinations of them.
    let [first, second] = [dice.pick(&BUILTINS), dice.pick(&BUILTINS)];
    let builtin = if first.parameters.len() > second.parameters.len() { first } else { second };
    let most = builtin.parameters.len();
    let shapes = &builtin.parameters[..dice.between(builtin.required.clamp(1, most), most)];
    let mut arguments: Vec<_> = shapes.iter().map(|shape| value_for(*shape, dice)).collect();
    let mut statement = String::new();
    match shapes[0] {
        Shape::ArrayVariable | Shape::Variable => {
            statement = format!("v{index}={};", std::mem::replace(&mut arguments[0], format!("v{index}")));
        }
        Shape::DataKey => {
            arguments[0] = format!("'{}'", dice.pick(&pools::KEYS[..2]));
            arguments.extend(
                (0..dice.between(builtin.required, 2))
                    .map(|_| value_for(dice.pick(&[Shape::Index, Shape::Any]), dice)),
            );
        }
        _ => {}
    }
    let target = if builtin.result == Shape::Nothing { String::new() } else { format!("x{index}=") };
    statement + &format!("{target}{}({});", builtin.name, arguments.join(","))
}
