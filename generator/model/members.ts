/** Turns the syntax of fields and callables into the model's, filling in what the spec leaves unsaid. */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { CallableSyntax, FieldSyntax, NamesSyntax, ParameterSyntax } from "../syntax/grammar.ts";
import { HANDLE_ROLES, SURFACES } from "./model.ts";
import type {
  Callable,
  Class,
  Declaration,
  Event,
  Exposed,
  Field,
  Parameter,
  Surface,
  Type,
} from "./model.ts";
import { mentions } from "./queries.ts";
import { Scope } from "./scope.ts";
import type { Types } from "./types.ts";

interface DeclarationSyntax {
  readonly name: Word;
  readonly doc?: string;
  readonly names?: NamesSyntax;
  readonly only?: readonly Surface[];
}

export function declaration({ name, doc = "", names = {} }: DeclarationSyntax): Declaration {
  const spelled = Object.entries(names).flatMap(([target, word]) =>
    word ? [[target, word.text] as const] : [],
  );
  return { name: name.text, at: name.at, doc: doc.trim(), names: Object.fromEntries(spelled) };
}

export function exposed(syntax: DeclarationSyntax, within: Iterable<Surface> = SURFACES): Exposed {
  const surfaces = new Set([...within].filter((surface) => syntax.only?.includes(surface) ?? true));
  return { ...declaration(syntax), surfaces };
}

/** The pythonic surface is flat: it passes no objects, runs no tasks, and has each class by invitation. */
function suitsPythonic(
  syntax: CallableSyntax,
  kind: Callable["kind"],
  types: readonly Type[],
  owner?: Class,
): boolean {
  const invited = kind === "method" ? owner?.names.pythonic : syntax.names?.pythonic;
  const passesObjects = types.some((type) =>
    mentions(type, ({ kind }) => kind === "object" || kind === "interface"),
  );
  return Boolean(invited) && !passesObjects && !syntax["async until"];
}

export class MemberBuilder {
  constructor(
    private readonly types: Types,
    private readonly diagnostics: Diagnostics,
  ) {}

  fields(written: readonly FieldSyntax[] = []): Field[] {
    return written.map((field) => ({
      ...declaration(field),
      type: this.types.resolve(field.type, field["collected in"]),
      count: field.count,
    }));
  }

  callables(written: readonly CallableSyntax[] = [], kind: Callable["kind"], owner?: Class): Callable[] {
    const scope = new Scope<Callable>(kind, this.diagnostics);
    const built = written
      .map((syntax) => ({ syntax, callable: this.callable(syntax, kind, owner) }))
      .filter(({ syntax, callable }) => scope.declare(syntax.name, callable));
    for (const { syntax, callable } of built) {
      callable.supersedes = (syntax.supersedes ?? []).flatMap((name) => scope.find(name) ?? []);
    }
    return scope.values();
  }

  private callable(syntax: CallableSyntax, kind: Callable["kind"], owner?: Class): Callable {
    const parameters = (syntax.parameters ?? []).map((parameter) => this.parameter(parameter));
    const declared = syntax.returns && this.types.resolve(syntax.returns, syntax["collected in"]);
    const constructs = kind === "constructor" && owner;
    if (constructs && syntax.returns)
      this.diagnostics.report(syntax.returns.at, "A constructor returns its own class.");
    const returns: Type | undefined = constructs ? { kind: "object", definition: owner } : declared;

    const builtin = owner?.holds !== undefined || HANDLE_ROLES.some((role) => role === syntax.role);
    const types = [...parameters.map(({ type }) => type), ...(declared ? [declared] : [])];
    const surfaces = [...(owner?.surfaces ?? SURFACES)].filter((surface) =>
      builtin ? surface === "c" : surface !== "pythonic" || suitsPythonic(syntax, kind, types, owner),
    );
    const freeable =
      returns?.kind === "object" ? returns.definition : returns?.kind === "list" ? returns.view : undefined;
    return {
      ...exposed(syntax, surfaces),
      kind,
      owner,
      parameters,
      returns,
      // Not knowing, assume the most: replaying a call that changed nothing costs only time.
      effect: syntax.effect ?? (syntax.const || constructs ? "reads" : "mutates"),
      fails: syntax["posib err"] === "true" ? "always" : (syntax["posib err"] ?? "never"),
      const: syntax.const ?? false,
      zeroOnSuccess: syntax["zero on success"] ?? false,
      owned: syntax.role !== "upcast" && syntax.ownership !== "receiver" && (freeable?.destructor ?? false),
      lifetime: syntax.lifetime ?? "call",
      role: syntax.role,
      builtin,
      supersedes: [],
      until: syntax["async until"] && this.event(syntax["async until"], owner),
    };
  }

  private parameter(syntax: ParameterSyntax): Parameter {
    return {
      ...declaration(syntax),
      type: this.types.resolve(syntax.type),
      default: syntax.default?.text,
      const: syntax.const ?? false,
      retained: syntax.retained ?? false,
      document: syntax.document ?? false,
    };
  }

  private event(name: Word, owner?: Class): Event | undefined {
    const events = owner?.event?.events ?? [];
    const event = events.find((candidate) => candidate.name === name.text);
    if (!event)
      this.diagnostics.unknown(
        "event",
        name,
        events.map((each) => each.name),
      );
    return event;
  }
}
