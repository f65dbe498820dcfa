//! The `vb2rs` command.

fn main() -> std::process::ExitCode {
    vb2rs::run_command_line()
}
