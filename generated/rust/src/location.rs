// Automatically generated file. Change the spec and regenerate.

//! Where the C library is, for the crate in a prefix.

use std::path::Path;

/// Opens the library beside this crate where the program was built, or else the one that the system finds.
pub fn find<T>(file: &str, open: impl Fn(&Path) -> Result<T, String>) -> Result<T, String> {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lib").join(file);
    open(if beside.exists() { &beside } else { Path::new(file) })
}
