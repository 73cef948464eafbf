/** The work of a lint that any thread can do: finding a file's misspellings, and suggesting for a word. */
import { dirname } from "node:path";
import { type Config, type Misspelling, type Options, Speller } from "../../generated/typescript/index.ts";
import { isHighSurrogate, isLowSurrogate } from "../../runtime/text/code-units.ts";
import type { DecodingRules } from "../../runtime/text/stream-decoder.ts";
import { userMessage } from "../failure.ts";
import { guessedEncoding, type Invocation } from "../invocation.ts";
import { binaryFile, checkerFor, readTextFile } from "../text-file.ts";
import { nameOf } from "./folders.ts";
import { applySettings } from "./project-file.ts";
import { type Project, Projects } from "./project.ts";
import { STANDARD_INPUT, type Target } from "./targets.ts";

/** How much of a line is shown on each side of a word. A minified file has megabytes on one line. */
const CONTEXT = 80;
/** A report has room for few suggestions, and a wider search seldom changes the first ones. */
const USUAL_SETTINGS = Object.entries({ limit: "3", "sug-mode": "fast" });

export interface Finding {
  readonly word: string;
  readonly line: number;
  readonly column: number;
  /** The line in three parts. The word as written may differ from how it reads: `caf&eacute;`. */
  readonly before: string;
  readonly written: string;
  readonly after: string;
}

export interface Inspection {
  readonly name: string;
  /** Whose project the file belongs to. */
  readonly folder: string;
  readonly origin: string;
  /** Absent if the file was not checked. */
  readonly findings?: readonly Finding[];
  readonly warnings: readonly string[];
  readonly error?: string;
}

export interface Question {
  readonly folder: string;
  readonly word: string;
}

interface Equipment {
  readonly speller: Speller;
  readonly rules: DecodingRules;
  readonly warnings: readonly string[];
  readonly suggests: boolean;
}

function isLineEnd(unit: number): boolean {
  return unit === 0x0a || unit === 0x0d;
}

function findingOf({ word, offset, length, line, column }: Misspelling, text: string): Finding {
  const wordEnd = offset + length;
  const first = Number(text.startsWith("\ufeff"));
  let [start, end] = [offset, wordEnd];
  const goesBack = (): boolean => start > first && !isLineEnd(text.charCodeAt(start - 1));
  const goesOn = (): boolean => end < text.length && !isLineEnd(text.charCodeAt(end));
  while (offset - start < CONTEXT && goesBack()) start--;
  while (end - wordEnd < CONTEXT && goesOn()) end++;
  if (goesBack() && isLowSurrogate(text.charCodeAt(start))) start++;
  if (goesOn() && isHighSurrogate(text.charCodeAt(end - 1))) end--;
  const before = (goesBack() ? "..." : "") + text.slice(start, offset);
  const after = text.slice(wordEnd, end) + (goesOn() ? "..." : "");
  return { word, line, column, before, written: text.slice(offset, wordEnd), after };
}

export class Inspector {
  readonly projects = new Projects();
  private readonly equipment = new Map<Project, Equipment | string>();

  /** `overrides` go over the command line. */
  constructor(
    private readonly invocation: Invocation,
    private readonly overrides: Options = {},
  ) {}

  inspect({ path, origin, isNamed }: Target): Inspection {
    const isInput = path === STANDARD_INPUT;
    const about = isInput
      ? { name: "<stdin>", folder: origin, origin }
      : { name: nameOf(path), folder: dirname(path), origin };
    try {
      const equipment = this.equipmentFor(about.folder);
      if (typeof equipment === "string") return { ...about, warnings: [], error: equipment };
      const warnings = [...equipment.warnings];
      const file = readTextFile(isInput ? 0 : path, about.name, equipment.rules);
      if (!file) return { ...about, warnings: isNamed ? [...warnings, binaryFile(about.name)] : warnings };
      if (file.isGuess) warnings.push(guessedEncoding(`The file "${about.name}"`, file.encoding));
      const checker = checkerFor(equipment.speller, path, file);
      return {
        ...about,
        warnings,
        findings: checker.check(file.text).map((each) => findingOf(each, file.text)),
      };
    } catch (thrown) {
      return { ...about, warnings: [], error: userMessage(thrown) };
    }
  }

  suggest({ folder, word }: Question): string[] {
    const equipment = this.equipmentFor(folder);
    return typeof equipment !== "string" && equipment.suggests ? equipment.speller.suggest(word) : [];
  }

  /** What a word list of this folder is in, if it is not UTF-8. */
  legacyEncodingFor(folder: string): string | undefined {
    const equipment = this.equipmentFor(folder);
    return typeof equipment === "string" ? undefined : equipment.speller.legacyEncoding();
  }

  /** Or why there is none, which is remembered too, since each of the project's files asks. */
  private equipmentFor(folder: string): Equipment | string {
    const project = this.projects.of(folder);
    let equipment = this.equipment.get(project);
    if (equipment === undefined) {
      try {
        equipment = this.equip(this.configFor(project));
      } catch (thrown) {
        equipment = userMessage(thrown);
      }
      this.equipment.set(project, equipment);
    }
    return equipment;
  }

  private configFor({ settings, wordLists }: Project): Config {
    const config = this.invocation.configOver((under) => applySettings(settings, under));
    config.apply({ ...this.overrides, addWordlists: wordLists }).unwrap();
    for (const [key, value] of USUAL_SETTINGS) if (!config.have(key)) config.replace(key, value).unwrap();
    return config;
  }

  private equip(config: Config): Equipment {
    const speller = Speller.fromConfig(config).unwrap();
    return {
      speller,
      rules: this.invocation.decodingRules(speller),
      warnings: speller.config().warnings(),
      suggests: config.retrieveBool("suggest").unwrap(),
    };
  }
}
