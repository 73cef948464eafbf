/** A call as a member in C#: a constructor, a method, or one half of a property. */
import { formsOf, planOf } from "../../model/calls.ts";
import type { Callable, HandleType, Parameter, Type } from "../../model/model.ts";
import { isInterface, isNew, on, soleMethod, standsForToString } from "../../model/queries.ts";
import { oneParagraph } from "../words.ts";
import { type CSharpNames, isCancellable, parameterName } from "./naming.ts";
import { around, arrow, block, chained, documented, element, inner, listed } from "./source.ts";
import { CSharpTypes, isConstant } from "./types.ts";

/** The method that a delegate can stand for. `Func` has no more parameters than these. */
export function delegateMethod(type: Type): Callable | undefined {
  const method = soleMethod(type);
  return method && method.parameters.length <= 16 ? method : undefined;
}

/** One of a call's overloads. */
interface Overload {
  readonly callable: Callable;
  /** It takes a delegate for each interface that can be one. */
  readonly takesDelegates?: boolean;
}

export class Members {
  private readonly types: CSharpTypes;

  constructor(private readonly names: CSharpNames) {
    this.types = new CSharpTypes(names);
  }

  /** The members for a class's calls, or for the functions. */
  of(callables: readonly Callable[]): string[][] {
    const own = on("csharp", callables);
    const setters = new Map(
      own.filter(({ accesses }) => accesses?.how === "set").map((each) => [each.accesses?.property, each]),
    );
    return own.flatMap((callable) => {
      const { accesses, parameters } = callable;
      if (accesses)
        return accesses.how === "get" ? [this.property(callable, setters.get(accesses.property))] : [];
      const hasDelegates = parameters.some(({ type }) => delegateMethod(type));
      return formsOf(callable).flatMap((form) => [
        this.method({ callable: form }),
        ...(hasDelegates ? [this.method({ callable: form, takesDelegates: true })] : []),
      ]);
    });
  }

  comment(callable: Callable): string[] {
    const { parameters } = callable;
    const tag = (name: string, text: string): string[] =>
      element("param", text, ` name="${name.replace("@", "")}"`);
    const tags = [
      ...parameters.flatMap((each) =>
        tag(parameterName(callable, each), oneParagraph(each.doc) || `The ${each.name}.`),
      ),
      ...(isCancellable(callable) ? tag("cancellationToken", "Cancels the call.") : []),
    ];
    // The compiler wants all of them or none.
    return documented(callable, parameters.some(({ doc }) => doc) ? tags : []);
  }

  /** Programs have the defaults compiled in, and call the form of their own release. That has none here, or two would fit. */
  private parameter({ callable, takesDelegates }: Overload, parameter: Parameter): string {
    const [{ type, default: usual }, name] = [parameter, parameterName(callable, parameter)];
    const method = takesDelegates && delegateMethod(type);
    const text = method ? this.types.delegate(method) : this.types.text(type);
    if (usual === undefined || isInterface(callable.owner)) return `${text} ${name}`;
    const value = isConstant(type) ? this.types.literal(type, usual) : "null";
    return `${text}${isConstant(type) ? "" : "?"} ${name}${callable.omitted ? "" : ` = ${value}`}`;
  }

  /** A field of an interface, and whether it has an optional method, are properties. */
  signature(start: string, overload: Overload, qualifier = ""): string[] {
    const { callable } = overload;
    const { owner, parameters, reads, omitted } = callable;
    const name =
      owner && isNew(callable, "csharp")
        ? this.names.type(owner)
        : `${this.types.result(callable)} ${qualifier}${this.names.callable(callable)}`;
    const taken = parameters.map((each) => this.parameter(overload, each));
    if (isCancellable(callable))
      taken.push(`CancellationToken cancellationToken${omitted ? "" : " = default"}`);
    return reads ? [start + name] : listed(`${start}${name}(`, taken, ")");
  }

  private argument({ callable, takesDelegates }: Overload, parameter: Parameter): string {
    const [{ type, default: usual }, name] = [parameter, parameterName(callable, parameter)];
    if (takesDelegates && type.kind === "interface" && delegateMethod(type))
      return `new ${this.names.adapter(type.definition)}(${name})`;
    const isNullable = usual !== undefined && !isConstant(type) && !isInterface(callable.owner);
    return isNullable ? `${name} ?? ${this.types.literal(type, usual)}` : name;
  }

  private holderOf({ kind, definition }: HandleType): string {
    return kind === "interface" ? this.names.proxy(definition) : this.names.type(definition);
  }

  /** The expression that makes the call. */
  call(overload: Overload): string[] {
    const { callable } = overload;
    const { receiver, outcome } = planOf(callable);
    const ending = (last: string): string[] =>
      chained(
        `new NativeCall(WireOperations.${this.names.operation(callable)}${receiver ? ", handle" : ""})`,
        [
          ...callable.parameters.map(
            (each) => `.Put(${this.types.wire(each.type)}, ${this.argument(overload, each)})`,
          ),
          last,
        ],
      );
    if (outcome.kind !== "object") {
      const wire = outcome.kind === "value" ? [this.types.wire(outcome.type)] : [];
      return ending(
        callable.isAsync
          ? `.FinishAsync(${[...wire, "cancellationToken"].join(", ")})`
          : `.Finish(${wire.join("")})`,
      );
    }
    const { yields, methods } = outcome.type.definition;
    if (yields) {
      const rest = [`WireOperations.${this.names.operation(methods[0])}`, this.types.wire(yields.item)];
      return [
        `NativeItems.Enumerate${yields.isAsync ? "Async" : ""}(`,
        ...inner(around("() => ", ending(".Make()"), ",")),
        `    ${[...rest, ...(yields.isAsync ? ["cancellationToken"] : [])].join(", ")})`,
      ];
    }
    const holder = this.holderOf(outcome.type);
    if (callable.isAsync)
      return ending(
        `.MakeAsync<${this.types.text(outcome.type)}>(handle => new ${holder}(handle), cancellationToken)`,
      );
    const made = ending(`.Make(${outcome.isLent ? "handle" : ""})`);
    return around(
      isNew(callable, "csharp") ? "handle = " : `new ${holder}(`,
      made,
      isNew(callable, "csharp") ? "" : ")",
    );
  }

  private method(overload: Overload): string[] {
    const { callable } = overload;
    const isStatic = callable.kind !== "method" && !isNew(callable, "csharp");
    const isOverride = standsForToString(callable) && callable.parameters.length === 0;
    const modifiers = `public ${isStatic ? "static " : isOverride ? "override " : ""}`;
    return [...this.comment(callable), ...arrow(this.signature(modifiers, overload), this.call(overload))];
  }

  private property(getter: Callable, setter: Callable | undefined): string[] {
    const head = `public ${this.types.result(getter)} ${this.names.callable(getter)}`;
    const value = this.call({ callable: getter });
    return [
      ...documented(getter),
      ...(setter
        ? block(head, [...arrow("get", value), ...arrow("set", this.call({ callable: setter }))])
        : arrow(head, value)),
    ];
  }
}
