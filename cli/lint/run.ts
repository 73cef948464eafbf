/** One pass over the files, a batch at a time, so that a report starts early and memory stays small. */
import type { Invocation } from "../invocation.ts";
import { tell } from "../output.ts";
import { WorkerPool } from "./worker-pool.ts";
import type { Totals } from "./formats/format.ts";
import type { Inspection, Inspector, Question } from "./inspector.ts";
import { Progress } from "./progress.ts";
import type { Project } from "./project.ts";
import type { Target } from "./targets.ts";

const FILES_IN_BATCH = 2048;

export class Run {
  readonly totals: Totals;
  private readonly progress = new Progress();
  private readonly pool: WorkerPool;
  /** Suggesting costs far more than checking, so it is done once for each distinct word of a project. */
  private readonly suggestions = new Map<Project, Map<string, readonly string[]>>();

  /** `errors` are those that an earlier pass has told of. */
  constructor(
    private readonly invocation: Invocation,
    readonly inspector: Inspector,
    jobs?: number,
    errors = new Set<string>(),
  ) {
    this.totals = { files: 0, misspellings: 0, errors };
    this.pool = new WorkerPool(inspector, jobs);
  }

  /** A project's faulty file is met again for each of its documents, and told of once. */
  fail(message: string): void {
    if (!this.totals.errors.has(message)) tell("Error", message);
    this.totals.errors.add(message);
  }

  /** Gives `visit` the files that have misspellings, in order. */
  async over(
    targets: readonly Target[],
    visit: (batch: Inspection[]) => void | Promise<void>,
  ): Promise<void> {
    try {
      for (let start = 0; start < targets.length; start += FILES_IN_BATCH) {
        const end = Math.min(start + FILES_IN_BATCH, targets.length);
        const batch = await this.pool.map(
          "inspect",
          targets.slice(start, end),
          targets.length - end,
          (taken) => this.progress.show(() => `Checking file ${start + taken} of ${targets.length}`),
        );
        this.progress.clear();
        for (const inspection of batch) this.count(inspection);
        await visit(batch.filter(({ findings }) => findings?.length));
      }
    } finally {
      this.progress.clear();
      this.pool.close();
    }
  }

  /** Works out what `suggestionsIn` lacks for these files. */
  async suggestFor(batch: readonly Inspection[]): Promise<void> {
    const questions: Question[] = [];
    for (const { folder, findings = [] } of batch) {
      const known = this.suggestionsIn(folder);
      for (const { word } of findings) {
        if (!known.has(word)) questions.push({ folder, word });
        known.set(word, known.get(word) ?? []);
      }
    }
    const answers = await this.pool.map("suggest", questions, 0, (taken) =>
      this.progress.show(() => `Finding suggestions for word ${taken} of ${questions.length}`),
    );
    this.progress.clear();
    questions.forEach(({ folder, word }, index) => this.suggestionsIn(folder).set(word, answers[index]));
  }

  suggestionsIn(folder: string): Map<string, readonly string[]> {
    const project = this.inspector.projects.of(folder);
    const known = this.suggestions.get(project) ?? new Map<string, readonly string[]>();
    this.suggestions.set(project, known);
    return known;
  }

  private count({ findings, warnings, error }: Inspection): void {
    for (const warning of warnings) this.invocation.warn(warning);
    if (error !== undefined) this.fail(error);
    this.totals.files += findings ? 1 : 0;
    this.totals.misspellings += findings?.length ?? 0;
  }
}
