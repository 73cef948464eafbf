/**
 * `--diff`: a patch that `git apply` takes in the current folder.
 *
 * A patch's lines must be the file's own bytes, yet none may steer a terminal or a CI runner. So a file goes in as
 * text where that is safe, or else as a binary patch. Git refuses a whole patch for one bad part, so a file that it
 * could not take either way is left out, and named. A terminal is shown text with escapes, which is only for reading.
 */
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { isatty } from "node:tty";
import { BYTE_ORDER_MARK } from "../../../runtime/text/detection.ts";
import { UTF8 } from "../../../runtime/text/encoding.ts";
import { correctedBytes, type Replacement } from "../../check/saving.ts";
import { type Output, printable, STEERING, writeToStandardError } from "../../output.ts";
import type { TextFile } from "../../text-file.ts";
import { isWithin, slashed } from "../folders.ts";
import { reportedName } from "../inspector.ts";
import { attributeOf, objectFormatOf, repositoryOf } from "../repository.ts";
import type { Target } from "../targets.ts";
import { binaryPatch } from "./binary.ts";
import { hunksOf, type LineStyle } from "./hunks.ts";

/** A control character that is neither a tab, a form feed nor a line's end, or the start of a runner's command. */
const UNSAFE = /[^\P{Cc}\t\f\r\n]|\r(?!\n)|##(?:vso)?\[/u;
/** Git writes to no path with such a part, in any form that some file system takes for it. */
const GITS_OWN = /(?:^|[/\\])(?:\.git|git~1)[. ]*(?:[/\\:]|$)/i;

const EXACT: LineStyle = { isUnwanted: (line) => UNSAFE.test(line), shown: (line) => line };
const ESCAPED: LineStyle = {
  isUnwanted: () => false,
  shown: (line) => line.replace(/\r\n$/, "\n").replace(/[^\t\n]+/g, printable),
};

/** As Git writes a path: as it is if it can be, or else as a string of C. */
function quoted(path: string): string {
  const octal = (character: string): string =>
    Array.from(UTF8.encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  const escaped = path.replace(/["\\]/g, "\\$&").replace(STEERING, octal);
  return escaped === path && !/\s\s|\s$/.test(path) ? path : `"${escaped}"`;
}

function textHeader(path: string): string {
  const [old, corrected] = ["a", "b"].map(
    (side) => quoted(`${side}/${path}`) + (path.includes(" ") ? "\t" : ""),
  );
  return `--- ${old}\n+++ ${corrected}\n`;
}

export class PatchWriter {
  private readonly here = process.cwd();
  private readonly top = repositoryOf(this.here);
  private readonly written = new Set<string>();

  constructor(private readonly output: Output) {}

  /** `told` describes each replacement. False if the file has been added already, under another name. */
  add(
    target: Target,
    file: TextFile,
    replacements: readonly Replacement[],
    told: readonly string[],
  ): boolean {
    const name = reportedName(target);
    // Git patches no file through a link.
    const path = target.isStream ? undefined : realpathSync(target.path);
    if (this.written.has(path ?? name)) return false;
    this.written.add(path ?? name);
    if (path === undefined || isatty(1)) {
      const style = isatty(1) || UNSAFE.test(file.text) ? ESCAPED : EXACT;
      const text = textHeader(name.replace(/^\//, "")) + hunksOf(file.text, replacements, style);
      if (isatty(1) || file.encoding.width > 1) this.output.write(text);
      else this.output.bytes(file.encoding.encode(text));
      return true;
    }
    const part = this.partFor(path, file, replacements);
    if (typeof part === "string") {
      const lines = [
        printable(`Note: ${name}: Not in the patch: ${part}`),
        ...told.map((line) => `Would fix ${line}`),
      ];
      writeToStandardError(`${lines.join("\n")}\n`);
    } else this.output.bytes(part);
    return true;
  }

  /** A file's part of the patch, or why it can have none. */
  private partFor(path: string, file: TextFile, replacements: readonly Replacement[]): Uint8Array | string {
    const { here, top } = this;
    if (!isWithin(here, path)) return "it is outside the current folder.";
    const [fromHere, fromTop] = [here, top ?? here].map((folder) => slashed(relative(folder, path)));
    if (GITS_OWN.test(fromTop)) return "Git keeps that name for itself.";
    if (top && attributeOf(top, path, "filter")) return "Git stores it through a filter.";
    // Git patches such a file as it stores it: in UTF-8, without its mark.
    const isRecoded =
      top !== undefined && !/^(?:utf-?8)?$/i.test(attributeOf(top, path, "working-tree-encoding") ?? "");
    const encoding = isRecoded ? UTF8 : file.encoding;
    const gitLine = `diff --git ${quoted(`a/${fromTop}`)} ${quoted(`b/${fromTop}`)}\n`;

    const mark = Number(isRecoded && file.text.startsWith(BYTE_ORDER_MARK));
    const shifted = replacements.map((each) => ({ ...each, offset: each.offset - mark }));
    const hunks = hunksOf(file.text.slice(mark), shifted, EXACT);
    if (encoding.width === 1 && !UNSAFE.test(hunks)) {
      // Git guesses where a bare path starts, and in `docs` takes `docs/a.md` for one from the top.
      const prefix = fromTop.slice(0, -fromHere.length);
      const misleads = prefix !== "" && ["", "a/", "b/"].some((side) => (side + fromHere).startsWith(prefix));
      const header = misleads ? gitLine + textHeader(fromTop) : textHeader(fromHere);
      return Buffer.concat([UTF8.encode(header), encoding.encode(hunks)]);
    }
    // Git may turn CRLF into LF before it compares a file with a binary patch.
    if (isRecoded || Buffer.from(file.bytes).includes("\r\n"))
      return "its lines can not be printed as they are, and Git may convert it. Use --fix.";
    const objectFormat = top ? objectFormatOf(top) : "sha1";
    return UTF8.encode(gitLine + binaryPatch(file.bytes, correctedBytes(file, replacements), objectFormat));
  }
}
