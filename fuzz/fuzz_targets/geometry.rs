#![no_main]

use roomlescript_differential::geometry_properties;

libfuzzer_sys::fuzz_target!(|input: &[u8]| geometry_properties::of_input(input));
