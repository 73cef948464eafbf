/** The classes `WireTypes`, which says how each of the spec's own types is written and read, and `WireOperations`. */
import { planOf } from "../../model/calls.ts";
import type { Declaration, Field, Interface, Model, Struct } from "../../model/model.ts";
import { callablesOf, casesOf, hasEvents, on } from "../../model/queries.ts";
import { pascalCase, spaced } from "../words.ts";
import { type CSharpNames, fieldName } from "./naming.ts";
import { around, block, chained, element, inner, listed, type Unit } from "./source.ts";
import { CSharpTypes, wireField } from "./types.ts";

const FORWARD_USES =
  "#pragma warning disable CS8604 // A lambda may use a later field, since it runs when all are set.";

class WireTypes {
  private readonly types: CSharpTypes;

  constructor(private readonly names: CSharpNames) {
    this.types = new CSharpTypes(names);
  }

  /** Each of `args` is the lines of one argument. */
  field(definition: Declaration, maker: string, args: readonly string[][]): string[] {
    const type = this.names.type(definition);
    const start = `public static readonly Wire<${type}> ${wireField(definition)} = Wire.${maker}<${type}>(`;
    if (args.every(({ length }) => length === 1)) return listed(start, args.flat(), ");");
    return [
      start,
      ...inner(args.flatMap((each, index) => around("", each, index < args.length - 1 ? "," : ");"))),
    ];
  }

  private take(field: Field): string {
    return `reader.Take(${this.types.fieldWire(field)})`;
  }

  /** `arms` has what makes each case. */
  private choice(head: string, type: string, arms: readonly string[], end?: string): string[] {
    return block(
      head,
      [...arms.map((arm, index) => `${index} => ${arm},`), `_ => throw WireReader.Unknown("${type}"),`],
      end,
    );
  }

  private variant(struct: Struct): string[][] {
    const [type, cases] = [this.names.type(struct), casesOf(struct)];
    const own = cases.map((each) => `${type}.${this.names.case(struct, each)}`);
    const writes = cases.map(({ fields }, index) => {
      const puts = fields.map((each) => `.Put(${this.types.wire(each.type)}, case${index}.Value)`).join("");
      return `if (value is ${own[index]}${puts && ` case${index}`}) writer.Put(Wire.Int, ${index})${puts};`;
    });
    const arms = cases.map(
      ({ fields }, index) => `new ${own[index]}(${fields.map((each) => this.take(each)).join("")})`,
    );
    return [
      block("(writer, value) =>", writes),
      this.choice("reader => reader.Take(Wire.Int) switch", type, arms),
    ];
  }

  /** The wire has the fields of every kind of event, and each record keeps its own. */
  private events(struct: Struct): string[] {
    const local = ({ name }: Field): string => `the${pascalCase(name)}`;
    const arms = casesOf(struct).map((each) => {
      const type = this.names.case(struct, each);
      const given = each.fields.map((field) => `${fieldName(type, field)} = ${local(field)}`).join(", ");
      return `new ${type}${given ? ` { ${given} }` : "()"}`;
    });
    return block("reader =>", [
      "var kind = reader.Take(Wire.Int);",
      ...struct.fields.slice(1).map((field) => `var ${local(field)} = ${this.take(field)};`),
      ...this.choice("return kind switch", this.names.type(struct), arms, "};"),
    ]);
  }

  struct(struct: Struct): string[] {
    if (struct.events) return this.field(struct, "Record", [this.events(struct)]);
    const [type, { fields }] = [this.names.type(struct), struct];
    const puts = fields.map((each) => `.Put(${this.types.fieldWire(each)}, value.${fieldName(type, each)})`);
    const [writer, reader] = struct.cases
      ? this.variant(struct)
      : [
          fields.length > 0 ? chained("(writer, value) => writer", puts) : ["(_, _) => { }"],
          block(
            "reader => new()",
            fields.map((each) => `${fieldName(type, each)} = ${this.take(each)},`),
          ),
        ];
    return this.field(
      struct,
      "Record",
      hasEvents({ kind: "struct", definition: struct }) ? [reader] : [writer, reader],
    );
  }

  interface(owner: Interface): string[] {
    const proxy = this.names.proxy(owner);
    return this.field(owner, "Object", [
      [
        `value => value is ${proxy} proxy`,
        "    ? proxy.handle",
        `    : new NativeCallback("${owner.name}", value, (method, reader, writer) => Answer${pascalCase(owner.name)}(value, method, reader, writer))`,
      ],
      [`handle => new ${proxy}(handle)`],
    ]);
  }

  dispatch(owner: Interface): string[] {
    const cases = owner.methods.flatMap((method) => {
      const { parameters, returns, reads } = method;
      const taken = parameters.map((each) => `reader.Take(${this.types.wire(each.type)})`);
      const target = `target.${this.names.callable(method)}`;
      const call = reads ? [target] : listed(`${target}(`, taken, ")");
      return [
        `case "${planOf(method).wireName}":`,
        ...inner([
          ...(returns
            ? around(`writer.Put(${this.types.wire(returns)}, `, call, ");")
            : around("", call, ";")),
          "break;",
        ]),
      ];
    });
    return block(
      `private static void Answer${pascalCase(owner.name)}(${this.names.type(owner)} target, string method, WireReader reader, WireWriter writer)`,
      block("switch (method)", [...cases, "default:", "    throw new NotSupportedException(method);"]),
    );
  }
}

export function wireUnits(model: Model, names: CSharpNames): Unit[] {
  const [wires, interfaces] = [new WireTypes(names), on("csharp", model.interfaces)];
  const classes = on("csharp", model.classes).filter(({ yields }) => !yields);
  const types = [
    on("csharp", model.enums).flatMap((each) => wires.field(each, "Choice", [])),
    classes.flatMap((each) =>
      wires.field(each, "Object", [["value => value.handle"], ["handle => new(handle)"]]),
    ),
    ...on("csharp", model.structs).map((each) => wires.struct(each)),
    ...interfaces.map((each) => wires.interface(each)),
    ...interfaces.map((each) => wires.dispatch(each)),
  ];
  const operations = on("csharp", callablesOf(model)).map(
    (each) =>
      `public static readonly NativeOperation ${names.operation(each)} = new("${planOf(each).wireName}");`,
  );
  const unit = (name: string, about: string, lines: readonly string[]): Unit => ({
    name,
    lines: [...element("summary", about), ...block(`internal static class ${name}`, lines)],
  });
  return [
    unit(
      "WireTypes",
      "How each of the spec's own types is written and read.",
      spaced([[FORWARD_USES], ...types]),
    ),
    unit("WireOperations", "The library's calls.", operations),
  ];
}
