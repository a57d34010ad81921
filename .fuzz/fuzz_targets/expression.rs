#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| errata::internals::try_expression(text));
