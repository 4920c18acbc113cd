#![no_main]

use roomlescript_differential::component_properties;

libfuzzer_sys::fuzz_target!(|input: &[u8]| component_properties::of_input(input));
