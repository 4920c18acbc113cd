#![no_main]

use roomlescript_differential::properties;

libfuzzer_sys::fuzz_target!(|input: &[u8]| properties::parse(input));
