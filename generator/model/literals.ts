/** The values that a spec can write: defaults and constants. Each target spells them in its own way. */
import type { Enum, EnumValue, Type } from "./model.ts";
import { isOptionsStruct, isPrimitive, isText } from "./queries.ts";

export function literalFits(type: Type, value: string): boolean {
  if (type.kind === "optional" || isPrimitive(type, "options")) return value === "none";
  if (type.kind === "enum") return type.definition.values.some(({ name }) => name === value);
  if (type.kind === "list") return value === "[]";
  if (type.kind === "map" || isOptionsStruct(type)) return value === "{}";
  if (isPrimitive(type, "bool")) return /^(true|false)$/.test(value);
  if (isPrimitive(type, "unsigned int", "offset", "length")) return value === String(Number(value) >>> 0);
  if (isPrimitive(type, "int")) return value === String(Number(value) | 0);
  if (isPrimitive(type, "int64", "uint64")) {
    const wrap = isPrimitive(type, "int64") ? BigInt.asIntN : BigInt.asUintN;
    return /^-?\d+$/.test(value) && value === String(wrap(64, BigInt(value)));
  }
  if (isPrimitive(type, "double")) return Number.isFinite(Number(value)) && value === String(Number(value));
  return isText(type);
}

export function enumValueNamed({ values }: Enum, name: string): EnumValue {
  return values.find((value) => value.name === name) ?? values[0];
}

/** A number as the languages want it that would take "2" for an integer. */
export function decimal(value: string): string {
  return /[.e]/.test(value) ? value : `${value}.0`;
}
