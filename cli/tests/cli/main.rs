mod check;
mod component;
mod conform;
mod diff;
mod fmt;
mod geometry;
mod invocation;
mod run;
