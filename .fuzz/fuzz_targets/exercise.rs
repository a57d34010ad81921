#![no_main]

libfuzzer_sys::fuzz_target!(|content: &[u8]| errata::internals::try_file(content));
