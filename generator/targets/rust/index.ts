/** The Rust crate, which speaks the wire format to the C library. Its whole interface is safe. */
import { planOf } from "../../model/calls.ts";
import type { Model } from "../../model/model.ts";
import { operationsOf } from "../../model/operations.ts";
import { type GeneratedFile, libraryNamespace, LINE_COMMENT, type Target } from "../target.ts";
import { fileText } from "../words.ts";
import { Api } from "./api.ts";
import { kindBlocks, optionBlocks, typeBlocks } from "./data.ts";
import { operationName, STANDARD_CRATES, TypeNames } from "./naming.ts";
import { comment } from "./types.ts";

const MANNERS =
  "Every call returns a [`Result`], since the engine is in another process. Objects are `Send` and `Sync`: the " +
  "library makes one call at a time on each. Offsets count bytes.";

/** The installer puts the library's own version in its place. */
const MANIFEST = (name: string): string => `[package]
name = "${name}"
version = "0.0.0"
edition = "2021"
rust-version = "1.63"
# This one needs its prefix. "build-bindings --crate DIR" writes the one to publish.
publish = false

[lib]
doctest = false
`;

const ROOT = `// The spec decides which parts of the runtime are used, and what things are called and shaped like.
#![allow(dead_code, deprecated, unknown_lints, unused_imports, unused_macros)]
#![allow(clippy::doc_lazy_continuation, clippy::doc_overindented_list_items)]
#![allow(clippy::enum_variant_names, clippy::large_enum_variant, clippy::len_without_is_empty)]
#![allow(clippy::approx_constant, clippy::derivable_impls, clippy::manual_non_exhaustive)]
#![allow(clippy::should_implement_trait, clippy::too_many_arguments, clippy::type_complexity)]
#![allow(clippy::disallowed_names, clippy::self_named_constructors, clippy::wrong_self_convention)]
// A later release may give a struct a float, and could then not keep \`Eq\`.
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
pub use wire::Setting;`;

function operationLines(model: Model): string[] {
  return [
    "//! The names by which the library knows each call.",
    "",
    ...operationsOf(model)
      .filter(({ callable }) => callable.surfaces.has("rust"))
      .map(({ callable }) => `pub const ${operationName(callable)}: &str = "${planOf(callable).wireName}";`),
  ];
}

/** The files that give out names, in the order in which they ask. */
function blocksOf(model: Model, names: TypeNames): Record<"api" | "types", string[][]> {
  return { api: new Api(model, names).blocks, types: typeBlocks(model, names) };
}

export const rust: Target = {
  name: "Rust",
  marks: { ".rs": LINE_COMMENT },
  language: { name: "rust", isExhaustive: true },
  namespaces: (model) => [libraryNamespace(model, STANDARD_CRATES)],

  givenNames(model) {
    const names = new TypeNames(model);
    blocksOf(model, names);
    return names.given;
  },

  emit(model, paths) {
    const { library } = model;
    const { api, types } = blocksOf(model, new TypeNames(model));
    const file = (name: string, blocks: string[][]): GeneratedFile => ({
      path: `rust/src/${name}.rs`,
      text: fileText(blocks),
    });
    const module = (name: string, blocks: string[][]): GeneratedFile =>
      file(name, [["use crate::*;"], ...blocks]);
    const doc = comment(
      [library.doc || `The Rust interface of ${library.name}.`, MANNERS].join("\n\n"),
      "//!",
    );
    return [
      { path: "rust/Cargo.toml", text: MANIFEST(library.name) },
      file("lib", [doc, [ROOT]]),
      file("operations", [operationLines(model)]),
      module("api", api),
      module("types", types),
      module("kinds", kindBlocks(model)),
      module("options", optionBlocks(model)),
      ...paths
        .runtimeFiles("rust")
        .map(({ path, text }) => ({ path: path.replace(/\w+\.rs$/, "src/$&"), text })),
    ];
  },
};
