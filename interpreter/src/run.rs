use crate::abort::Result;
use crate::eval::Machine;
use crate::options::Options;
use crate::outcome::Outcome;
use crate::resolve::Resolver;
use crate::syntax::parse;

/// Runs a script once, as the `onUpdate` of a component that has nothing but `options.data`.
pub fn run(source: &str, options: &Options) -> Outcome {
    let mut machine = Machine::new(options);
    let abort = execute(source, &mut machine).err();
    let variables = machine.slots.component_variables();
    machine.report.finish(source, abort, variables)
}

fn execute(source: &str, machine: &mut Machine) -> Result<()> {
    let parsed = parse(source, &machine.limits)?;
    let script = Resolver::new(&mut machine.slots, &mut machine.report, &machine.limits).script(&parsed)?;
    machine.block(&script).map(drop)
}
