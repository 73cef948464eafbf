// Automatically generated file. Change the spec and regenerate.

//! A spell checker with Aspell's object model. Start at `Speller.open`. Whatever can fail
//! returns a `Result`, whose error must be handled.
//!
//! Every call returns a [`Result`], since the engine is in another process. Objects are `Send`
//! and `Sync`: the library makes one call at a time on each. Offsets count bytes.

// The spec decides which parts of the runtime are used, and what things are called and shaped like.
#![allow(dead_code, deprecated, unknown_lints, unused_imports, unused_macros)]
#![allow(clippy::doc_lazy_continuation, clippy::doc_overindented_list_items)]
#![allow(clippy::enum_variant_names, clippy::large_enum_variant, clippy::len_without_is_empty)]
#![allow(clippy::approx_constant, clippy::derivable_impls, clippy::manual_non_exhaustive)]
#![allow(clippy::should_implement_trait, clippy::too_many_arguments, clippy::type_complexity)]
#![allow(clippy::disallowed_names, clippy::self_named_constructors, clippy::wrong_self_convention)]
// A later release may give a struct a float, and could then not keep `Eq`.
#![allow(clippy::derive_partial_eq_without_eq)]

#[macro_use]
mod macros;

mod api;
mod bridge;
pub mod deadline;
mod error;
mod kinds;
mod library;
mod location;
#[rustfmt::skip]
mod operations;
mod options;
pub mod task;
mod types;
mod wire;

use std::collections::HashMap;
use std::sync::Arc;

pub use api::*;
pub use error::{Error, Result};
pub use kinds::ErrorKind;
pub use options::Options;
pub use types::*;
pub use wire::Setting;
