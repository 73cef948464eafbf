/** Java's spelling of the model's types and values, and the runtime's `Wire` for each type. */
import { decimal, enumValueNamed } from "../../model/literals.ts";
import type { Declaration, Field, Primitive, Type } from "../../model/model.ts";
import { filledType, isPrimitive, isText } from "../../model/queries.ts";
import { asciiLiteral, snakeCase } from "../words.ts";
import { constantName, type JavaNames, JDK_TYPES } from "./naming.ts";

type Spelling = readonly [plain: string, boxed: string, wire: string];

const TEXT: Spelling = ["String", "String", "Wire.STRING"];
const LONG: Spelling = ["long", "Long", "Wire.LONG"];
const OFFSET: Spelling = ["int", "Integer", "Wire.OFFSET"];
const PRIMITIVES: Partial<Record<Primitive, Spelling>> = {
  bool: ["boolean", "Boolean", "Wire.BOOL"],
  int: ["int", "Integer", "Wire.INT"],
  "unsigned int": ["long", "Long", "Wire.UNSIGNED"],
  int64: LONG,
  uint64: LONG,
  double: ["double", "Double", "Wire.DOUBLE"],
  offset: OFFSET,
  length: OFFSET,
  bytes: ["byte[]", "byte[]", "Wire.BYTES"],
  setting: ["Setting", "Setting", "Wire.SETTING"],
  options: ["Options", "Options", "Options.WIRE"],
};

/** Its constant in `WireTypes`. */
export function wireConstant({ name }: Declaration): string {
  return snakeCase(name).toUpperCase();
}

export class JavaTypes {
  /** `hidden` has the names of the nested classes that are in scope. */
  constructor(
    readonly names: JavaNames,
    private readonly hidden: readonly string[] = [],
  ) {}

  /** A top-level class, with its package if a nested one hides it. */
  named(type: string): string {
    return this.hidden.includes(type) ? `${JDK_TYPES.get(type) ?? this.names.package}.${type}` : type;
  }

  /** Within another type, and as a parameter or a field, an optional value may be null. */
  text(type: Type, isBoxed = false): string {
    switch (type.kind) {
      case "primitive":
        return this.named((PRIMITIVES[type.name] ?? TEXT)[Number(isBoxed)]);
      case "optional":
        return this.text(type.element, true);
      case "list":
        return `${this.named("List")}<${this.text(type.element, true)}>`;
      case "map":
        return `${this.named("Map")}<${this.named("String")}, ${this.text(type.element, true)}>`;
      default: {
        const yields = type.kind === "object" && type.definition.yields;
        return yields
          ? `${yields.isAsync ? "Async" : ""}Items<${this.text(yields.item, true)}>`
          : this.named(this.names.type(type.definition));
      }
    }
  }

  result(type: Type | undefined, isBoxed = false): string {
    if (!type) return isBoxed ? "Void" : "void";
    return type.kind === "optional" ? `Optional<${this.text(type)}>` : this.text(type, isBoxed);
  }

  wire(type: Type): string {
    if (type.kind === "primitive") return (PRIMITIVES[type.name] ?? TEXT)[2];
    return "element" in type
      ? `Wire.${type.kind}(${this.wire(type.element)})`
      : `WireTypes.${wireConstant(type.definition)}`;
  }

  resultWire(type: Type): string {
    return type.kind === "optional" ? `Wire.maybe(${this.wire(type.element)})` : this.wire(type);
  }

  fieldWire(field: Field): string {
    return field.default === undefined
      ? this.wire(field.type)
      : `Wire.defaulted(${this.wire(filledType(field))}, ${this.usual(field)})`;
  }

  /** What a field is when it is left out. */
  usual(field: Field): string {
    return this.literal(filledType(field), field.default ?? "none");
  }

  literal(type: Type, value: string): string {
    if (type.kind === "optional") return "null";
    if (type.kind === "list" || type.kind === "map") return `${type.kind === "list" ? "List" : "Map"}.of()`;
    if (type.kind === "enum")
      return `${this.text(type)}.${constantName(enumValueNamed(type.definition, value))}`;
    if (type.kind !== "primitive" || type.name === "options") return `new ${this.text(type)}()`;
    if (isText(type)) return asciiLiteral(value);
    if (isPrimitive(type, "double")) return decimal(value);
    if (isPrimitive(type, "offset", "length")) return String(Math.min(Number(value), 2 ** 31 - 1));
    if (this.text(type) !== "long") return value;
    return BigInt(value) >= 2n ** 63n ? `0x${BigInt(value).toString(16)}L` : `${value}L`;
  }
}

/** What a reader could not tell from the Java type. */
export function noteOn(type: Type): string {
  if (type.kind === "optional") return `It may be null. ${noteOn(type.element)}`;
  if (isPrimitive(type, "uint64")) return "It is unsigned.";
  return isPrimitive(type, "json") ? "It is JSON text." : "";
}
