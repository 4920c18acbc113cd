//! Checks that a real kernel, held to the documented profile, fails exactly the cases that expect something else of
//! its release. It needs Node.js, so `.ci/run` runs it and `cargo test` does not.

use spec_tests::adapter::{Adapter, kernel};
use spec_tests::case::DOCUMENTED;
use spec_tests::{Case, Suite, Verdict, judge};
use std::error::Error;
use std::time::Duration;

fn main() -> Result<(), Box<dyn Error>> {
    let suite = Suite::built_in()?;
    let name = std::env::args().nth(1).ok_or("usage: errata_on_kernel SDK")?;
    let kernel::Kernel { launch, profile } = kernel::prepare(&name, |note| eprintln!("{note}"))?;
    let mut kernel = Adapter::start(launch, Duration::from_secs(10))?;
    let departs = |case: &Case| case.expectation(DOCUMENTED) != case.expectation(profile);
    let cases =
        || suite.cases().iter().filter(|case| case.applies_to(DOCUMENTED) && case.applies_to(profile));
    let surprises = cases()
        .filter(|case| matches!(judge(case, DOCUMENTED, &mut kernel), Verdict::Failed(_)) != departs(case));
    let surprises: Vec<_> = surprises.map(Case::id).collect();
    if !surprises.is_empty() {
        return Err(
            format!("these fail without an outcome of their own, or pass with one: {surprises:#?}").into()
        );
    }
    println!(
        "the kernel fails exactly the {} cases that say so",
        cases().filter(|case| departs(case)).count()
    );
    Ok(())
}
