/** The large libraries that few runs need. The build makes each a file of its own, so that no other run reads it. */
import type * as Crypto from "node:crypto";
import { createRequire } from "node:module";
import type * as Zlib from "node:zlib";
import type * as Toml from "smol-toml";
import type * as Yaml from "yaml";
import type * as LanguageServer from "../entry/language-server.ts";
import { packageFile } from "../entry/package.ts";

function load(name: string): unknown {
  const path = packageFile(`dist/cli/${name}.cjs`);
  return createRequire(path)(path);
}

export function loadYaml(): typeof Yaml {
  return load("yaml") as typeof Yaml;
}

export function loadToml(): typeof Toml {
  return load("smol-toml") as typeof Toml;
}

export function loadLanguageServer(): typeof LanguageServer {
  return load("language-server") as typeof LanguageServer;
}

/** These of Node's own take milliseconds to load. */
export function loadCrypto(): typeof Crypto {
  return createRequire(process.execPath)("node:crypto") as typeof Crypto;
}

export function loadZlib(): typeof Zlib {
  return createRequire(process.execPath)("node:zlib") as typeof Zlib;
}
