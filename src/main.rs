//! The `nicebank` command.

/// Phrasing makes many short strings on one thread and frees them on another, at which system
/// allocators are slow.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    nicebank::run_command_line()
}
