//! Checks that the real kernel, held to the documented profile, fails exactly the cases of the
//! errata. It needs Node.js, so `.ci/run` runs it and `cargo test` does not.

use spec_tests::adapter::{Adapter, kernel};
use spec_tests::case::{DOCUMENTED, KERNEL};
use spec_tests::{Suite, Verdict, judge};
use std::error::Error;
use std::time::Duration;

fn main() -> Result<(), Box<dyn Error>> {
    let suite = Suite::built_in()?;
    let mut kernel =
        Adapter::start(kernel::prepare("2.80.0", |note| eprintln!("{note}"))?, Duration::from_secs(10))?;
    let cases = suite.cases().iter().filter(|case| case.applies_to(DOCUMENTED) && case.applies_to(KERNEL));
    let surprises = cases.filter(|case| {
        matches!(judge(case, DOCUMENTED, &mut kernel), Verdict::Failed(_)) != case.erratum.is_some()
    });
    let surprises: Vec<_> = surprises.map(|case| case.id()).collect();
    if !surprises.is_empty() {
        return Err(format!("these fail without an erratum, or pass with one: {surprises:#?}").into());
    }
    println!(
        "the kernel fails exactly the {} cases of the errata",
        suite.cases().iter().filter(|case| case.erratum.is_some()).count()
    );
    Ok(())
}
