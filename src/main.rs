fn main() -> std::process::ExitCode {
    errata::run()
}
