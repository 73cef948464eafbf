/** C++'s spelling of the model's types, and the conversions between them and C's. */
import type { Field, Library, Parameter, Primitive, Struct, Type } from "../../model/model.ts";
import {
  filledType,
  hasHandles,
  isBoxed,
  isPrimitive,
  isText,
  required,
  soleMethod,
} from "../../model/queries.ts";
import { plainType } from "../c/composites.ts";
import { compositeName, destructorName, typeName as cType } from "../c/naming.ts";
import { itemText, literal as cLiteral, typeText as cTypeText } from "../c/types.ts";
import { enumerator, parameterName, typeName } from "./naming.ts";

const SCALARS: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned int",
  int64: "std::int64_t",
  uint64: "std::uint64_t",
  offset: "unsigned int",
  length: "unsigned int",
  double: "double",
};

export function typeText(written: Type): string {
  const type = plainType(written);
  switch (type.kind) {
    case "primitive":
      return SCALARS[type.name] ?? (type.name === "setting" ? "Setting" : "std::string");
    case "optional":
      return `std::optional<${typeText(type.element)}>`;
    case "list":
      return `std::vector<${typeText(type.element)}>`;
    case "map":
      return `std::map<std::string, ${typeText(type.element)}>`;
    case "interface":
      return `std::shared_ptr<${typeName(type.definition)}>`;
    default:
      return typeName(type.definition);
  }
}

/** A struct cannot hold an optional of itself, nor a variant itself, so there it has a pointer. */
export function fieldType(field: Field, owner: Struct): string {
  const type = filledType(field);
  return isBoxed(type, owner) ? `std::shared_ptr<${typeText(required(type))}>` : typeText(type);
}

/** A default or a constant. */
export function literal(type: Type, value: string): string {
  if (type.kind === "optional") return "std::nullopt";
  if (type.kind === "enum") return `${typeName(type.definition)}::${enumerator(value)}`;
  if (type.kind !== "primitive" || type.name === "options") return "{}";
  return type.name === "bool" ? value : cLiteral(type, value);
}

/** With `takesFunction`, anything that can be called will do for an interface of one method. */
export function parameterText(parameter: Parameter, withDefault: boolean, takesFunction = false): string {
  const { type, default: usual } = parameter;
  const ending =
    parameterName(parameter) + (withDefault && usual !== undefined ? ` = ${literal(type, usual)}` : "");
  if (takesFunction && type.kind === "interface" && soleMethod(type))
    return `const detail::Given<${typeName(type.definition)}> &${ending}`;
  const isScalar = type.kind === "enum" || (type.kind === "primitive" && type.name in SCALARS);
  // An optional of its own would copy the object, and copying may mean cloning.
  const isReferred = type.kind === "optional" && hasHandles(type) && "definition" in type.element;
  const passed = isScalar
    ? `${typeText(type)} `
    : isPrimitive(type, "encoded string", "bytes")
      ? "std::string_view "
      : isReferred
        ? `detail::Maybe<${typeText(type.element)}> `
        : `${parameter.retained && type.kind === "object" ? "" : "const "}${typeText(type)} &`;
  return passed + ending;
}

/** The conversions of one library. Nested lambdas each get a name of their own for their item. */
export class Conversions {
  constructor(readonly library: Library) {}

  /** What C takes for a C++ value. It points into that value, and into `arena_`. */
  lowered(written: Type, value: string, depth = 0): string {
    const type = plainType(written);
    switch (type.kind) {
      case "optional":
        return `${value} ? ${this.loweredPresent(type.element, `(*${value})`, depth)} : nullptr`;
      case "enum":
        return `static_cast<${cType(type.definition, this.library)}>(${value})`;
      case "object":
        return `arena_.object(${value}.c_pointer())`;
      case "interface":
        return `detail::lower(${value}, arena_)`;
      case "struct":
        return type.definition.byValue
          ? `detail::lower(${value}, arena_)`
          : `arena_.keep(detail::lower(${value}, arena_))`;
      case "list":
      case "map":
        return `arena_.${type.kind}<${compositeName(type, this.library)}>(${value}, ${this.itemLowering(type.element, depth)})`;
      case "primitive":
        if (isPrimitive(type, "bytes")) return `arena_.bytes<${compositeName(type, this.library)}>(${value})`;
        if (isPrimitive(type, "setting")) return `detail::lower(${value}, arena_)`;
        return isText(type) || type.name === "json"
          ? `arena_.text(${value})`
          : type.name === "bool"
            ? `static_cast<int>(${value})`
            : value;
    }
  }

  /** The pointer that C has for an optional value that is there, and the value for such a pointer. */
  loweredPresent(type: Type, value: string, depth = 0): string {
    const present = this.lowered(type, value, depth);
    return cTypeText(type, this.library).endsWith("*") ? present : `arena_.keep(${present})`;
  }

  liftedPresent(type: Type, pointer: string, lent: string, depth = 0): string {
    return this.lifted(
      type,
      cTypeText(type, this.library).endsWith("*") ? pointer : `(*${pointer})`,
      lent,
      depth,
    );
  }

  /** The array for a list that is a whole parameter. */
  loweredArray(item: Type, value: string): string {
    return `arena_.array<${itemText(item, this.library)}>(${value}, ${this.itemLowering(item, 0)})`;
  }

  private itemLowering(type: Type, depth: number): string {
    const item = `item${depth || ""}`;
    const body =
      type.kind === "struct" ? `detail::lower(${item}, arena_)` : this.lowered(type, item, depth + 1);
    return `[&](const auto &${item}) { return ${body}; }`;
  }

  /** The C++ value for C's. `lent` is an expression: whether its objects are not yet the caller's own. */
  lifted(written: Type, value: string, lent = "false", depth = 0): string {
    const type = plainType(written);
    switch (type.kind) {
      case "optional":
        return `${value} ? ${typeText(type)}(${this.liftedPresent(type.element, value, lent, depth)}) : std::nullopt`;
      case "enum":
        return `static_cast<${typeName(type.definition)}>(${value})`;
      case "object":
      case "interface": {
        const { definition } = type;
        const owned = `detail::own(${lent === "false" ? value : `detail::retained(${value}, ${lent})`}, ${destructorName(definition, this.library)})`;
        return type.kind === "object" ? `${typeName(definition)}(${owned})` : `detail::lift(${owned})`;
      }
      case "struct":
        return this.liftedStruct(type, type.definition.byValue ? value : `*${value}`, lent);
      case "list":
      case "map": {
        if (type.kind === "list" && (type.view ?? type.container))
          return `::${this.library.name}::items(${value})`;
        const item = `item${depth || ""}`;
        const body =
          type.element.kind === "struct"
            ? this.liftedStruct(type.element, item, lent)
            : this.lifted(type.element, item, lent, depth + 1);
        return `detail::lift_${type.kind}(${value}, [&](const auto &${item}) { return ${body}; })`;
      }
      case "primitive":
        if (isPrimitive(type, "bytes")) return `detail::lift_bytes(${value})`;
        if (isPrimitive(type, "setting")) return `detail::lift(${value})`;
        return isText(type) || type.name === "json"
          ? `std::string(${value})`
          : type.name === "bool"
            ? `${value} != 0`
            : value;
    }
  }

  private liftedStruct(type: Type, value: string, lent: string): string {
    return `detail::lift(${value}${hasHandles(type) ? `, ${lent}` : ""})`;
  }
}
