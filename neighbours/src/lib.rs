//! Reference evaluators for three small expression languages of other 3D tools. `szs-parser` is held to the
//! real tool. The other two follow their references alone, and `README.md` lists each choice that was made.
//!
//! ```
//! use neighbours::Language;
//!
//! let answer = Language::LambdaFormulas.evaluate("Sum([1, 2, 3]{ it * 2 })").unwrap();
//! assert_eq!(answer.text, "12");
//! ```

mod answer;
mod budget;
mod error;
mod lambda_formulas;
mod language;
mod maths;
mod operators;
mod syntax;
mod szs_parser;
mod visual_components;

pub use answer::{Answer, Outcome};
pub use error::{Error, Stage};
pub use language::{Language, Program};
