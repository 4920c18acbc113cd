#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roomlescript_differential::properties::loops(input));
