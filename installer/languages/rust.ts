/**
 * The Rust crate. In a prefix it loads the library there. As a package it has the library and its host within it, but
 * not Node, which is several times what crates.io takes: the feature `bundled-node` adds that when a program is built.
 * A host that is itself too large is continued in crates of data, which the first depends on.
 */
import { readFileSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse, stringify } from "smol-toml";
import {
  literal,
  noticeFiles,
  packagedSource,
  readmeFile,
  unpackedMode,
  unpackedName,
  writeTree,
} from "../embedding.ts";
import { copy, type File, filesIn, place, textFile } from "../files.ts";
import { homeNameOf, type Installation, nativeFilesOf } from "../installation.ts";
import type { Language } from "../language.ts";
import { publicVersion } from "../metadata.ts";
import { CRATE_NAME, crateNameOf, licenseFields, packageFields, type Table } from "./rust-manifest.ts";

/** Of compressed bytes. crates.io takes 10 MiB, and Cargo's compressor is not quite Node's. */
const CRATE_ROOM = 9_500_000;
const PIECE_SIZE = 2_000_000;
/** Roughly what an entry adds to a compressed archive. */
const ENTRY_SIZE = 100;
const MARK = "// Written by build-bindings.\n\n";

/** A part of a native file. Its path is within its crate, which is 0 for the library's own. */
interface Piece extends File {
  readonly of: File;
  readonly crate: number;
}

function packedSize(files: readonly File[]): number {
  return files.reduce((sum, { contents }) => sum + gzipSync(contents).length + ENTRY_SIZE, 0);
}

/** Every crate also has the `common` files, and the first has the `sources`. */
function piecesOf(native: readonly File[], sources: readonly File[], common: readonly File[]): Piece[] {
  const pieces: Piece[] = [];
  let [crate, used] = [0, packedSize([...sources, ...common])];
  for (const file of native) {
    for (let at = 0; at < file.contents.length; at += PIECE_SIZE) {
      const piece = {
        path: `native/${pieces.length}.bin`,
        contents: file.contents.subarray(at, at + PIECE_SIZE),
      };
      const size = packedSize([piece]);
      if (used + size > CRATE_ROOM) [crate, used] = [crate + 1, packedSize(common)];
      used += size;
      pieces.push({ ...piece, of: file, crate });
    }
  }
  return pieces;
}

function staticName({ path }: Piece): string {
  return `PIECE_${path.replace(/\D/g, "")}`;
}

function contents(stage: Installation, native: readonly File[], pieces: readonly Piece[]): string {
  const rows = native.map((file) => {
    const parts = pieces
      .filter((piece) => piece.of === file)
      .map((piece) =>
        piece.crate
          ? `&native_data_${piece.crate}::${staticName(piece)}`
          : `include_bytes!("../../${piece.path}")`,
      );
    const path = literal(file.path, (digits) => `\\u{${digits}}`);
    return `    NativeFile { path: ${path}, mode: ${unpackedMode(file)}, pieces: &[${parts.join(", ")}] },\n`;
  });
  return `${MARK}use super::NativeFile;

#[cfg(not(all(target_os = "${process.platform}", target_arch = "${machine()}")))]
compile_error!("This crate has the C library only for ${process.platform} on ${machine()}.");

pub const FOLDER: &str = "${unpackedName(stage, native)}";
pub const HOME: &str = "${homeNameOf(stage)}";

pub(super) static FILES: &[NativeFile] = &[
${rows.join("")}];
`;
}

function generatedManifest({ generated }: Installation): string {
  return readFileSync(join(generated, "rust/Cargo.toml"), "utf8");
}

/** The crate's files with its manifest. That lists them, or Cargo would leave out what Git ignores. */
function withManifest(stage: Installation, files: readonly File[], fields: Table, tables: Table): File[] {
  const generated = parse(generatedManifest(stage)) as Record<string, Table>;
  const include = [...new Set(files.map(({ path }) => `/${path.replace(/\/.*/s, "/**")}`))];
  const manifest = {
    package: { ...generated.package, publish: undefined, ...packageFields(stage), ...fields, include },
    ...tables,
    lib: { ...generated.lib, ...(tables.lib as Table | undefined) },
  };
  return [textFile("Cargo.toml", `${stringify(manifest).trimEnd()}\n`), ...files];
}

function dataCrateName(stage: Installation, crate: number): string {
  return `${crateNameOf(stage)}-data-${crate}`;
}

function dataCrate(
  stage: Installation,
  crate: number,
  pieces: readonly Piece[],
  common: readonly File[],
): File[] {
  const description = `Data of the crate ${crateNameOf(stage)}, which is the one to depend on.`;
  const statics = pieces.map(
    (piece) =>
      `pub static ${staticName(piece)}: [u8; ${piece.contents.length}] = *include_bytes!("../${piece.path}");\n`,
  );
  const root = textFile("src/lib.rs", `${MARK}//! ${description}\n\n${statics.join("")}`);
  const fields = { name: dataCrateName(stage, crate), description, readme: false, keywords: [] };
  return withManifest(stage, [root, ...common, ...pieces], fields, {}).map((file) => ({
    ...file,
    path: `data/${crate}/${file.path}`,
  }));
}

function sourcesOf(stage: Installation): File[] {
  const script = packagedSource(stage, "rust/build.rs").replace(/libraryname|nodesystem/g, (word) =>
    word === "libraryname" ? stage.name : `${process.platform}-${process.arch}`,
  );
  return [
    ...filesIn(join(stage.prefix, "rust"), "", (path) => !["Cargo.toml", "src/location.rs"].includes(path)),
    textFile("src/location.rs", packagedSource(stage, "rust/location.rs")),
    textFile("build.rs", script),
    readmeFile(stage),
  ];
}

function writeCrate(stage: Installation, folder: string): string[] {
  const [native, sources, common] = [nativeFilesOf(stage), sourcesOf(stage), noticeFiles(stage)];
  const [pieces, version] = [piecesOf(native, sources, common), publicVersion(stage.metadata)];
  const within = (crate: number): Piece[] => pieces.filter((piece) => piece.crate === crate);
  const others = [...new Set(pieces.map(({ crate }) => crate))].filter((crate) => crate > 0);
  const dependencies = others.map((crate) => [
    `native_data_${crate}`,
    { package: dataCrateName(stage, crate), version: `=${version}`, path: `data/${crate}` },
  ]);
  const members = [".", ...others.map((crate) => `data/${crate}`)];
  const tables = {
    lib: { name: stage.name },
    features: { "bundled-node": [] },
    ...(others.length > 0 && {
      dependencies: Object.fromEntries(dependencies) as Table,
      workspace: { members, "default-members": members },
    }),
  };
  const table = textFile("src/location/contents.rs", contents(stage, native, pieces));
  const tree = join(folder, `${stage.name}-${version}-rust`);
  writeTree(tree, [
    ...withManifest(stage, [...sources, table, ...common, ...within(0)], {}, tables),
    ...others.flatMap((crate) => dataCrate(stage, crate, within(crate), common)),
  ]);
  return [
    `Wrote ${tree}`,
    ...others.map(
      (crate) => `It is too large for one crate, so ${dataCrateName(stage, crate)} is published with it.`,
    ),
    ...(Object.keys(licenseFields(stage)).length > 0
      ? []
      : [
          'crates.io will refuse it without a license. Give package.json an SPDX "license", or add a LICENSE file.',
        ]),
  ];
}

export const rust: Language = {
  installs: "the Rust crate",
  folder: "rust",
  install(installation) {
    const { prefix, generated, metadata } = installation;
    copy(join(generated, "rust"), join(prefix, "rust"));
    place(
      join(prefix, "rust/Cargo.toml"),
      generatedManifest(installation).replace(
        'version = "0.0.0"',
        () => `version = ${JSON.stringify(metadata.version)}`,
      ),
    );
  },
  packages: [
    {
      flag: "crate",
      help: "write a Rust crate that has the library within it",
      carriesNode: false,
      write: writeCrate,
    },
  ],
  settings: [CRATE_NAME],
};
