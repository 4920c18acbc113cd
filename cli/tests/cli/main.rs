mod broken_adapter;
mod catalogue;
mod check;
mod component;
mod conform;
mod diff;
mod explore;
mod fmt;
mod geometry;
mod invocation;
mod known_failures;
#[cfg(target_os = "linux")]
mod limits;
mod product;
mod record;
mod releases;
mod reports;
mod run;
