//! The C library. It is loaded on first use, so a program that uses this crate needs no linker flags.

use std::collections::HashMap;
use std::ffi::{c_void, CStr, CString};
use std::os::raw::{c_char, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::Mutex;

use crate::{kinds, location, Error, Result};

pub type Pointer = *mut c_void;
pub type Invoke = unsafe extern "C" fn(Pointer, u32, *const u8, usize, Pointer, Pointer);
pub type Release = unsafe extern "C" fn(Pointer);
pub type Completion = unsafe extern "C" fn(Pointer, Pointer);

type Listing = unsafe extern "C" fn(u32) -> *const c_char;

/// The functions of the runtime's `native/bridge.c`, and the names that it has for its numbers.
pub struct Library {
    pub free: Release,
    pub delete: Release,
    pub take: unsafe extern "C" fn(Pointer, u32) -> Pointer,
    pub call: unsafe extern "C" fn(
        u32,
        c_int,
        *const Pointer,
        usize,
        *const u8,
        usize,
        *mut Pointer,
        *mut Pointer,
    ) -> usize,
    pub start: unsafe extern "C" fn(
        u32,
        c_int,
        *const Pointer,
        usize,
        *const u8,
        usize,
        Completion,
        Pointer,
    ) -> Pointer,
    pub collect: unsafe extern "C" fn(Pointer, *mut Pointer, *mut Pointer) -> usize,
    pub cancel: Release,
    pub delete_task: Release,
    pub begin_deadline: unsafe extern "C" fn(f64) -> Pointer,
    pub end_deadline: Release,
    pub implement:
        unsafe extern "C" fn(*const c_char, c_int, Invoke, Release, Pointer, u64) -> Pointer,
    pub answer: unsafe extern "C" fn(Pointer, *const Pointer, usize, *const u8, usize),
    /// Asking for these keeps a program working when the library is upgraded.
    pub operation_names: Vec<String>,
    pub operation_numbers: HashMap<String, u32>,
    /// For each error, its code and then those of its ancestors.
    pub error_codes: Vec<String>,
}

#[link(name = "dl")]
extern "C" {
    fn dlopen(path: *const c_char, flags: c_int) -> Pointer;
    fn dlsym(library: Pointer, name: *const c_char) -> Pointer;
    fn dlerror() -> *const c_char;
}

const NAME: &str = env!("CARGO_CRATE_NAME");
const RTLD_NOW: c_int = 2;

fn c_string(text: impl Into<Vec<u8>>) -> CString {
    CString::new(text).unwrap_or_default()
}

/// # Safety
///
/// `text` must be null, or end in a zero.
unsafe fn string_at(text: *const c_char) -> Option<String> {
    (!text.is_null()).then(|| CStr::from_ptr(text).to_string_lossy().into_owned())
}

fn last_failure() -> String {
    // SAFETY: dlerror gives null or a string.
    unsafe { string_at(dlerror()) }.unwrap_or_default()
}

fn unavailable(cause: String) -> Error {
    Error::new(kinds::HOST_ERROR, format!("The C library could not be loaded: {cause}."))
}

/// # Safety
///
/// `F` must be the type of a pointer to that function.
unsafe fn function<F>(library: Pointer, name: &str) -> Result<F> {
    let found = dlsym(library, c_string(format!("{}_bridge_{name}", NAME)).as_ptr());
    if found.is_null() {
        return Err(unavailable(last_failure()));
    }
    Ok(std::mem::transmute_copy(&found))
}

fn open(path: &Path) -> std::result::Result<Pointer, String> {
    // SAFETY: the path ends in a zero.
    let library = unsafe { dlopen(c_string(path.as_os_str().as_bytes()).as_ptr(), RTLD_NOW) };
    (!library.is_null()).then_some(library).ok_or_else(last_failure)
}

fn load() -> Result<Library> {
    let file = format!("lib{}.so.{}", NAME, env!("CARGO_PKG_VERSION_MAJOR"));
    let library = location::find(&file, open).map_err(unavailable)?;
    // SAFETY: the types in `Library` are those of bridge.c, and its listings end in null.
    unsafe {
        let all = |list: Listing| (0..).map_while(|at| string_at(list(at))).collect::<Vec<_>>();
        let operation_names = all(function(library, "operation_name")?);
        Ok(Library {
            free: function(library, "free")?,
            delete: function(library, "delete")?,
            take: function(library, "take")?,
            call: function(library, "call")?,
            start: function(library, "start")?,
            collect: function(library, "collect")?,
            cancel: function(library, "cancel")?,
            delete_task: function(library, "delete_task")?,
            begin_deadline: function(library, "begin_deadline")?,
            end_deadline: function(library, "end_deadline")?,
            implement: function(library, "implement")?,
            answer: function(library, "return")?,
            operation_numbers: operation_names.iter().cloned().zip(0..).collect(),
            operation_names,
            error_codes: all(function(library, "error_codes")?),
        })
    }
}

pub fn library() -> Result<&'static Library> {
    static LOADED: Mutex<Option<&'static Library>> = Mutex::new(None);
    let mut loaded = LOADED.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    match *loaded {
        Some(library) => Ok(library),
        None => Ok(*loaded.insert(Box::leak(Box::new(load()?)))),
    }
}
