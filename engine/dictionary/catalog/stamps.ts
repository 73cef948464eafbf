/**
 * Reading and hashing a large dictionary's sources, and then its compiled form, takes most of the time of opening it. So,
 * as Git does, the cache notes the files' stamps, and trusts what it last found for as long as they stay the same.
 */
import { attempt } from "../../../runtime/result.ts";
import { UTF8 } from "../../../runtime/text/encoding.ts";
import { readIfPresent } from "../../files.ts";
import { join } from "../../paths.ts";
import type { Platform } from "../../platform.ts";
import { hexHashOf } from "../format/hash.ts";
import { COMPILED_EXTENSION } from "./places.ts";

const KEY = /^[\da-f]{16}/;

export class StampNote {
  private readonly path: string;
  /** They are taken before the files are read, so that a change meanwhile shows. */
  private readonly ofSources: readonly (string | undefined)[];

  /** `kind` has all else that decides what the sources are compiled to. */
  constructor(
    private readonly platform: Platform,
    private readonly folder: string,
    kind: string,
    sources: readonly string[],
  ) {
    this.path = join(folder, `${hexHashOf([kind, sources])}.stamps`);
    this.ofSources = sources.map((source) => platform.stampOf?.(source));
  }

  /** The key under which the cache has a sound copy, if nothing has changed since that was so. */
  key(): string | undefined {
    const bytes = attempt(() => readIfPresent(this.platform, this.path)?.bytes).unwrapOr(undefined);
    const text = bytes && UTF8.decode(bytes);
    const key = text?.match(KEY)?.[0];
    return key && text === this.textFor(key) ? key : undefined;
  }

  /** Runs `open`, and takes note if that finds the cache's file sound. */
  noting<T>(key: string, open: () => T | undefined): T | undefined {
    const text = this.textFor(key);
    const opened = open();
    try {
      if (opened && text) this.platform.writeFile(this.path, UTF8.encode(text));
    } catch {
      // A cache that is read-only or full costs only time.
    }
    return opened;
  }

  private textFor(key: string): string | undefined {
    const stamps = [...this.ofSources, this.platform.stampOf?.(join(this.folder, key + COMPILED_EXTENSION))];
    return stamps.includes(undefined) ? undefined : [key, ...stamps, ""].join("\n");
  }
}
