#![no_main]

#[path = "../tests/support/property.rs"]
mod property;

libfuzzer_sys::fuzz_target!(|text: &str| {
    property::check(text);
});
