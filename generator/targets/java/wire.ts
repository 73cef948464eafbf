/** The class `WireTypes`, which says how each of the spec's own types is written and read. */
import { planOf } from "../../model/calls.ts";
import type { Declaration, Field, Interface, Model, Struct } from "../../model/model.ts";
import { casesOf, hasEvents, on } from "../../model/queries.ts";
import { indented, pascalCase, spaced } from "../words.ts";
import { fieldName, type JavaNames } from "./naming.ts";
import { block, chained, javadoc, listed, type Unit } from "./source.ts";
import { JavaTypes, wireConstant } from "./types.ts";

class WireTypes {
  private readonly types: JavaTypes;

  constructor(private readonly names: JavaNames) {
    this.types = new JavaTypes(names);
  }

  /** Each of `args` is the lines of one argument. */
  constant(definition: Declaration, maker: string, args: readonly string[][]): string[] {
    const start = `static final Wire<${this.names.type(definition)}> ${wireConstant(definition)} = Wire.${maker}(`;
    if (args.every(({ length }) => length === 1)) return listed(start, args.flat(), ");");
    const lines = args.flatMap((each, index) => [
      ...each.slice(0, -1),
      each.at(-1) + (index < args.length - 1 ? "," : ");"),
    ]);
    return [start, ...indented(lines, "    ")];
  }

  private take(field: Field): string {
    return `in.take(${this.types.fieldWire(field)})`;
  }

  private puts(fields: readonly Field[], value: string): string[] {
    return fields.map((each) => `.put(${this.types.fieldWire(each)}, ${value}.${fieldName(fields, each)}())`);
  }

  /** `arms` has what makes each case. */
  private choice(start: string, type: string, arms: readonly string[], end: string): string[] {
    return [
      `${start} {`,
      ...arms.map((arm, index) => `  case ${index} -> ${arm};`),
      `  default -> throw WireReader.unknown("${type}");`,
      `}${end}`,
    ];
  }

  private variant(struct: Struct): string[][] {
    const [type, cases] = [this.names.type(struct), casesOf(struct)];
    const own = cases.map((each) => `${type}.${this.names.case(struct, each)}`);
    const writes = cases.map(({ fields }, index) => {
      const test = `if (value instanceof ${own[index]}${fields.length > 0 ? " each" : ""})`;
      return `${test} out.put(Wire.INT, ${index})${this.puts(fields, "each").join("")};`;
    });
    const arms = cases.map(
      ({ fields }, index) => `new ${own[index]}(${fields.map((each) => this.take(each)).join("")})`,
    );
    return [block("(out, value) ->", writes), this.choice("in -> switch (in.takeInt())", type, arms, "")];
  }

  /** The wire has the fields of every kind of event, and each record keeps its own. */
  private events(struct: Struct): string[] {
    const [type, [, ...fields]] = [this.names.type(struct), struct.fields];
    const local = ({ name }: Field): string => `the${pascalCase(name)}`;
    const arms = casesOf(struct).map(
      (each) => `new ${type}.${this.names.case(struct, each)}(${each.fields.map(local).join(", ")})`,
    );
    return block("in ->", [
      "int kind = in.takeInt();",
      ...fields.map((field) => `var ${local(field)} = ${this.take(field)};`),
      ...this.choice("return switch (kind)", type, arms, ";"),
    ]);
  }

  struct(struct: Struct): string[] {
    if (struct.events) return this.constant(struct, "record", [this.events(struct)]);
    const { fields } = struct;
    const [writer, reader] = struct.cases
      ? this.variant(struct)
      : [
          fields.length > 0
            ? chained("(out, value) -> out", this.puts(fields, "value"), "")
            : ["(out, value) -> {}"],
          listed(
            `in -> new ${this.names.type(struct)}(`,
            fields.map((each) => this.take(each)),
            ")",
          ),
        ];
    return this.constant(
      struct,
      "record",
      hasEvents({ kind: "struct", definition: struct }) ? [reader] : [writer, reader],
    );
  }

  interface(owner: Interface): string[] {
    const proxy = this.names.proxy(owner);
    return this.constant(owner, "object", [
      [
        `value -> value instanceof ${proxy} proxy`,
        "    ? proxy.handle",
        `    : new NativeCallback<>("${owner.name}", value, WireTypes::answer${this.names.type(owner)})`,
      ],
      [`${proxy}::new`],
    ]);
  }

  dispatch(owner: Interface): string[] {
    const type = this.names.type(owner);
    const arms = owner.methods.flatMap((method) => {
      const { parameters, returns } = method;
      const call = `target.${this.names.callable(method)}(`;
      const taken = parameters.map((each) => `in.take(${this.types.wire(each.type)})`);
      return [
        `case "${planOf(method).wireName}" ->`,
        ...indented(
          returns
            ? listed(`out.put(${this.types.resultWire(returns)}, ${call}`, taken, "));")
            : listed(call, taken, ");"),
          "    ",
        ),
      ];
    });
    return block(
      `private static void answer${type}(${type} target, String method, WireReader in, WireWriter out)`,
      block("switch (method)", [...arms, "default -> throw new UnsupportedOperationException(method);"]),
    );
  }
}

export function wireUnit(model: Model, names: JavaNames): Unit {
  const [wires, interfaces] = [new WireTypes(names), on("java", model.interfaces)];
  const classes = on("java", model.classes).filter(({ yields }) => !yields);
  const members = [
    on("java", model.enums).flatMap((each) =>
      wires.constant(each, "choice", [[`${names.type(each)}.values()`]]),
    ),
    classes.flatMap((each) =>
      wires.constant(each, "object", [["value -> value.handle"], [`${names.type(each)}::new`]]),
    ),
    ...on("java", model.structs).map((each) => wires.struct(each)),
    ...interfaces.map((each) => wires.interface(each)),
    ["private WireTypes() {}"],
    ...interfaces.map((each) => wires.dispatch(each)),
  ];
  return {
    name: "WireTypes",
    about: javadoc("How each of the spec's own types is written and read."),
    lines: block("final class WireTypes", spaced(members)),
  };
}
