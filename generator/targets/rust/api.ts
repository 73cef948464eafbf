/** Rust's classes, traits and functions. */
import type { Callable, Class, Interface, Model, Parameter } from "../../model/model.ts";
import { isHandle, isInterface, isText, on } from "../../model/queries.ts";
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
      ...on("rust", functions).map((each) =>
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
      `Result<${result}>`,
      owner ? 1 : 0,
      body,
    );
  }

  private callLines(callable: Callable): string[] {
    const { kind, parameters, returns, owned } = callable;
    const puts = parameters.map((each) => {
      const isReference = each.type.kind !== "optional" && passing(each.type) !== "value";
      return `call.${isStrings(each, callable) ? "put_strings" : "put"}(${isReference ? "" : "&"}${parameterName(callable, each)});`;
    });
    if (kind === "method") puts.unshift("call.put(&self.0);");
    const wrapper = !isHandle(returns)
      ? ""
      : returns.kind === "interface"
        ? `${this.names.proxy(returns.definition)}::wrap`
        : kind === "constructor"
          ? "Self"
          : this.names.type(returns.definition);
    return [
      `let ${puts.length > 0 ? "mut " : ""}call = bridge::Call::new(operations::${operationName(callable)});`,
      ...puts,
      wrapper ? `call.${owned ? "make()" : "lend(&self.0)"}.map(${wrapper})` : "call.finish()",
    ];
  }

  private classBlocks(owner: Class): string[][] {
    const type = this.names.type(owner);
    const members = on("rust", [...owner.constructors, ...owner.methods]);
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
      [...comment(`A \`${type}\` that came from the engine.`), `struct ${proxy}(bridge::Handle);`],
      block(
        `impl ${type} for ${proxy}`,
        spaced([
          ...owner.methods.map((each) => this.definition(each, "fn", this.callLines(each))),
          handle("Some(&self.0)"),
        ]),
      ),
      block(`impl ${proxy}`, [
        "#[rustfmt::skip]",
        "#[allow(unused_variables, unreachable_code, clippy::match_single_binding)]",
        ...functionLines("fn answer", parameters, "Result<()>", 1, [...block("match name", arms), "Ok(())"]),
      ]),
      macroLines("interface", `${type}, "${owner.name}", ${proxy}`),
    ];
  }
}
