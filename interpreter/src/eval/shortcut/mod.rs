//! Quicker ways to what the evaluator would do. None of this is part of the language: without it, every
//! script has the same outcome.

mod append;
mod code;
mod exchange;
mod loops;
mod translate;
