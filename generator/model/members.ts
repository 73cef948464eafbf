/** Turns the syntax of fields and callables into the model's, filling in what the spec leaves unsaid. */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { CallableSyntax, FieldSyntax, NamesSyntax, ParameterSyntax } from "../syntax/grammar.ts";
import { Iterators } from "./iterators.ts";
import {
  type Callable,
  type Class,
  type Declaration,
  type Event,
  type Exposed,
  type Field,
  HANDLE_ROLES,
  type Parameter,
  type Surface,
  type Type,
} from "./model.ts";
import {
  hasHandles,
  isHandle,
  isInterface,
  isPrimitive,
  isText,
  mentions,
  required,
  yieldOf,
} from "./queries.ts";
import { Scope } from "./scope.ts";
import type { Types } from "./types.ts";

interface DeclarationSyntax {
  readonly name: Word;
  readonly doc?: string;
  readonly deprecated?: string;
  readonly names?: NamesSyntax;
  readonly only?: readonly Surface[];
  readonly except?: readonly Surface[];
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

export function isFor(
  { only, except }: Pick<DeclarationSyntax, "only" | "except">,
  surface: Surface,
): boolean {
  return (only?.includes(surface) ?? true) && !except?.includes(surface);
}

export function exposed(syntax: DeclarationSyntax, within: Iterable<Surface>): Exposed {
  return {
    ...declaration(syntax),
    surfaces: new Set([...within].filter((surface) => isFor(syntax, surface))),
  };
}

/** A callable as the spec has it, or as a property stands for it. */
export type MemberSyntax = CallableSyntax & Pick<Callable, "accesses">;

/** A function has no object for its result to live in. A string or a plain struct is small enough to keep. */
function lifetimeOf(syntax: CallableSyntax, kind: Callable["kind"], returns?: Type): Callable["lifetime"] {
  if (!returns || hasHandles(returns)) return syntax.lifetime === "live" ? "live" : "call";
  if (kind === "method" || syntax.async) return syntax.lifetime ?? "call";
  if (returns.kind === "list" && returns.view?.destructor && syntax.ownership !== "receiver") return "call";
  if (syntax.lifetime) return syntax.lifetime === "receiver" ? "process" : syntax.lifetime;
  const grows = (type: Type): boolean =>
    type.kind === "list"
      ? !type.view && !type.container
      : type.kind === "map" || isPrimitive(type, "bytes", "json");
  const isKept = isText(required(returns)) || ["struct", "list"].includes(required(returns).kind);
  return isKept && !mentions(returns, grows) ? "process" : "call";
}

function effectOf(syntax: CallableSyntax, kind: Callable["kind"], returns?: Type): Callable["effect"] {
  // Each call gives handles of its own, so there is no reply to remember.
  if (syntax.effect === "pure" && (hasHandles(returns) || syntax.async)) return "reads";
  // Not knowing, assume the most: replaying a call that changed nothing costs only time.
  return syntax.effect ?? (syntax.const || kind === "constructor" ? "reads" : "mutates");
}

export class MemberBuilder {
  readonly iterators: Iterators;

  constructor(
    private readonly types: Types,
    private readonly surfaces: readonly Surface[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.iterators = new Iterators(surfaces);
  }

  fields(written: readonly FieldSyntax[] = []): Field[] {
    return written.map((field) => {
      const type = this.types.resolve(field.type, field["collected in"]);
      const usual =
        type.kind === "optional" && field.default?.text === "none" ? undefined : field.default?.text;
      if (usual !== undefined && type.kind === "optional")
        this.diagnostics.report(
          field.name.at,
          'A field with a default may be left out already. Remove "optional".',
        );
      return {
        ...declaration(field),
        type: usual === undefined ? type : { kind: "optional", element: required(type) },
        default: usual,
        count: field.count,
      };
    });
  }

  callables(written: readonly MemberSyntax[] = [], kind: Callable["kind"], owner?: Class): Callable[] {
    const scope = new Scope<Callable>(kind, this.diagnostics);
    const built = written
      .map((syntax) => ({ syntax, callable: this.callable(syntax, kind, owner) }))
      .filter(({ syntax, callable }) => scope.declare(syntax.name, callable));
    for (const { syntax, callable } of built) {
      callable.supersedes = (syntax.supersedes ?? []).flatMap((name) => scope.find(name) ?? []);
    }
    return scope.values();
  }

  private result({ returns, async = false, "collected in": container }: CallableSyntax): Type | undefined {
    if (!returns) return undefined;
    const item = container ? undefined : this.types.yielded(returns);
    return item ? this.iterators.of(item, async, returns.at) : this.types.resolve(returns, container);
  }

  private callable(syntax: MemberSyntax, kind: Callable["kind"], owner?: Class): Callable {
    const parameters = (syntax.parameters ?? []).map((parameter) => this.parameter(parameter));
    const declared = this.result(syntax);
    const constructs = kind === "constructor" && owner;
    if (constructs && syntax.returns)
      this.diagnostics.report(syntax.returns.at, 'A constructor returns its own class. Remove "returns".');
    const returns: Type | undefined = constructs ? { kind: "object", definition: owner } : declared;

    const builtin =
      owner?.holds !== undefined ||
      (!isInterface(owner) && HANDLE_ROLES.some((role) => role === syntax.role));
    const surfaces = [...(owner?.surfaces ?? this.surfaces)].filter((surface) => !builtin || surface === "c");
    const effect = effectOf(syntax, kind, returns);
    const statesEffect = Boolean(syntax.effect ?? syntax.const) || builtin || isInterface(owner);
    // How far such an iterator had got could not be brought back.
    const isIterationFinal = yieldOf(returns) && (syntax.async || effect !== "reads");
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
      effect,
      statesEffect,
      runsOnce: Boolean(isIterationFinal || (syntax.async && !statesEffect)),
      isAsync: Boolean(syntax.async) && !yieldOf(returns),
      accesses: syntax.accesses,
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
