//! The signatures that follow from the interpreter's tables.

use crate::topic::Chapter;
use roomlescript_interpreter::Severity;
use roomlescript_interpreter::unstable::{BUILTINS, Builtin, Code, Kind, Shape};

pub fn of(chapter: Chapter, name: &str, arguments: &[String]) -> Option<String> {
    match chapter {
        Chapter::Function => {
            let forms = BUILTINS.iter().filter(|builtin| builtin.name == name);
            Some(forms.map(|builtin| of_builtin(builtin, arguments)).collect::<Vec<_>>().join("\n"))
        }
        Chapter::Code => {
            let code = Code::ALL.iter().find(|code| (**code as u32).to_string() == name)?;
            Some(format!("{}[{name}]", if code.severity() == Severity::Error { "error" } else { "warning" }))
        }
        Chapter::Lint => Some(format!("warning[{name}]")),
        _ => None,
    }
}

fn of_builtin(builtin: &Builtin, names: &[String]) -> String {
    let typed = names.iter().zip(builtin.parameters).enumerate().map(|(index, (name, shape))| {
        let is_optional = index >= builtin.required && !builtin.variadic;
        format!("{name}{}: {}", if is_optional { "?" } else { "" }, type_of(*shape))
    });
    let mut arguments: Vec<_> = typed.collect();
    // The repeated argument of a function on data may be followed by a default or a filter.
    let repeated = builtin
        .parameters
        .iter()
        .position(|shape| *shape == Shape::DataKey)
        .unwrap_or(arguments.len().saturating_sub(1));
    if let Some(argument) = arguments.get_mut(repeated).filter(|_| builtin.variadic) {
        argument.push_str(", …");
    }
    arguments.extend(
        names.get(builtin.parameters.len()).filter(|_| builtin.variadic).map(|name| format!("{name}: any")),
    );
    let result = if builtin.result == Shape::Nothing {
        String::new()
    } else {
        format!(" → {}", type_of(builtin.result))
    };
    let place = if builtin.kind == Kind::Default {
        String::new()
    } else {
        format!("  // in {}", builtin.kind.places().replace('`', ""))
    };
    format!("{}({}){result}{place}", builtin.name, arguments.join(", "))
}

fn type_of(shape: Shape) -> &'static str {
    match shape {
        Shape::Any | Shape::Nothing => "any",
        Shape::Boolean => "boolean",
        Shape::Number => "float",
        Shape::Index | Shape::Digits | Shape::RuntimeId => "integer",
        Shape::Text
        | Shape::Pattern
        | Shape::Delimiter
        | Shape::ListText
        | Shape::Svg
        | Shape::Key
        | Shape::SubComponent => "string",
        Shape::Vector => "vector",
        Shape::Point => "Vector3f",
        Shape::Array => "array",
        Shape::ArrayVariable => "array variable",
        Shape::Variable => "variable",
        Shape::DataKey => "key or index",
        Shape::Filter => "function",
    }
}
