mod check;
mod component;
mod conform;
mod diff;
mod fmt;
mod invocation;
mod run;
