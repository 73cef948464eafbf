// Automatically generated file. Change the spec and regenerate.

//! Objects, calls and callbacks. With `library` and `location`, this has all of the crate's unsafe code.

use std::any::Any;
use std::cell::Cell;
use std::ffi::CString;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::ptr::null_mut;
use std::sync::Arc;
use std::time::Duration;

use crate::library::{library, Library, Pointer};
use crate::task::{Signal, Task};
use crate::wire::{Decode, Encode, Reader, Writer};
use crate::{kinds, Error, Result};

/// Offsets count bytes, as Rust's strings do.
const COUNTS_CHARACTERS: i32 = 0;

struct Object {
    pointer: Pointer,
    library: &'static Library,
    /// An object that is only lent is its owner's to free, and so keeps that alive.
    owner: Option<Handle>,
}

// SAFETY: the bridge lets any thread call or delete any object. It takes its own locks.
unsafe impl Send for Object {}
// SAFETY: as above.
unsafe impl Sync for Object {}

impl Drop for Object {
    fn drop(&mut self) {
        if self.owner.is_none() {
            // SAFETY: the pointer is null or ours, and no call can be using it, since each has a handle.
            unsafe { (self.library.delete)(self.pointer) }
        }
    }
}

/// A reference to one of the library's objects.
#[derive(Clone)]
pub struct Handle(Arc<Object>);

impl Handle {
    fn new(pointer: Pointer, library: &'static Library, owner: Option<Handle>) -> Self {
        Self(Arc::new(Object { pointer, library, owner }))
    }
}

impl std::fmt::Debug for Handle {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.pointer.fmt(formatter)
    }
}

/// The objects that are within a result, or within a callback's arguments.
#[derive(Clone, Copy)]
pub struct Bundle<'a>(&'a Pointer, &'static Library);

impl Bundle<'_> {
    /// An event of another kind has no object in that place.
    pub fn take(self, place: u32) -> Result<Handle> {
        if place == u32::MAX {
            return Ok(Handle::new(null_mut(), self.1, None));
        }
        // SAFETY: the bundle is null, or lives for as long as this borrows it.
        let taken = unsafe { (self.1.take)(*self.0, place) };
        if taken.is_null() {
            return Err(Error::new(
                kinds::HOST_ERROR,
                "The host ended before an object was taken.",
            ));
        }
        Ok(Handle::new(taken, self.1, None))
    }
}

fn pointers(writer: &Writer) -> Vec<Pointer> {
    writer.objects.iter().map(|handle| handle.0.pointer).collect()
}

thread_local! {
    /// A panic must not pass through C. It goes on once the call around its callback has returned.
    static PANIC: Cell<Option<Box<dyn Any + Send>>> = Cell::default();
}

pub struct Call {
    name: &'static str,
    arguments: Writer,
}

impl Call {
    pub fn new(name: &'static str) -> Self {
        Self { name, arguments: Writer::default() }
    }

    pub fn put<T: Encode + ?Sized>(&mut self, value: &T) {
        self.arguments.put(value);
    }

    pub fn put_strings(&mut self, values: &[impl AsRef<str>]) {
        self.arguments.list(values.iter(), |writer, value| writer.put(value.as_ref()));
    }

    /// The result, and what the call made.
    fn send<T: Decode>(self, owner: Option<&Handle>) -> Result<(T, Handle)> {
        let library = library()?;
        let (body, objects) = (self.arguments.bytes()?, pointers(&self.arguments));
        let number = library.operation_numbers.get(self.name).copied().unwrap_or_default();
        // SAFETY: the arguments outlive the call.
        receive(library, owner, |message, made| unsafe {
            (library.call)(
                number,
                COUNTS_CHARACTERS,
                objects.as_ptr(),
                objects.len(),
                body.as_ptr(),
                body.len(),
                message,
                made,
            )
        })
    }

    fn launch(self, signal: &Arc<Signal>) -> Result<Started> {
        let library = library()?;
        let (body, objects) = (self.arguments.bytes()?, pointers(&self.arguments));
        let number = library.operation_numbers.get(self.name).copied().unwrap_or_default();
        // SAFETY: the library copies the arguments, and calls `complete` once unless it gives null.
        let pointer = unsafe {
            (library.start)(
                number,
                COUNTS_CHARACTERS,
                objects.as_ptr(),
                objects.len(),
                body.as_ptr(),
                body.len(),
                complete,
                Arc::into_raw(Arc::clone(signal)) as Pointer,
            )
        };
        if pointer.is_null() {
            return Err(Error::new(kinds::HOST_ERROR, "Out of memory."));
        }
        Ok(Started { pointer, library })
    }

    /// Starts an asynchronous call. `read` takes its result.
    pub fn start<T>(self, read: fn(Started) -> Result<T>) -> Task<T> {
        let signal = Arc::default();
        Task::new(self.launch(&signal), signal, read)
    }

    pub fn finish<T: Decode>(self) -> Result<T> {
        Ok(self.send(None)?.0)
    }

    /// For a call whose whole result is an object.
    pub fn make(self) -> Result<Handle> {
        Ok(self.send::<()>(None)?.1)
    }

    pub fn lend(self, owner: &Handle) -> Result<Handle> {
        Ok(self.send::<()>(Some(owner))?.1)
    }
}

/// Reads the reply that `exchange` leaves in a message: the result, and what the call made.
fn receive<T: Decode>(
    library: &'static Library,
    owner: Option<&Handle>,
    exchange: impl FnOnce(*mut Pointer, *mut Pointer) -> usize,
) -> Result<(T, Handle)> {
    let (mut message, mut made) = (null_mut(), null_mut());
    let size = exchange(&mut message, &mut made);
    // SAFETY: the message has that size, and is ours until it is freed.
    let reply = unsafe {
        let reply = bytes_at(message.cast(), size).to_vec();
        (library.free)(message);
        reply
    };
    let made = Handle::new(made, library, owner.cloned());
    if let Ok(Some(panic)) = PANIC.try_with(Cell::take) {
        resume_unwind(panic);
    }
    let mut reader = Reader::new(&reply, Bundle(&made.0.pointer, library));
    if reader.take()? {
        return Err(Error::read(&mut reader, &library.error_codes)?);
    }
    Ok((reader.take()?, made))
}

/// An asynchronous call that the library has. Dropping it cancels the call.
pub struct Started {
    pointer: Pointer,
    library: &'static Library,
}

// SAFETY: the bridge lets any thread use a task.
unsafe impl Send for Started {}
// SAFETY: as above.
unsafe impl Sync for Started {}

impl Started {
    fn collect<T: Decode>(self) -> Result<(T, Handle)> {
        // SAFETY: the task is ours until this is dropped.
        receive(self.library, None, |message, made| unsafe {
            (self.library.collect)(self.pointer, message, made)
        })
    }

    /// It waits for the result, if it must.
    pub fn finish<T: Decode>(self) -> Result<T> {
        Ok(self.collect()?.0)
    }

    /// The same, for a call whose whole result is an object.
    pub fn make(self) -> Result<Handle> {
        Ok(self.collect::<()>()?.1)
    }
}

impl Drop for Started {
    fn drop(&mut self) {
        // SAFETY: the task is ours, and is not used again.
        unsafe {
            (self.library.cancel)(self.pointer);
            (self.library.delete_task)(self.pointer);
        }
    }
}

/// While it lives, this thread's calls have a deadline. Its pointer keeps it from going to another thread.
pub struct DeadlineScope(Pointer, &'static Library);

impl DeadlineScope {
    pub fn begin(limit: Duration) -> Result<Self> {
        let library = library()?;
        // SAFETY: it takes any number.
        let scope = unsafe { (library.begin_deadline)(limit.as_secs_f64()) };
        if scope.is_null() {
            return Err(Error::new(kinds::HOST_ERROR, "Out of memory."));
        }
        Ok(Self(scope, library))
    }
}

impl Drop for DeadlineScope {
    fn drop(&mut self) {
        // SAFETY: the scope is ours, and this is the thread that began it.
        unsafe { (self.1.end_deadline)(self.0) }
    }
}

unsafe extern "C" fn complete(_task: Pointer, data: Pointer) {
    let signal = Arc::from_raw(data.cast::<Signal>());
    // There is no call that a waker's panic could go on in.
    let _ = catch_unwind(AssertUnwindSafe(|| signal.raise()));
}

/// # Safety
///
/// `start` must point to `size` bytes that outlive the result, unless `size` is 0.
unsafe fn bytes_at<'a>(start: *const u8, size: usize) -> &'a [u8] {
    match size {
        0 => &[],
        _ => std::slice::from_raw_parts(start, size),
    }
}

/// Runs the named method of an implementation: it reads the arguments, and writes the result.
pub type Answer<T> = fn(&T, &str, &mut Reader, &mut Writer) -> Result<()>;

struct Implementation<T: ?Sized> {
    value: Arc<T>,
    answer: Answer<T>,
    library: &'static Library,
}

unsafe extern "C" fn invoke<T: ?Sized>(
    data: Pointer,
    operation: u32,
    arguments: *const u8,
    size: usize,
    bundle: Pointer,
    call: Pointer,
) {
    let Implementation { value, answer, library } = &*data.cast::<Implementation<T>>();
    let mut reader = Reader::new(bytes_at(arguments, size), Bundle(&bundle, library));
    let mut result = Writer::default();
    result.put(&false);
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        answer(value, &library.operation_names[operation as usize], &mut reader, &mut result)?;
        result.bytes().map(drop)
    }));
    let outcome = outcome.unwrap_or_else(|panic| {
        let _ = PANIC.try_with(|slot| slot.set(Some(panic)));
        Err(Error::new(kinds::CALLBACK_ERROR, "A callback panicked."))
    });
    if let Err(error) = outcome {
        result = error.reply(&library.error_codes);
    }
    let (body, objects) = (result.bytes().unwrap_or_default(), pointers(&result));
    (library.answer)(call, objects.as_ptr(), objects.len(), body.as_ptr(), body.len());
}

unsafe extern "C" fn release<T: ?Sized>(data: Pointer) {
    let implementation = Box::from_raw(data.cast::<Implementation<T>>());
    // There is no call that a panic in its `drop` could go on in.
    let _ = catch_unwind(AssertUnwindSafe(|| drop(implementation)));
}

pub fn absent(method: &str) -> Error {
    Error::new(kinds::USAGE_ERROR, format!("This object does not have the method \"{method}\"."))
}

/// An object whose methods are callbacks. One `Arc` that is passed twice is one object to the engine.
pub fn implement<T>(name: &str, value: &Arc<T>, answer: Answer<T>) -> Result<Handle>
where
    T: Send + Sync + ?Sized + 'static,
{
    let library = library()?;
    let name = CString::new(name).unwrap_or_default();
    let key = Arc::as_ptr(value).cast::<u8>() as u64;
    let data =
        Box::into_raw(Box::new(Implementation { value: Arc::clone(value), answer, library }));
    // SAFETY: the library calls `release` once, after the last `invoke`, on any thread.
    let made = unsafe {
        (library.implement)(
            name.as_ptr(),
            COUNTS_CHARACTERS,
            invoke::<T>,
            release::<T>,
            data.cast(),
            key,
        )
    };
    Ok(Handle::new(made, library, None))
}
