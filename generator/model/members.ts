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
import { hasHandles, isHandle, isInterface, isText, mentions, required } from "./queries.ts";
import { Scope } from "./scope.ts";
import type { Types } from "./types.ts";

interface DeclarationSyntax {
  readonly name: Word;
  readonly doc?: string;
  readonly deprecated?: string;
  readonly names?: NamesSyntax;
  readonly only?: readonly Surface[];
}

export function declaration({ name, doc = "", names = {}, deprecated }: DeclarationSyntax): Declaration {
  const spelled = Object.entries(names).flatMap(([target, word]) =>
    word ? [[target, word.text] as const] : [],
  );
  return {
    name: name.text,
    at: name.at,
    doc: doc.trim(),
    names: Object.fromEntries(spelled),
    deprecated: deprecated?.trim().replace(/\s+/g, " "),
  };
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
  return Boolean(invited) && !types.some(hasHandles) && !syntax["async until"];
}

/** A function has no object for its result to live in. A string or a plain struct is small enough to keep. */
function lifetimeOf(syntax: CallableSyntax, kind: Callable["kind"], returns?: Type): Callable["lifetime"] {
  if (!returns || hasHandles(returns)) return syntax.lifetime === "live" ? "live" : "call";
  if (kind === "method") return syntax.lifetime ?? "call";
  if (returns.kind === "list" && returns.view?.destructor && syntax.ownership !== "receiver") return "call";
  if (syntax.lifetime) return syntax.lifetime === "receiver" ? "process" : syntax.lifetime;
  const grows = (type: Type): boolean =>
    type.kind === "list"
      ? !type.view && !type.container
      : type.kind === "map" || (type.kind === "primitive" && type.name === "bytes");
  const isKept = isText(required(returns)) || ["struct", "list"].includes(required(returns).kind);
  return isKept && !mentions(returns, grows) ? "process" : "call";
}

function effectOf(syntax: CallableSyntax, kind: Callable["kind"], returns?: Type): Callable["effect"] {
  // Each call gives handles of its own, so there is no reply to remember.
  if (syntax.effect === "pure" && hasHandles(returns)) return "reads";
  // Not knowing, assume the most: replaying a call that changed nothing costs only time.
  return syntax.effect ?? (syntax.const || kind === "constructor" ? "reads" : "mutates");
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
      this.diagnostics.report(syntax.returns.at, 'A constructor returns its own class. Remove "returns".');
    const returns: Type | undefined = constructs ? { kind: "object", definition: owner } : declared;

    const builtin =
      owner?.holds !== undefined ||
      (!isInterface(owner) && HANDLE_ROLES.some((role) => role === syntax.role));
    const types = [...parameters.map(({ type }) => type), ...(declared ? [declared] : [])];
    const surfaces = [...(owner?.surfaces ?? SURFACES)].filter((surface) =>
      builtin ? surface === "c" : surface !== "pythonic" || suitsPythonic(syntax, kind, types, owner),
    );
    const freeable = isHandle(returns)
      ? returns.definition
      : returns?.kind === "list"
        ? returns.view
        : undefined;
    const declaration = exposed(syntax, surfaces);
    return {
      ...declaration,
      deprecated: declaration.deprecated ?? (constructs ? owner.deprecated : undefined),
      kind,
      owner,
      parameters,
      returns,
      effect: effectOf(syntax, kind, returns),
      fails: syntax["posib err"] === "true" ? "always" : (syntax["posib err"] ?? "never"),
      const: syntax.const ?? false,
      zeroOnSuccess: syntax["zero on success"] ?? false,
      owned: syntax.role !== "upcast" && syntax.ownership !== "receiver" && (freeable?.destructor ?? false),
      lifetime: lifetimeOf(syntax, kind, returns),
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
      retained: syntax.retained,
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
