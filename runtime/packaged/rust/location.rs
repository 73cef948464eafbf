//! The program has the C library and its host within it, and unpacks them in a folder of its user's alone. The folder is
//! named for its contents, and each file is renamed into place when it is whole. So processes that start at once need
//! no lock, and a file that has been cleaned away is put back.

#[rustfmt::skip]
mod contents;

use std::collections::hash_map::RandomState;
use std::env;
use std::fs::{self, DirBuilder, OpenOptions};
use std::hash::{BuildHasher, Hasher};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

struct NativeFile {
    path: &'static str,
    mode: u32,
    pieces: &'static [&'static [u8]],
}

#[cfg(feature = "bundled-node")]
static NODE: &[NativeFile] = &[
    NativeFile {
        path: "node",
        mode: 0o700,
        pieces: &[include_bytes!(concat!(env!("OUT_DIR"), "/node"))],
    },
    NativeFile {
        path: "licenses/LICENSE-node",
        mode: 0o600,
        pieces: &[include_bytes!(concat!(env!("OUT_DIR"), "/LICENSE"))],
    },
];
#[cfg(not(feature = "bundled-node"))]
static NODE: &[NativeFile] = &[];

extern "C" {
    fn getuid() -> u32;
    fn geteuid() -> u32;
    fn getgid() -> u32;
    fn getegid() -> u32;
}

fn user() -> u32 {
    // SAFETY: it has no arguments, and cannot fail.
    unsafe { geteuid() }
}

/// The user's cache, and then the folder for temporary files.
fn base_folders() -> Vec<PathBuf> {
    // SAFETY: as above.
    if unsafe { getuid() != geteuid() || getgid() != getegid() } {
        // The environment of such a program is another user's.
        return vec!["/tmp".into()];
    }
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = folder("XDG_CACHE_HOME").or_else(|| Some(folder("HOME")?.join(".cache")));
    // Under sudo the home may be another user's.
    let is_ours = |cache: &PathBuf| {
        let mut folders = cache.ancestors().filter(|folder| folder.parent().is_some());
        folders.find_map(|folder| folder.metadata().ok()).map(|status| status.uid()) == Some(user())
    };
    let temporary = folder("TMPDIR").unwrap_or_else(|| "/tmp".into());
    cache.filter(is_ours).into_iter().chain([temporary]).collect()
}

fn make_folder(path: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(path)
}

fn unpack_file(file: &NativeFile, path: &Path) -> io::Result<()> {
    let size = file.pieces.iter().map(|piece| piece.len() as u64).sum();
    if path.metadata().map(|status| status.len()).ok() == Some(size) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), make_folder)?;
    // Processes in containers may share the folder, and have the same number.
    let unique = RandomState::new().build_hasher().finish();
    let temporary = path.with_file_name(format!(".unpacking-{unique:x}"));
    let write = || {
        let mut output =
            OpenOptions::new().write(true).create_new(true).mode(file.mode).open(&temporary)?;
        file.pieces.iter().try_for_each(|piece| output.write_all(piece))?;
        output.sync_all()
    };
    let outcome = write().and_then(|()| fs::rename(&temporary, path));
    if outcome.is_err() {
        fs::remove_file(&temporary).ok();
    }
    outcome
}

/// Gives the folder, within `private`, that has all the files.
fn unpack(private: &Path) -> io::Result<PathBuf> {
    make_folder(private)?;
    let status = private.symlink_metadata()?;
    if !status.is_dir() || status.uid() != user() || status.mode() & 0o077 != 0 {
        let cause = "it is not a folder of this user's alone";
        return Err(io::Error::new(ErrorKind::PermissionDenied, cause));
    }
    let folder = private.join(format!("{}{}", contents::FOLDER, env!("BUNDLED_NODE_SUFFIX")));
    for file in contents::FILES {
        unpack_file(file, &folder.join(file.path))?;
    }
    for file in NODE {
        unpack_file(file, &folder.join(contents::HOME).join(file.path))?;
    }
    Ok(folder)
}

/// Unpacks the library and opens it, in the first place where that works.
pub fn find<T>(file: &str, open: impl Fn(&Path) -> Result<T, String>) -> Result<T, String> {
    let mut causes = Vec::new();
    for base in base_folders() {
        let private = base.join(format!("{}-native-{}", env!("CARGO_CRATE_NAME"), user()));
        let unpacked = unpack(&private).map_err(|cause| format!("{}: {cause}", private.display()));
        match unpacked.and_then(|folder| open(&folder.join(file))) {
            Ok(library) => return Ok(library),
            Err(cause) => causes.push(cause),
        }
    }
    let advice = "Set XDG_CACHE_HOME or TMPDIR to a folder where programs can be written and run";
    Err(format!("{}. {advice}", causes.join("; ")))
}
