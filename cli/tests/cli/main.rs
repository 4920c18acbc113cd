mod conform;
mod diff;
mod invocation;
mod run;
