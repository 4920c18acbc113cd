//! Reference evaluators for three small expression languages of other 3D tools. They follow the languages'
//! references alone; `README.md` lists each choice that was made where those are silent.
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
