/** Turns settings into the filters that a document goes through. */
import type { Settings } from "../config/settings.ts";
import { catalogOf } from "./catalog.ts";
import { Stage } from "./filter.ts";
import { modeForFile } from "./modes/mode.ts";
import { Pipeline } from "./pipeline.ts";

export interface Plan {
  readonly mode: string;
  /** Equal for two plans that filter alike, so that a document can go on with the filters that it has. */
  readonly fingerprint: string;
  /** Whether any of its filters is a callback. */
  readonly callsBack: boolean;
  readonly makePipeline: () => Pipeline;
}

function planOf(settings: Settings, always: readonly string[], previous?: Plan): Plan {
  const mode = settings.checkedMode();
  const kinds = [...new Set([...settings.list("filter"), ...always])].map((name) =>
    catalogOf(settings).filter(name),
  );
  const prefixes = kinds.flatMap(({ name, borrows = [] }) => [name, ...borrows]).map((name) => `${name}-`);
  const options = settings.keys().filter((key) => prefixes.some((prefix) => key.name.startsWith(prefix)));
  const fingerprint = JSON.stringify([mode, prefixes, options.map((key) => settings.valuesOf(key))]);
  if (previous?.fingerprint === fingerprint) return previous;
  const makers = kinds.map((kind) => kind.prepare(settings));
  const makePipeline = (): Pipeline => {
    const parts = makers.flatMap((make) => make()).sort(([a], [b]) => a - b);
    const readers = parts.filter(([stage]) => stage !== Stage.Prose);
    return new Pipeline(
      parts.map(([, filter]) => filter),
      readers.map(([, filter]) => filter),
    );
  };
  return { mode, fingerprint, callsBack: kinds.some((kind) => kind.callsBack), makePipeline };
}

export class Planner {
  /** For text of which nothing is known but the settings. */
  readonly usual: Plan;
  private readonly byMode = new Map<string | undefined, Plan>();

  constructor(
    private readonly settings: Settings,
    previous?: Planner,
  ) {
    this.usual = planOf(settings, [], previous?.usual);
  }

  forFile(path: string, start: string): Plan {
    const { settings } = this;
    const mode = settings.isSet("mode")
      ? undefined
      : modeForFile(catalogOf(settings).modes, path, start)?.name;
    const plan = this.byMode.get(mode) ?? planOf(mode ? settings.overMode(mode) : settings, ["switch"]);
    this.byMode.set(mode, plan);
    return plan;
  }
}
