/** What the documents of each project are checked with. `lint` and the language server share it, and so agree. */
import { dirname } from "node:path";
import { type Config, Linter, type Options, Speller } from "../../generated/typescript/index.ts";
import type { DecodingRules } from "../../runtime/text/stream-decoder.ts";
import { CommandError, userMessage } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { type Section, sectionsFor } from "./cspell/config.ts";
import { type CspellSettings, settingsOf } from "./cspell/settings.ts";
import { CspellVerdicts } from "./cspell/verdicts.ts";
import { compilePattern, IgnoredPatterns } from "./patterns.ts";
import { applySettings, type ProjectSetting } from "./project-file.ts";
import { type Project, Projects } from "./project.ts";

/** A report has room for few suggestions, and a wider search seldom changes the first ones. */
const USUAL_LIMIT = 3;
const USUAL_EFFORT = "fast";
/** Aspell checks these elements, and so does `list`. */
const CODE_ELEMENTS = ["pre", "code", "kbd", "samp", "tt", "var"];

export interface LintContext {
  readonly speller: Speller;
  readonly linter: Linter;
  readonly patterns: IgnoredPatterns;
  readonly cspell?: CspellVerdicts;
  readonly rules: DecodingRules;
  readonly warnings: readonly string[];
  readonly suggests: boolean;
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
  private readonly contexts = new Map<string, LintContext | string>();
  /** A number for each project and each section of cspell's settings. Those that hold for a file make its key. */
  private readonly numbers = new Map<Project | Section, number>();

  /** `overrides` go over the command line. */
  constructor(
    private readonly invocation: Invocation,
    private readonly overrides: Options = {},
    private readonly usualLimit = USUAL_LIMIT,
  ) {}

  /** For the document at `path`. */
  contextFor(path: string): LintContext {
    const project = this.projects.of(dirname(path));
    const sections = sectionsFor(project.cspell, path);
    const key = [project, ...sections].map((each) => this.numberOf(each)).join();
    let context = this.contexts.get(key);
    if (context === undefined) {
      try {
        context = this.newContext(
          project,
          project.cspell.length > 0 ? settingsOf(project.cspell, sections) : undefined,
        );
      } catch (thrown) {
        context = userMessage(thrown);
      }
      this.contexts.set(key, context);
    }
    if (typeof context === "string") throw new CommandError(context);
    return context;
  }

  private numberOf(part: Project | Section): number {
    if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return this.numbers.get(part) ?? 0;
  }

  /** `usual` goes over the user's files, and under the project's own settings. */
  private configOf(settings: readonly ProjectSetting[], usual: Options = {}): Config {
    return this.invocation.configOver((under) => {
      under.apply({ ...usual, addHtmlSkip: CODE_ELEMENTS }).unwrap();
      applySettings(settings, under);
    });
  }

  /** cspell's options, with those of its languages that we have a dictionary for. Each other adds to `warnings`. */
  private optionsOf(
    { languages, options }: CspellSettings,
    settings: readonly ProjectSetting[],
    warnings: string[],
  ): Options {
    const installed = languages.filter((lang) => {
      // If `lang` is set over it, this opens the same dictionary each time.
      if (/^[a-z]{2,3}(?:_[A-Z]{2})?$/.test(lang) && Speller.fromConfig(this.configOf(settings, { lang })).ok)
        return true;
      warnings.push(`cspell's language "${lang}" is not followed: no dictionary for it is installed.`);
      return false;
    });
    return installed.length > 0 ? { ...options, lang: installed.join() } : options;
  }

  private newContext({ settings, wordLists }: Project, cspell?: CspellSettings): LintContext {
    const warnings = [...(cspell?.warnings ?? [])];
    const config = this.configOf(settings, cspell && this.optionsOf(cspell, settings, warnings));
    config.apply({ ...this.overrides, addWordlists: wordLists }).unwrap();
    for (const [key, value] of Object.entries({ limit: String(this.usualLimit), "sug-mode": USUAL_EFFORT }))
      if (!config.have(key)) config.replace(key, value).unwrap();
    const speller = Speller.fromConfig(config).unwrap();
    const linter = Linter.create(speller);
    linter.accept([...(cspell?.words.plain ?? [])]);
    warnings.push(...speller.config().warnings());
    if (config.retrieveBool("real-words").unwrap() && !linter.canFix())
      warnings.push("Wrong words that exist are found only in English.");
    const patterns = allItemsOf("ignore-patterns", this.invocation, config).map((written) =>
      compilePattern(written),
    );
    return {
      speller,
      linter,
      warnings,
      patterns: new IgnoredPatterns(patterns),
      cspell: cspell && new CspellVerdicts(cspell, speller),
      rules: this.invocation.decodingRules(speller),
      suggests: config.retrieveBool("suggest").unwrap(),
    };
  }
}
