/**
 * The work of a lint that any thread can do. Each file is first surveyed, for its say in the project's terms. Those
 * that have suspects are then inspected, in the light of all that was surveyed.
 */
import { statSync } from "node:fs";
import { join } from "node:path";
import {
  type Census,
  ProjectVocabulary,
  type Review,
  type SkipReason,
  type TermCount,
  TermSearch,
} from "../../generated/typescript/index.ts";
import { userMessage } from "../failure.ts";
import { guessedEncoding } from "../invocation.ts";
import { binaryFile, readText, type Text, UnknownCharset } from "../text-file.ts";
import { tuneForAFileOf } from "../tuning.ts";
import type { ProjectSpellers } from "./context.ts";
import { type Excerpt, excerptOf } from "./excerpt.ts";
import { nameOf } from "./folders.ts";
import { ReviewedText } from "./reviewed-text.ts";
import { STANDARD_INPUT, STANDARD_INPUT_NAME, type Target } from "./targets.ts";

/** A larger file is seldom written by hand, and has no say in the terms. */
export const LARGEST_FOR_TERMS = 1 << 20;
/** The bytes of surveyed files that are kept for their inspection. The rest are read again. */
const BYTES_KEPT = 24 << 20;

/** After this many findings in one file, a word gets the suggestions that it last had, whatever its context. */
const MOST_IN_CONTEXT = 2000;
const MOST_REMEMBERED = 1 << 16;

export interface Survey {
  /** Absent if the file was not read as text. */
  readonly census?: Census;
  readonly countsForTerms?: boolean;
  readonly suspects?: number;
  readonly skipReason?: SkipReason;
  readonly warnings: readonly string[];
  readonly error?: string;
}

export interface CensusRequest {
  readonly path: string;
  /** A file is of interest only if it may have one of these terms. */
  readonly sought?: readonly string[];
}

export interface InspectionRequest {
  readonly target: Target;
  readonly termCounts: readonly TermCount[];
  readonly suggests: boolean;
  /** How many different words to judge as likely typos or not. Each may take a search. */
  readonly judges: number;
}

export interface Inspection {
  readonly excerpts: Iterable<Excerpt>;
  readonly error?: string;
}

export interface OpenFile {
  readonly file: Text;
  readonly reviewed: ReviewedText;
}

export function reportedName({ path }: Target): string {
  return path === STANDARD_INPUT ? STANDARD_INPUT_NAME : nameOf(path);
}

/** Standard input counts as a file in the current folder. */
export function pathOf({ path, origin }: Target): string {
  return path === STANDARD_INPUT ? join(origin, path) : path;
}

export class Inspector {
  private readonly kept = new Map<string, OpenFile>();
  private bytesKept = 0;
  private search: { readonly sought: readonly string[]; readonly made: TermSearch } | undefined;

  constructor(readonly spellers: ProjectSpellers) {}

  survey(target: Target): Survey {
    const name = reportedName(target);
    try {
      const warnings = [...this.spellers.contextFor(pathOf(target)).warnings];
      const open = this.open(target);
      if (!open) return { warnings, error: target.isNamed ? binaryFile(name) : undefined };
      const { file, reviewed } = open;
      const { review } = reviewed;
      if (file.isGuess && !review.skipReason())
        warnings.push(guessedEncoding(`The file "${name}"`, file.encoding));
      const suspects = reviewed.suspectCount();
      if (suspects > 0 && (target.isStream || this.bytesKept < BYTES_KEPT)) {
        this.kept.set(target.path, open);
        this.bytesKept += file.size;
      }
      const countsForTerms = file.size <= LARGEST_FOR_TERMS;
      return { census: review.census(), countsForTerms, suspects, skipReason: review.skipReason(), warnings };
    } catch (thrown) {
      if (thrown instanceof UnknownCharset && !target.isNamed) return { warnings: [thrown.message] };
      return { warnings: [], error: userMessage(thrown) };
    }
  }

  /** The census of a file that is not itself being checked. */
  censusOf({ path, sought }: CensusRequest): Census | undefined {
    if (sought && this.search?.sought !== sought) this.search = { sought, made: TermSearch.create(sought) };
    return this.consult(path, LARGEST_FOR_TERMS, (text, review) =>
      !sought || this.search?.made.matches(text) ? review().census() : undefined,
    );
  }

  /** What `ask` makes of a file that is not being checked, and whose faults are therefore not told of. */
  consult<T>(path: string, largest: number, ask: (text: string, review: () => Review) => T): T | undefined {
    try {
      if (statSync(path).size > largest) return undefined;
      const context = this.spellers.contextFor(path);
      const text = readText(path, path, context.rules)?.text;
      return text === undefined ? undefined : ask(text, () => new ReviewedText(context, path, text).review);
    } catch {
      return undefined;
    }
  }

  inspect(given: InspectionRequest): Inspection {
    try {
      return { excerpts: [...this.excerpts(given)] };
    } catch (thrown) {
      return { excerpts: [], error: userMessage(thrown) };
    }
  }

  *excerpts({ target, termCounts, suggests, judges }: InspectionRequest): Generator<Excerpt> {
    const open = this.open(target);
    if (!open) return;
    const { reviewed } = open;
    const { context } = reviewed;
    const latest = new Map<string, readonly string[]>();
    const judged = new Set<string>();
    let count = 0;
    for (const finding of reviewed.reported(ProjectVocabulary.fromCounts(termCounts).terms())) {
      const { word, kind } = finding;
      const isWanted = suggests && context.suggests && kind !== "doubled";
      let suggestions = ++count > MOST_IN_CONTEXT && kind === "misspelling" ? latest.get(word) : undefined;
      if (!suggestions) {
        suggestions = isWanted ? reviewed.corrections(finding).map((each) => each.word) : [];
        if (latest.size === MOST_REMEMBERED) latest.clear();
        if (isWanted) latest.set(word, suggestions);
      }
      if (judged.size < judges) judged.add(word);
      yield excerptOf(
        finding,
        open.file.text,
        suggestions,
        judged.has(word) ? reviewed.isLikelyTypo(finding) : undefined,
      );
    }
  }

  /** Nothing if the file is binary. */
  open(target: Target): OpenFile | undefined {
    const { path } = target;
    const kept = this.kept.get(path);
    if (this.kept.delete(path)) return kept;
    const context = this.spellers.contextFor(pathOf(target));
    const file = readText(path === STANDARD_INPUT ? 0 : path, reportedName(target), context.rules);
    tuneForAFileOf(file?.size ?? 0);
    return file && { file, reviewed: new ReviewedText(context, path, file.text) };
  }
}
