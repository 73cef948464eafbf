/** Rust's classes, traits and functions. */
import { formsOn, type Outcome, planOf } from "../../model/calls.ts";
import type { Callable, Class, Interface, Model, Parameter } from "../../model/model.ts";
import { isInterface, isText, membersOf, on, soleMethod } from "../../model/queries.ts";
import { parameterNotes, spaced } from "../words.ts";
import { callableName, operationName, parameterName, type TypeNames } from "./naming.ts";
import {
  block,
  comment,
  docLines,
  functionLines,
  macroLines,
  parameterType,
  passing,
  typeText,
  UNFORMATTED,
} from "./types.ts";

/** A list of strings may be of any kind of string, but in a trait, which must be usable as `dyn`. */
function isStrings({ type }: Parameter, { owner }: Callable): boolean {
  return type.kind === "list" && isText(type.element) && !isInterface(owner);
}

export class Api {
  constructor(
    private readonly model: Model,
    private readonly names: TypeNames,
  ) {}

  get blocks(): string[][] {
    const { classes, interfaces, functions } = this.model;
    return [
      ...on("rust", classes).flatMap((owner) => this.classBlocks(owner)),
      ...on("rust", interfaces).flatMap((owner) => this.interfaceBlocks(owner)),
      ...formsOn("rust", functions).map((each) =>
        this.documented(each, this.definition(each, "pub fn", this.callLines(each))),
      ),
    ];
  }

  private documented(callable: Callable, lines: readonly string[]): string[] {
    return [
      ...docLines(callable, ...parameterNotes(callable, (each) => `\`${parameterName(callable, each)}\``)),
      ...lines,
    ];
  }

  private definition(callable: Callable, keyword: string, body?: readonly string[]): string[] {
    const { kind, owner, parameters, returns } = callable;
    const taken = parameters.map(
      (each) =>
        `${parameterName(callable, each)}: ${isStrings(each, callable) ? "&[impl AsRef<str>]" : parameterType(each.type, this.names)}`,
    );
    const result = kind === "constructor" ? "Self" : returns ? typeText(returns, this.names) : "()";
    return functionLines(
      `${keyword} ${callableName(callable, this.model)}`,
      [...(kind === "method" ? ["&self"] : []), ...taken],
      `${callable.isAsync ? "task::Task" : "Result"}<${result}>`,
      owner ? 1 : 0,
      body,
    );
  }

  private callLines(callable: Callable): string[] {
    const { receiver, outcome } = planOf(callable);
    const puts = callable.parameters.map((each) => {
      const isReference = each.type.kind !== "optional" && passing(each.type) !== "value";
      return `call.${isStrings(each, callable) ? "put_strings" : "put"}(${isReference ? "" : "&"}${parameterName(callable, each)});`;
    });
    if (receiver) puts.unshift("call.put(&self.0);");
    return [
      `let ${puts.length > 0 ? "mut " : ""}call = bridge::Call::new(operations::${operationName(callable)});`,
      ...puts,
      this.ending(callable, outcome),
    ];
  }

  private ending({ kind, isAsync }: Callable, outcome: Outcome): string {
    if (outcome.kind !== "object") return isAsync ? "call.start(bridge::Started::finish)" : "call.finish()";
    const { type, isLent } = outcome;
    const own =
      type.kind === "interface" ? this.names.proxy(type.definition) : this.names.type(type.definition);
    const wrapper =
      type.kind === "interface" || type.definition.yields
        ? `${own}::wrap`
        : kind === "constructor"
          ? "Self"
          : own;
    return isAsync
      ? `call.start(|started| started.make().map(${wrapper}))`
      : `call.${isLent ? "lend(&self.0)" : "make()"}.map(${wrapper})`;
  }

  /** Its struct is private: callers get the runtime's type, which asks it for each batch. */
  private iteratorBlocks(owner: Class): string[][] {
    const [type, [next]] = [this.names.type(owner), owner.methods];
    const items = typeText({ kind: "object", definition: owner }, this.names);
    const wrap = functionLines("fn wrap", ["handle: bridge::Handle"], items, 1, [
      "let source = Self(handle);",
      `${items.replace(/<.*/, "")}::new(move || source.next_batch())`,
    ]);
    return [
      [`struct ${type}(bridge::Handle);`],
      block(`impl ${type}`, spaced([wrap, this.definition(next, "fn", this.callLines(next))])),
    ];
  }

  /** For a trait with one method: any closure with its signature implements it. */
  private closureLines(definition: Interface): string[] {
    const method = soleMethod({ kind: "interface", definition });
    if (!method) return [];
    const taken = method.parameters.map(({ type }) => parameterType(type, this.names)).join(", ");
    const bound = `Fn(${taken}) -> Result<${method.returns ? typeText(method.returns, this.names) : "()"}> + Send + Sync`;
    const call = `self(${method.parameters.map((each) => parameterName(method, each)).join(", ")})`;
    return [
      UNFORMATTED,
      ...block(
        `impl<Function_: ${bound}> ${this.names.type(definition)} for Function_`,
        this.definition(method, "fn", [call]),
      ),
    ];
  }

  private classBlocks(owner: Class): string[][] {
    if (owner.yields) return this.iteratorBlocks(owner);
    const type = this.names.type(owner);
    const members = formsOn("rust", membersOf(owner));
    const display = members.find(({ role }) => role === "display");
    const clone = members.find(({ role }) => role === "clone");
    const copying = clone
      ? `A clone is a copy. It panics if the engine cannot be reached, which \`${callableName(clone, this.model)}\` does not.`
      : "A clone is one more reference to the same object, which is freed with the last.";
    return [
      [
        ...docLines(owner, copying),
        `#[derive(${clone ? "" : "Clone, "}Debug)]`,
        `pub struct ${type}(bridge::Handle);`,
      ],
      members.length > 0
        ? block(
            `impl ${type}`,
            spaced(
              members.map((each) =>
                this.documented(each, this.definition(each, "pub fn", this.callLines(each))),
              ),
            ),
          )
        : [],
      clone
        ? block(
            `impl Clone for ${type}`,
            block("fn clone(&self) -> Self", [
              `self.${callableName(clone, this.model)}().expect("the engine could not copy an object")`,
            ]),
          )
        : [],
      macroLines("object", type),
      display ? macroLines("display", `${type}: ${callableName(display, this.model)}`) : [],
    ];
  }

  /** An optional method has a body, and its `has_` says that it is not there. */
  private traitLines(method: Callable): string[] {
    const { reads, role, parameters, name } = method;
    const absent = [
      ...parameters.map((each) => `let _ = ${parameterName(method, each)};`),
      `Err(bridge::absent("${name}"))`,
    ];
    return this.documented(
      method,
      this.definition(
        method,
        "fn",
        reads && "presenceOf" in reads ? ["Ok(false)"] : role === "optional" ? absent : undefined,
      ),
    );
  }

  private answerLines(method: Callable): string[] {
    const { parameters, returns } = method;
    const names = parameters.map((each) => parameterName(method, each));
    const taken = parameters.flatMap(({ type }, index) => {
      const [name, how] = [names[index], passing(type)];
      const lent =
        type.kind === "optional" ? `${name}.${how === "slice" ? "as_deref" : "as_ref"}()` : `&${name}`;
      return [
        `let ${name}: ${typeText(type, this.names)} = arguments.take()?;`,
        ...(how === "value" ? [] : [`let ${name} = ${lent};`]),
      ];
    });
    const run = `target.${callableName(method, this.model)}(${names.join(", ")})?`;
    return block(`operations::${operationName(method)} =>`, [
      ...taken,
      returns ? `result.put(&${run});` : `${run};`,
    ]);
  }

  private interfaceBlocks(owner: Interface): string[][] {
    const [type, proxy] = [this.names.type(owner), this.names.proxy(owner)];
    const handle = (value: string): string[] =>
      functionLines("fn __handle", ["&self"], "Option<&bridge::Handle>", 1, [value]);
    const arms = [
      ...owner.methods.flatMap((each) => this.answerLines(each)),
      "_ => return Err(bridge::absent(name)),",
    ];
    const parameters = [
      `target: &(dyn ${type} + 'static)`,
      "name: &str",
      "arguments: &mut wire::Reader",
      "result: &mut wire::Writer",
    ];
    return [
      [
        ...docLines(owner),
        ...block(
          `pub trait ${type}: Send + Sync`,
          spaced([
            ...owner.methods.map((each) => this.traitLines(each)),
            ["#[doc(hidden)]", ...handle("None")],
          ]),
        ),
      ],
      this.closureLines(owner),
      [...comment(`A \`${type}\` that came from the engine.`), `struct ${proxy}(bridge::Handle);`],
      block(
        `impl ${type} for ${proxy}`,
        spaced([
          ...owner.methods.map((each) => this.definition(each, "fn", this.callLines(each))),
          handle("Some(&self.0)"),
        ]),
      ),
      block(`impl ${proxy}`, [
        UNFORMATTED,
        "#[allow(unused_variables, unreachable_code, clippy::match_single_binding)]",
        ...functionLines("fn answer", parameters, "Result<()>", 1, [...block("match name", arms), "Ok(())"]),
      ]),
      macroLines("interface", `${type}, "${owner.name}", ${proxy}`),
    ];
  }
}
