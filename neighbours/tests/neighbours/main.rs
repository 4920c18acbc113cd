#[path = "../support/cases.rs"]
mod cases;
mod command;
mod coverage;
mod errors;
mod properties;
#[path = "../support/property.rs"]
mod property;
#[cfg(unix)]
mod wkmpt;
