/** What the documents of each project are checked with. `lint` and the language server share it, and so agree. */
import {
  type Config,
  type DocumentCursor,
  type Finding,
  Linter,
  type Options,
  type ProjectTerms,
  Review,
  Speller,
} from "../../generated/typescript/index.ts";
import type { DecodingRules } from "../../runtime/text/stream-decoder.ts";
import { CommandError, userMessage } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { cursorFor } from "../text-file.ts";
import { compilePattern, IgnoredPatterns } from "./patterns.ts";
import { applySettings, type ProjectSetting } from "./project-file.ts";
import { type Project, Projects } from "./project.ts";

/** A report has room for few suggestions, and a wider search seldom changes the first ones. */
const USUAL_LIMIT = 3;
const USUAL_EFFORT = "fast";
/** Aspell checks these elements, and so does `list`. */
const CODE_ELEMENTS = ["pre", "code", "kbd", "samp", "tt", "var"];
/** So many findings are made at a time, since a file may have millions. */
const FINDINGS_AT_ONCE = 512;

export interface LintContext {
  readonly speller: Speller;
  readonly linter: Linter;
  readonly patterns: IgnoredPatterns;
  readonly rules: DecodingRules;
  readonly warnings: readonly string[];
  readonly suggests: boolean;
}

/** One document under review. */
export class ReviewedText {
  readonly cursor: DocumentCursor;
  readonly review: Review;

  constructor(
    readonly context: LintContext,
    path: string,
    text: string,
  ) {
    this.cursor = cursorFor(context.speller, path, text);
    this.review = Review.create(context.linter, this.cursor).unwrap();
  }

  *findings(terms?: ProjectTerms, atOnce = FINDINGS_AT_ONCE): Generator<Finding> {
    const { patterns } = this.context;
    let isIgnored: ((index: number) => boolean) | undefined;
    for (let offset = 0; ;) {
      const findings = this.review.findings(terms, offset, atOnce);
      for (const finding of findings) {
        if (!patterns.isEmpty) isIgnored ??= patterns.matchesIn(this.cursor.text());
        if (!isIgnored?.(finding.offset)) yield finding;
        offset = finding.offset + 1;
      }
      if (findings.length < atOnce) return;
    }
  }
}

/** To Aspell a second `--exclude` would replace the first, which nobody means. */
export function allItemsOf(key: string, { line }: Invocation, config: Config): string[] {
  const listed = config.retrieveList(key).unwrap();
  const replaced = line.settings.filter(([name, value]) => name === key && !listed.includes(value));
  return [...replaced.map(([, value]) => value), ...listed];
}

export class ProjectSpellers {
  readonly projects = new Projects((settings) => this.configOf(settings));
  /** Or why there is none, which is remembered too, since each of the project's files asks. */
  private readonly contexts = new Map<Project, LintContext | string>();

  /** `overrides` go over the command line. */
  constructor(
    private readonly invocation: Invocation,
    private readonly overrides: Options = {},
    private readonly usualLimit = USUAL_LIMIT,
  ) {}

  contextFor(folder: string): LintContext {
    const project = this.projects.of(folder);
    let context = this.contexts.get(project);
    if (context === undefined) {
      try {
        context = this.newContext(project);
      } catch (thrown) {
        context = userMessage(thrown);
      }
      this.contexts.set(project, context);
    }
    if (typeof context === "string") throw new CommandError(context);
    return context;
  }

  private configOf(settings: readonly ProjectSetting[]): Config {
    return this.invocation.configOver((under) => {
      under.apply({ addHtmlSkip: CODE_ELEMENTS }).unwrap();
      applySettings(settings, under);
    });
  }

  private newContext({ settings, wordLists, cspell }: Project): LintContext {
    const config = this.configOf(settings);
    config.apply({ ...this.overrides, addWordlists: wordLists }).unwrap();
    for (const [key, value] of Object.entries({ limit: String(this.usualLimit), "sug-mode": USUAL_EFFORT }))
      if (!config.have(key)) config.replace(key, value).unwrap();
    const speller = Speller.fromConfig(config).unwrap();
    const linter = Linter.create(speller);
    linter.accept(cspell.flatMap(({ words }) => words));
    const warnings = [...speller.config().warnings(), ...cspell.flatMap((each) => each.warnings)];
    if (config.retrieveBool("real-words").unwrap() && !linter.canFix())
      warnings.push("Wrong words that exist are found only in English.");
    const patterns = allItemsOf("ignore-patterns", this.invocation, config).map((written) =>
      compilePattern(written),
    );
    for (const written of cspell.flatMap((each) => each.patterns)) {
      try {
        patterns.push(compilePattern(written, "im"));
      } catch (thrown) {
        warnings.push(`${userMessage(thrown)} It is one of cspell's settings, and is left out.`);
      }
    }
    return {
      speller,
      linter,
      warnings,
      patterns: new IgnoredPatterns(patterns),
      rules: this.invocation.decodingRules(speller),
      suggests: config.retrieveBool("suggest").unwrap(),
    };
  }
}
