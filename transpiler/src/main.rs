//! The `vb2rs` command.

/// A translation makes millions of small allocations. This saves a third of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    vb2rs::run_command_line()
}
