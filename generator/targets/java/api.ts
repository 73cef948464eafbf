/** Java's classes and interfaces, and the class of the functions and constants. */
import { planOf } from "../../model/calls.ts";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Constant, HandleType, Interface, Model, Type } from "../../model/model.ts";
import {
  isNew,
  membersOf,
  methodInRole,
  on,
  required,
  soleMethod,
  standsForToString,
} from "../../model/queries.ts";
import { oneParagraph, spaced } from "../words.ts";
import { constantName, type JavaNames, parameterName } from "./naming.ts";
import { block, chained, documented, javadoc, listed, parameterTag, type Tag, type Unit } from "./source.ts";
import { JavaTypes, noteOn } from "./types.ts";

/** Javadoc wants a text for every result, and a spec has none. Often the call's own text begins with one. */
function resultText({ doc }: Callable, returns: Type): string {
  const given = required(returns);
  const [opening] = /^(?:Whether|An?|The|Every|What|How) .*?(?=[.:,] |\.?$)/.exec(oneParagraph(doc)) ?? [];
  const noun = "definition" in given ? given.definition.name : given.kind === "list" ? "items" : "result";
  return `${opening ?? `The ${noun}${given === returns ? "" : ", if there is one"}`}. ${noteOn(given)}`;
}

export class Api {
  private readonly types: JavaTypes;

  constructor(
    private readonly model: Model,
    private readonly names: JavaNames,
  ) {
    this.types = new JavaTypes(names);
  }

  get units(): Unit[] {
    const { classes, interfaces } = this.model;
    return [
      ...on("java", classes).flatMap((owner) => (owner.yields ? [] : this.classUnit(owner))),
      ...on("java", interfaces).flatMap((owner) => [this.interfaceUnit(owner), this.proxyUnit(owner)]),
      ...this.libraryUnits(),
    ];
  }

  private comment(callable: Callable, count = callable.parameters.length, isInherited = false): string[] {
    const { parameters, returns, isAsync } = callable;
    const tags: Tag[] = parameters
      .slice(0, count)
      .map((each) => parameterTag(parameterName(callable, each), each, noteOn(each.type)));
    if (isAsync) tags.push(["return", "A future. Cancelling it cancels the call."]);
    else if (returns && !isNew(callable, "java")) tags.push(["return", resultText(callable, returns)]);
    return [...documented(callable, tags), ...(isInherited ? ["@Override"] : [])];
  }

  private signature(modifiers: string, callable: Callable, count = callable.parameters.length): string[] {
    const { owner, parameters, returns, isAsync } = callable;
    const result = isAsync
      ? `CompletableFuture<${this.types.result(returns, true)}>`
      : this.types.result(returns);
    const name =
      owner && isNew(callable, "java")
        ? this.names.type(owner)
        : `${result} ${this.names.callable(callable)}`;
    const taken = parameters
      .slice(0, count)
      .map((each) => `${this.types.text(each.type)} ${parameterName(callable, each)}`);
    return listed(`${modifiers}${name}(`, taken, ")");
  }

  private holderOf({ kind, definition }: HandleType): string {
    return kind === "interface" ? this.names.proxy(definition) : this.names.type(definition);
  }

  private body(callable: Callable): string[] {
    const { wireName, receiver, outcome } = planOf(callable);
    const call = `new NativeCall("${wireName}"${receiver ? ", handle" : ""})`;
    const puts = callable.parameters.map(
      (each) => `.put(${this.types.wire(each.type)}, ${parameterName(callable, each)})`,
    );
    const verb = callable.isAsync ? "start" : "finish";
    if (outcome.kind !== "object") {
      const wire = outcome.kind === "value" ? this.types.resultWire(outcome.type) : "";
      return chained(`${wire || callable.isAsync ? "return " : ""}${call}`, [...puts, `.${verb}(${wire})`]);
    }
    if (callable.isAsync)
      return chained(`return ${call}`, [...puts, `.startMaking(${this.holderOf(outcome.type)}::new)`]);
    const made = [...puts, outcome.isLent ? ".borrow(handle)" : ".make()"];
    const { yields, methods } = outcome.type.definition;
    if (!yields)
      return chained(
        `${isNew(callable, "java") ? "this" : `return new ${this.holderOf(outcome.type)}`}(${call}`,
        made,
        ");",
      );
    return [
      ...chained(`NativeHandle made = ${call}`, made),
      ...listed(
        `return new ${yields.isAsync ? "Async" : ""}Items<>(`,
        ["made", `"${planOf(methods[0]).wireName}"`, this.types.wire(yields.item)],
        ");",
      ),
    ];
  }

  /** Java has no default arguments, so each that may be left out gives one more overload. */
  private overloads(callable: Callable): string[][] {
    const { kind, parameters, returns, isAsync } = callable;
    const modifiers = kind === "method" || isNew(callable, "java") ? "public " : "public static ";
    const start = isNew(callable, "java")
      ? "this"
      : `${returns || isAsync ? "return " : ""}${this.names.callable(callable)}`;
    const overload = (count: number, body: readonly string[]): string[] => [
      ...this.comment(
        callable,
        count,
        count === 0 && (callable.role === "clone" || standsForToString(callable)),
      ),
      ...block(this.signature(modifiers, callable, count), body),
    ];
    const argumentsWith = (count: number): string[] =>
      parameters.map((each, index) =>
        index < count ? parameterName(callable, each) : this.types.literal(each.type, each.default ?? ""),
      );
    return [
      ...parameters.flatMap((each, count) =>
        each.default === undefined ? [] : [overload(count, listed(`${start}(`, argumentsWith(count), ");"))],
      ),
      overload(parameters.length, this.body(callable)),
    ];
  }

  private eventLines(owner: Class): string[] {
    const [poll, { event }] = [methodInRole(owner, "poll", "java"), owner];
    const working = event?.events?.find(({ name }) => name === WORKING);
    if (!poll || !event || !working) return [];
    const type = this.names.type(event);
    return [
      ...javadoc("Does the current task, a step for each event that is asked for.", [
        ["return", "The events, up to the task's last."],
      ]),
      ...block(`public Iterable<${type}> ${this.names.idiom(owner, "events")}()`, [
        `return () -> Stream.generate(this::${this.names.callable(poll)})`,
        "    .takeWhile(Optional::isPresent)",
        "    .map(Optional::get)",
        `    .filter(event -> !(event instanceof ${type}.${this.names.case(event, working)}))`,
        "    .iterator();",
      ]),
    ];
  }

  /** What a class and a proxy share. */
  private holder(type: string, members: readonly string[][]): string[] {
    return spaced([
      ["final NativeHandle handle;"],
      block(`${type}(NativeHandle handle)`, ["this.handle = handle;"]),
      ...members,
      [
        ...javadoc("Frees it once no call is using it. Otherwise it is freed some time after its last use."),
        "@Override",
        ...block("public void close()", ["handle.close();"]),
      ],
    ]);
  }

  private classUnit(owner: Class): Unit {
    const [name, members] = [this.names.type(owner), on("java", membersOf(owner))];
    const [elements, display] = [
      methodInRole(owner, "elements", "java"),
      methodInRole(owner, "display", "java"),
    ];
    const item = elements?.returns?.kind === "list" && this.types.text(elements.returns.element, true);
    const interfaces = [
      "AutoCloseable",
      ...(methodInRole(owner, "clone", "java") ? ["Cloneable"] : []),
      ...(item ? [`Iterable<${item}>`] : []),
    ];
    const passing = (head: string, method: Callable, rest = ""): string[] => [
      "@Override",
      ...block(head, [`return ${this.names.callable(method)}()${rest};`]),
    ];
    const blocks = [
      ...members.flatMap((each) => this.overloads(each)),
      this.eventLines(owner),
      elements && item ? passing(`public Iterator<${item}> iterator()`, elements, ".iterator()") : [],
      display && !members.some(standsForToString) ? passing("public String toString()", display) : [],
    ];
    return {
      name,
      about: documented(owner),
      lines: block(
        `public final class ${name} implements ${interfaces.join(", ")}`,
        this.holder(name, blocks),
      ),
    };
  }

  /** What an implementation may leave out has a body. */
  private usualBody(method: Callable, type: string): string | undefined {
    const { reads, role, returns, name } = method;
    if (reads && "presenceOf" in reads)
      return `return NativeCallback.overrides(this, ${type}.class, "${this.names.callable(reads.presenceOf)}");`;
    if (reads && returns?.kind === "optional") return "return Optional.empty();";
    return role === "optional" ? `throw new UnsupportedOperationException("${name}");` : undefined;
  }

  private interfaceUnit(owner: Interface): Unit {
    const name = this.names.type(owner);
    const members = owner.methods.map((method) => {
      const body = this.usualBody(method, name);
      const head = this.signature(body ? "default " : "", method);
      return [
        ...this.comment(method),
        ...(body ? block(head, [body]) : [...head.slice(0, -1), `${head.at(-1)};`]),
      ];
    });
    const isFunction = soleMethod({ kind: "interface", definition: owner });
    return {
      name,
      about: [...documented(owner), ...(isFunction ? ["@FunctionalInterface"] : [])],
      lines: block(`public interface ${name}`, spaced(members)),
    };
  }

  private proxyUnit(owner: Interface): Unit {
    const [name, type] = [this.names.proxy(owner), this.names.type(owner)];
    const members = owner.methods.map((each) => [
      "@Override",
      ...block(this.signature("public ", each), this.body(each)),
    ]);
    return {
      name,
      about: javadoc(`A \`${type}\` that came from the engine.`),
      lines: block(`final class ${name} implements ${type}, AutoCloseable`, this.holder(name, members)),
    };
  }

  private constantLines(constant: Constant): string[] {
    const { type, value } = constant;
    return [
      ...documented(constant),
      `public static final ${this.types.text(type)} ${constantName(constant)} = ${this.types.literal(type, value)};`,
    ];
  }

  private libraryUnits(): Unit[] {
    const [functions, constants] = [on("java", this.model.functions), on("java", this.model.constants)];
    if (functions.length + constants.length === 0) return [];
    const name = this.names.library;
    const members = [
      ...constants.map((each) => this.constantLines(each)),
      [`private ${name}() {}`],
      ...functions.flatMap((each) => this.overloads(each)),
    ];
    return [
      {
        name,
        about: javadoc(`The functions and constants of ${this.model.library.name}.`),
        lines: block(`public final class ${name}`, spaced(members)),
      },
    ];
  }
}
