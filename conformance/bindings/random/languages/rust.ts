import type { Model, Type } from "../../../../generator/model/model.ts";
import * as rust from "../../../../generator/targets/rust/naming.ts";
import * as rustTypes from "../../../../generator/targets/rust/types.ts";
import { type Case, double, lines, literal, type Notation, values, waysOf } from "./notation.ts";

export function rustProgram(cases: readonly Case[], model: Model): string {
  const names = new rust.TypeNames(model);
  const text = (type: Type): string => rustTypes.typeText(type, names);
  const notation: Notation = {
    absent: () => "None",
    present: (_type, value, isBoxed) => `Some(${isBoxed ? `Box::new(${value})` : value})`,
    list: (_type, items) => `vec![${items.join(", ")}]`,
    map: (_type, entries) => `HashMap::from([${entries.map((entry) => `(${entry.join(", ")})`).join(", ")}])`,
    struct(struct, fields) {
      const [type, needed] = [
        names.type(struct),
        fields.filter(([field]) => struct.isSealed && field.type.kind !== "optional"),
      ];
      const named = fields
        .filter((each) => !needed.includes(each))
        .map(([field, value]) => `${rust.fieldName(struct.fields, field)}: ${value}`);
      const rest = needed.length > 0 ? `..${type}::new(${values(needed)})` : "..Default::default()";
      return `${type} { ${[...named, ...(struct.isSealed ? [rest] : [])].join(", ")} }`;
    },
    choice: (definition, index) =>
      `${names.type(definition)}::${rust.variantName(definition.values, definition.values[index])}`,
    token: (label) => `Token::new(&${label})?`,
    text: (value) => `String::from(${rustTypes.stringLiteral(value)})`,
    bytes: (bytes) => `vec![${bytes.join(", ")}]`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, { "-0": "-0.0", Infinity: "f64::INFINITY", NaN: "f64::NAN" })
        : String(value),
    setting: (kind, value) => `Setting::${kind}(${value})`,
  };
  const lent = (type: Type, value: string): string => {
    const how = rustTypes.passing(type);
    return how === "value"
      ? value
      : type.kind === "optional"
        ? `${value}.${how === "slice" ? "as_deref" : "as_ref"}()`
        : `&${value}`;
  };
  const owned = (type: Type): string =>
    rustTypes.passing(type) === "value"
      ? "value"
      : type.kind === "optional"
        ? "value.map(ToOwned::to_owned)"
        : "value.to_owned()";
  return `#![allow(unused_imports)]
use chance::*;
use std::{collections::HashMap, sync::Arc};
struct Glass;
impl Mirror for Glass {
${lines(cases, ({ name, type, reflect }) => reflect && `fn reflect_${name}(&self, value: ${rustTypes.parameterType(type, names)}) -> Result<${text(type)}> { Ok(${owned(type)}) }`)}
}
fn main() -> Result<()> {
  let token = Token::new("")?;
${lines(cases, ({ name, type, value, reflect }) => {
  const ways = waysOf(
    reflect,
    "value",
    `token.echo_${name}(${lent(type, "value")})?`,
    `bounce_${name}(Arc::new(Glass), ${lent(type, "value")})?`,
  );
  return `let value: ${text(type)} = ${literal(notation, type, value)};\n${ways.map((way) => `println!("{}", show_${name}(${lent(type, way)})?);`).join("\n")}`;
})}
  Ok(())
}`;
}
