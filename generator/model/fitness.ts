/** Which types each surface has a way to spell, in each place. */
import type { Class, Struct, Surface, Type } from "./model.ts";
import { isPrimitive, mentions, required } from "./queries.ts";

export type Place = "parameter" | "result" | "field" | "item";

export function isText(type: Type | undefined): boolean {
  return isPrimitive(type, "string", "encoded string");
}

/** Whether C holds it in one number or one string. */
export function isScalar(type: Type): boolean {
  return type.kind === "enum" || type.kind === "primitive" || isText(required(type));
}

/** C passes a struct only as an item of an array, with nothing in it to build or to measure. */
function isPassable({ fields }: Struct): boolean {
  return fields.every(({ type }) => isScalar(type) && !isPrimitive(type, "offset", "length"));
}

function fitsC(type: Type, place: Place): boolean {
  switch (type.kind) {
    case "primitive":
      if (isPrimitive(type, "setting", "options")) return false;
      if (type.name === "bytes") return place === "parameter";
      return place !== "item" || isText(type);
    case "enum":
      return place !== "item";
    case "struct":
      return place !== "parameter" && !type.definition.union;
    case "object":
      return (place === "parameter" || place === "result") && !type.definition.abstract;
    case "list": {
      const { element } = type;
      if (place === "item") return false;
      if (place === "parameter")
        return fitsC(element, "item") && (element.kind !== "struct" || isPassable(element.definition));
      return type.container ? isPrimitive(element, "string") : type.view !== undefined;
    }
    case "optional": {
      const { element } = type;
      if (place === "parameter") return isPrimitive(element, "string", "bytes");
      if (place === "item" || element.kind !== "struct") return place !== "item" && isText(element);
      // A field that holds a struct itself has no NULL.
      return fitsC(element, place) && (place === "result" || !element.definition.byValue);
    }
    default:
      return false;
  }
}

export function fits(type: Type, place: Place, surface: Surface): boolean {
  const isNowhere = (inner: Type): boolean =>
    isPrimitive(inner, "char", "error") ||
    (inner.kind === "optional" && inner.element.kind === "optional") ||
    ("definition" in inner && !inner.definition.surfaces.has(surface));
  if (mentions(type, isNowhere)) return false;
  if (surface === "c") return fitsC(type, place);
  // An object travels as a handle and options as keyword arguments, so neither can be inside anything.
  if (type.kind === "object") return place !== "field";
  if (isPrimitive(type, "options")) return place === "parameter";
  return !mentions(type, (inner) => inner.kind === "object" || isPrimitive(inner, "options"));
}

/** Whether C can make an empty one, and free it, with no more said. */
export function isMakeable({ constructors: [first], destructor }: Class): boolean {
  return destructor && first?.surfaces.has("c") && first.parameters.length === 0 && first.fails === "never";
}
