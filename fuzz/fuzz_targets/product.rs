#![no_main]

use roomlescript_differential::product_properties;

libfuzzer_sys::fuzz_target!(|input: &[u8]| product_properties::of_input(input));
