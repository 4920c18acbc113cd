//! The properties of the fuzz targets, on seeded programs.

use roomlescript_differential::{
    Program, component_properties, geometry_properties, product_properties, properties,
};
use roomlescript_interpreter::{Limits, unstable};

fn programs(count: u64) -> impl Iterator<Item = Program> {
    (0..count).map(|index| Program::from_seed(41, index))
}

#[test]
fn parse() {
    for program in programs(400) {
        let bytes = program.request.script.as_bytes();
        properties::parse(bytes);
        properties::parse(&bytes[..bytes.len() / 2]);
    }
}

#[test]
fn roundtrip() {
    programs(1000).for_each(|program| properties::roundtrip(&program.request));
}

#[test]
fn eval() {
    programs(400).for_each(|program| properties::eval(&program.request));
}

#[test]
fn metamorphic() {
    programs(400).for_each(|program| properties::metamorphic(&program.request));
}

#[test]
fn programs_are_valid_by_construction() {
    for program in programs(2000).filter(|program| !program.mutated) {
        let parsed = unstable::parse(&program.request.script, &Limits::default());
        assert!(parsed.is_ok(), "{parsed:?} in\n{}", program.request.script);
    }
}

#[test]
fn seeds_give_different_programs() {
    assert!(
        (0..20).all(|index| Program::from_seed(1, index).request != Program::from_seed(2, index).request)
    );
}

#[test]
fn component() {
    for index in 0..150 {
        let request = Program::component_from_seed(41, index).request;
        let text = format!("{:#}", request.inputs["component"]);
        component_properties::of_request(&request);
        component_properties::of_bytes(text.replace("\\n", "\n").as_bytes());
        component_properties::of_bytes(&text.as_bytes()[..text.len() / 2]);
    }
}

#[test]
fn geometry() {
    (0..150).for_each(|index| geometry_properties::of_seeded(41, index));
}

#[test]
fn shortcuts() {
    for profile in spec_tests::case::PROFILES {
        let requests = (0..300).map(|index| Program::loops_from_seed(41, index).request.in_profile(profile));
        let taken = requests.filter(properties::shortcuts_change_nothing).count();
        assert!(taken > 150, "only {taken} programs took a shortcut");
    }
}

#[test]
fn trees() {
    let requests = (0..40).map(|index| Program::configuration_from_seed(41, index).request);
    assert!(requests.map(|request| product_properties::of_request(&request)).max() >= Some(3));
}
