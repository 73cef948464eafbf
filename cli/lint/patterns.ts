/**
 * The regular expressions whose matches are passed over. A project's are not trusted, and one can take for ever, so
 * they run against a clock. Those that outlast it are an error, and are not run again.
 */
import { createContext, Script } from "node:vm";
import { messageOf } from "../../runtime/error.ts";
import { CommandError } from "../failure.ts";

/** In milliseconds: what may be saved up, and what each character that is searched adds. */
const FIRST_ALLOWANCE = 2000;
const ALLOWANCE_A_CHARACTER = 0.001;
const LONGEST_PATTERN = 2000;

/** It may be written between slashes, with flags, as cspell's are. */
export function compilePattern(written: string, usualFlags = "m"): RegExp {
  const [, source = written, flags = usualFlags] = /^\/(.+)\/([dgimsuy]*)$/s.exec(written) ?? [];
  try {
    if (source.length > LONGEST_PATTERN)
      throw new Error(`It is over the limit of ${LONGEST_PATTERN} characters.`);
    return new RegExp(source, `${flags.replace(/[gy]/g, "")}g`);
  } catch (thrown) {
    throw new CommandError(
      `The pattern "${written.slice(0, 80)}" can not be used. ${messageOf(thrown).replace(/^.*: /s, "")}`,
    );
  }
}

let clock: { readonly script: Script; readonly context: { work?: () => void } } | undefined;

export class IgnoredPatterns {
  private allowance = FIRST_ALLOWANCE;
  private failure: CommandError | undefined;

  constructor(private readonly patterns: readonly RegExp[]) {}

  get isEmpty(): boolean {
    return this.patterns.length === 0;
  }

  /** Gives a test of whether an index of `text` is in any match. */
  matchesIn(text: string): (index: number) => boolean {
    if (this.failure) throw this.failure;
    const mask = new Uint8Array(text.length);
    let [running] = this.patterns;
    clock ??= { script: new Script("work()"), context: createContext({}) };
    clock.context.work = () => {
      for (running of this.patterns)
        for (const { 0: match, index } of text.matchAll(running)) mask.fill(1, index, index + match.length);
    };
    this.allowance = Math.min(FIRST_ALLOWANCE, this.allowance + 1) + ALLOWANCE_A_CHARACTER * text.length;
    const started = performance.now();
    try {
      clock.script.runInContext(clock.context, { timeout: Math.max(1, Math.ceil(this.allowance)) });
    } catch {
      throw (this.failure = new CommandError(
        `The pattern "${running.source.slice(0, 80)}" takes too long. Write one that tries fewer ways to match.`,
      ));
    }
    this.allowance -= performance.now() - started;
    return (index) => mask[index] === 1;
  }
}
