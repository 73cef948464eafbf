/** One pass over the files: a survey of them and of their projects, and then their findings, a batch at a time. */
import { type Census, ProjectVocabulary, type TermCount } from "../../generated/typescript/index.ts";
import { OutputClosed, userMessage } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { tell } from "../output.ts";
import type { Excerpt } from "./excerpt.ts";
import type { Totals } from "./formats/format.ts";
import { type InspectionRequest, type Inspector, reportedName } from "./inspector.ts";
import { Progress } from "./progress.ts";
import { References } from "./references.ts";
import type { Scope, Scopes } from "./scopes.ts";
import type { Target } from "./targets.ts";
import { WorkerPool } from "./worker-pool.ts";

const FILES_IN_BATCH = 1024;
/** A file with more is not handed to a worker, whose answer comes all at once. */
const SUSPECTS_IN_BATCH = 8192;
/** After this many files, the terms that are settled are no longer looked for. */
const SEARCHED_IN_BATCH = 128;

/** A file that may have findings. */
export interface Suspected {
  readonly target: Target;
  readonly suspects: number;
  readonly termCounts: () => TermCount[];
}

interface Surveyed {
  readonly vocabulary: ProjectVocabulary;
  readonly counted: Set<string>;
  /** The terms that the findings of its targets depend on. */
  readonly sought: Set<string>;
}

export class Run {
  readonly totals: Totals;
  private readonly progress = new Progress();
  private readonly pool: WorkerPool;
  /** The targets that have nothing to add to any census. */
  private readonly termless = new Set<string>();
  /** By the top of each project. */
  private readonly references = new Map<string, References>();

  /** `errors` are those that an earlier pass has told of. */
  constructor(
    private readonly invocation: Invocation,
    readonly inspector: Inspector,
    private readonly scopes: Scopes,
    jobs?: number,
    errors = new Set<string>(),
  ) {
    this.totals = { files: 0, findings: 0, skipped: [], errors };
    this.pool = new WorkerPool(inspector, jobs);
  }

  /** A project's faulty file is met again for each of its documents, and told of once. */
  fail(message: string): void {
    if (!this.totals.errors.has(message)) tell("Error", message);
    this.totals.errors.add(message);
  }

  close(): void {
    this.progress.clear();
    this.pool.close();
  }

  async survey(targets: readonly Target[]): Promise<Suspected[]> {
    const surveyed = new Map<Scope, Surveyed>();
    const suspected: Suspected[] = [];
    for (let start = 0; start < targets.length; start += FILES_IN_BATCH) {
      const batch = targets.slice(start, start + FILES_IN_BATCH);
      const shared = await this.pool.map(
        "survey",
        batch.filter(({ isStream }) => !isStream),
        targets.length - start - batch.length,
        (taken) => this.progress.show(() => `Checking file ${start + taken} of ${targets.length}`),
      );
      this.progress.clear();
      let next = 0;
      for (const target of batch) {
        const { census, countsForTerms, suspects, skipReason, warnings, error } = target.isStream
          ? this.inspector.survey(target)
          : shared[next++];
        for (const warning of warnings) this.invocation.warn(warning);
        if (error !== undefined) this.fail(error);
        if (skipReason) this.totals.skipped.push({ file: reportedName(target), reason: skipReason });
        else if (census) this.totals.files++;
        const prose = census?.prose ?? [];
        const termCounts = this.enter(
          surveyed,
          target,
          countsForTerms && census ? census : { prose, code: [] },
          countsForTerms,
        );
        if (suspects) suspected.push({ target, suspects, termCounts });
      }
    }
    for (const [scope, each] of surveyed) await this.searchTheRest(scope, each);
    return suspected;
  }

  /** Gives `visit` the findings of each file, in order. */
  async inspect(
    suspected: readonly Suspected[],
    wanted: () => Pick<InspectionRequest, "suggests" | "judges">,
    visit: (target: Target, excerpts: Iterable<Excerpt>) => void,
  ): Promise<void> {
    const requestFor = (file: Suspected): InspectionRequest => ({
      target: file.target,
      termCounts: file.termCounts(),
      ...wanted(),
    });
    const isForHere = ({ target, suspects }: Suspected): boolean =>
      target.isStream === true || suspects > SUSPECTS_IN_BATCH;
    for (let start = 0, end = 0; start < suspected.length; start = end) {
      if (isForHere(suspected[start])) {
        const given = requestFor(suspected[end++]);
        this.trying(() => visit(given.target, this.inspector.excerpts(given)));
        continue;
      }
      for (let load = 0; end < suspected.length && load < SUSPECTS_IN_BATCH && !isForHere(suspected[end]);)
        load += suspected[end++].suspects;
      const requests = suspected.slice(start, end).map(requestFor);
      const inspections = await this.pool.map("inspect", requests, suspected.length - end, (taken) =>
        this.progress.show(() => `Judging the words of file ${start + taken} of ${suspected.length}`),
      );
      this.progress.clear();
      inspections.forEach(({ excerpts, error }, index) =>
        error === undefined ? visit(requests[index].target, excerpts) : this.fail(error),
      );
    }
  }

  referencesFor(target: Target): References {
    const top = this.scopes.topOf(target);
    const references =
      this.references.get(top) ?? new References(this.inspector, () => this.scopes.linkedIn(top));
    this.references.set(top, references);
    return references;
  }

  /** A fault of one file does not stop the rest. */
  trying(work: () => void): void {
    try {
      work();
    } catch (thrown) {
      if (thrown instanceof OutputClosed) throw thrown;
      this.fail(userMessage(thrown));
    }
  }

  private enter(
    surveyed: Map<Scope, Surveyed>,
    target: Target,
    own: Census,
    countsForTerms = false,
  ): () => TermCount[] {
    const hasTerms = own.prose.length + own.code.length + (own.mentions?.length ?? 0) > 0;
    const scope = hasTerms ? this.scopes.of(target) : undefined;
    if (!scope) {
      this.termless.add(target.path);
      return () => [];
    }
    const entry = surveyed.get(scope) ?? {
      vocabulary: ProjectVocabulary.create(),
      counted: new Set(),
      sought: new Set(),
    };
    surveyed.set(scope, entry);
    const isCounted = countsForTerms && scope.paths.has(target.path);
    if (isCounted) entry.vocabulary.add(own);
    entry.counted.add(target.path);
    const { prose } = own;
    for (const term of prose) entry.sought.add(term);
    return () => entry.vocabulary.counts(prose, isCounted);
  }

  private async searchTheRest({ paths }: Scope, { vocabulary, counted, sought }: Surveyed): Promise<void> {
    const rest = [...paths].filter((path) => !counted.has(path) && !this.termless.has(path));
    let open = [...sought];
    for (let start = 0; start < rest.length; start += SEARCHED_IN_BATCH) {
      const unsettled = vocabulary.unsettled(open);
      if (unsettled.length === 0) break;
      // The same list keeps its search.
      if (unsettled.length < open.length) open = unsettled;
      const batch = rest.slice(start, start + SEARCHED_IN_BATCH).map((path) => ({ path, sought: open }));
      const censuses = await this.pool.map("censusOf", batch, rest.length - start - batch.length, (taken) =>
        this.progress.show(
          () => `Looking for the project's terms in file ${start + taken} of ${rest.length}`,
        ),
      );
      for (const each of censuses) if (each) vocabulary.add(each);
    }
    this.progress.clear();
  }
}
