//! Puts into the crate what it carries with it: the library's declarations, and the runtime's sources.

mod library;
#[cfg(feature = "bundle")]
mod runtime;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    library::bundle()?;
    #[cfg(feature = "bundle")]
    runtime::bundle()?;
    Ok(())
}
