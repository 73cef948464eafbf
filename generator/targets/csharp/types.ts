/** C#'s spelling of the model's types and values, and the runtime's `Wire` for each type. */
import { decimal, enumValueNamed } from "../../model/literals.ts";
import type { Callable, Declaration, Field, Primitive, Type } from "../../model/model.ts";
import { filledType, isPrimitive, isText } from "../../model/queries.ts";
import { asciiLiteral, pascalCase } from "../words.ts";
import { type CSharpNames, member } from "./naming.ts";

type Spelling = readonly [type: string, wire: string];

const TEXT: Spelling = ["string", "String"];
const OFFSET: Spelling = ["int", "Offset"];
const VALUE_TYPES: Partial<Record<Primitive, Spelling>> = {
  bool: ["bool", "Bool"],
  int: ["int", "Int"],
  "unsigned int": ["uint", "Unsigned"],
  int64: ["long", "Int64"],
  uint64: ["ulong", "UInt64"],
  double: ["double", "Double"],
  offset: OFFSET,
  length: OFFSET,
};
const PRIMITIVES: Partial<Record<Primitive, Spelling>> = {
  ...VALUE_TYPES,
  bytes: ["byte[]", "Bytes"],
  json: ["JsonNode?", "Json"],
  setting: ["Setting", "Setting"],
  options: ["Options", "Options"],
};

function isValueType(type: Type): boolean {
  return type.kind === "enum" || (type.kind === "primitive" && type.name in VALUE_TYPES);
}

/** Whether its values can be default arguments. For any other, null stands for the default. */
export function isConstant(type: Type): boolean {
  return isValueType(type) || isText(type) || type.kind === "optional";
}

/** Its field in `WireTypes`. */
export function wireField({ name }: Declaration): string {
  return `For${pascalCase(name)}`;
}

export class CSharpTypes {
  /** `hidden` has the names of the nested types that are in scope. */
  constructor(
    readonly names: CSharpNames,
    private readonly hidden: readonly string[] = [],
  ) {}

  private named(type: string): string {
    return this.hidden.includes(type) ? this.names.qualified(type) : type;
  }

  text(type: Type): string {
    switch (type.kind) {
      case "primitive":
        return this.named((PRIMITIVES[type.name] ?? TEXT)[0]);
      case "optional":
        return this.text(type.element).replace(/\??$/, "?");
      case "list":
        return `IReadOnlyList<${this.text(type.element)}>`;
      case "map":
        return `IReadOnlyDictionary<string, ${this.text(type.element)}>`;
      default: {
        const yields = type.kind === "object" && type.definition.yields;
        return yields
          ? `I${yields.isAsync ? "Async" : ""}Enumerable<${this.text(yields.item)}>`
          : this.named(this.names.type(type.definition));
      }
    }
  }

  result({ returns, isAsync }: Callable): string {
    if (!returns) return isAsync ? "Task" : "void";
    return isAsync ? `Task<${this.text(returns)}>` : this.text(returns);
  }

  /** The `Func` or `Action` with a method's signature. */
  delegate({ parameters, returns }: Callable): string {
    const types = [...parameters.map(({ type }) => type), ...(returns ? [returns] : [])];
    return (
      (returns ? "Func" : "Action") +
      (types.length > 0 ? `<${types.map((each) => this.text(each)).join(", ")}>` : "")
    );
  }

  wire(type: Type): string {
    if (type.kind === "primitive") return `Wire.${(PRIMITIVES[type.name] ?? TEXT)[1]}`;
    if (!("element" in type)) return `WireTypes.${wireField(type.definition)}`;
    const maker = type.kind === "optional" && isValueType(type.element) ? "Nullable" : pascalCase(type.kind);
    return `Wire.${maker}(${this.wire(type.element)})`;
  }

  fieldWire(field: Field): string {
    const type = filledType(field);
    return field.default === undefined
      ? this.wire(type)
      : `Wire.Defaulted(${this.wire(type)}, ${this.literal(type, field.default)})`;
  }

  literal(type: Type, value: string): string {
    if (type.kind === "optional") return "null";
    if (type.kind === "list") return "[]";
    if (type.kind === "map") return `new Dictionary<string, ${this.text(type.element)}>()`;
    if (type.kind === "enum")
      return `${this.names.inExpression(type.definition)}.${member(enumValueNamed(type.definition, value))}`;
    if (!isConstant(type)) return "new()";
    if (isText(type)) return asciiLiteral(value);
    if (isPrimitive(type, "offset", "length")) return String(Math.min(Number(value), 2 ** 31 - 1));
    const suffix = isPrimitive(type, "unsigned int", "uint64") ? "u" : "";
    return isPrimitive(type, "double") ? decimal(value) : value + suffix;
  }
}
