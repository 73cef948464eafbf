/** Expands `uses`: a method set is a template, whose `$name` marks are filled in for each class. */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { CallableSyntax, ClassSyntax, MethodSetSyntax } from "../syntax/grammar.ts";
import { reportCycles, Scope } from "./scope.ts";

export interface Members {
  readonly methods: readonly CallableSyntax[];
  /** Nothing if neither the class nor any of its sets says. */
  readonly destructor?: boolean;
}

type Bindings = Readonly<Record<string, string>>;

function parseUse({ text, at }: Word): { name: Word; values: string[] } {
  const [, name, values] = /^([^(]*)(?:\((.*)\))?$/s.exec(text) ?? [text, text];
  return {
    name: { text: name.trim(), at },
    values: values ? values.split(",").map((value) => value.trim()) : [],
  };
}

function fill({ text, at }: Word, bindings: Bindings): Word {
  return {
    text: text.replace(/\$(\w+)/g, (mark, name: string) =>
      Object.hasOwn(bindings, name) ? bindings[name] : mark,
    ),
    at,
  };
}

export class MethodSets {
  private readonly scope: Scope<MethodSetSyntax>;
  private readonly cyclic: ReadonlySet<MethodSetSyntax>;

  constructor(
    sets: readonly MethodSetSyntax[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.scope = new Scope("method set", diagnostics);
    for (const set of sets) this.scope.declare(set.name, set);
    const used = (set: MethodSetSyntax): MethodSetSyntax[] =>
      (set.uses ?? []).flatMap((use) => this.scope.find(parseUse(use).name) ?? []);
    this.cyclic = reportCycles(sets, used, ({ name }) => name, "method sets", diagnostics);
  }

  /** A class's own members, after those of the sets that it uses. */
  membersOf(syntax: ClassSyntax): Members {
    return this.expand(syntax, {
      self: syntax.name.text,
      ...(syntax.holds && { element: syntax.holds.text }),
    });
  }

  private expand(holder: ClassSyntax | MethodSetSyntax, bindings: Bindings): Members {
    const inherited = (holder.uses ?? []).flatMap((use) => this.use(fill(use, bindings), bindings) ?? []);
    const own = (holder.methods ?? []).map((method) => ({
      ...method,
      returns: method.returns && fill(method.returns, bindings),
      parameters: method.parameters?.map((parameter) => ({
        ...parameter,
        type: fill(parameter.type, bindings),
      })),
    }));
    return {
      methods: [...inherited.flatMap(({ methods }) => methods), ...own],
      destructor: holder.destructor ?? (inherited.some(({ destructor }) => destructor) || undefined),
    };
  }

  private use(written: Word, outer: Bindings): Members | undefined {
    const { name, values } = parseUse(written);
    const set = this.scope.find(name);
    if (!set || this.cyclic.has(set)) return undefined;
    const parameters = (set.parameters ?? []).map(({ text }) => text);
    if (parameters.length !== values.length) {
      this.diagnostics.report(written.at, `Write it as "${name.text}(${parameters.join(", ")})".`);
      return undefined;
    }
    return this.expand(set, {
      ...outer,
      ...Object.fromEntries(parameters.map((each, i) => [each, values[i]])),
    });
  }
}
