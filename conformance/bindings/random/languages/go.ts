import type { Model, Type } from "../../../../generator/model/model.ts";
import { fieldName as goField, PackageNames } from "../../../../generator/targets/go/naming.ts";
import * as goTypes from "../../../../generator/targets/go/types.ts";
import { pascalCase } from "../../../../generator/targets/words.ts";
import { asciiJson, type Case, double, lines, literal, type Notation, values, waysOf } from "./notation.ts";

export function goProgram(cases: readonly Case[], model: Model): string {
  const names = new PackageNames(model);
  const text = (type: Type): string => goTypes.typeText(type, names);
  const notation: Notation = {
    absent: () => "nil",
    present: (type, value) => (type.kind === "object" ? value : `Ptr[${text(type)}](${value})`),
    list: (type, items) => `${text(type)}{${items.join(", ")}}`,
    map: (type, entries) => `${text(type)}{${entries.map((entry) => entry.join(": ")).join(", ")}}`,
    struct: (struct, fields) =>
      `${names.type(struct)}{${struct.isSealed ? fields.map(([field, value]) => `${goField(struct.fields, field)}: ${value}`).join(", ") : values(fields)}}`,
    choice: (definition, index) => names.constant(definition, definition.values[index]),
    token: (label) => `must(NewToken(${label}))`,
    text: asciiJson,
    bytes: (bytes) => `[]byte{${bytes.join(", ")}}`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, {
            "-0": "math.Copysign(0, -1)",
            Infinity: "math.Inf(1)",
            NaN: "math.NaN()",
          })
        : String(value),
    setting: (_kind, value) => `Setting(${value})`,
  };
  return `package main
import ("fmt"; "math"; . "chance")
var _ = math.Pi
func must[T any](value T, err error) T { if err != nil { panic(err) }; return value }
type glass struct{}
${lines(cases, ({ name, type, reflect }) => reflect && `func (glass) Reflect${pascalCase(name)}(value ${text(type)}) (${text(type)}, error) { return value, nil }`)}
func main() {
  token := must(NewToken(""))
${lines(cases, ({ name, type, value, reflect }) => {
  const n = pascalCase(name);
  const ways = waysOf(reflect, "value", `must(token.Echo${n}(value))`, `must(Bounce${n}(glass{}, value))`);
  return `{ var value ${text(type)} = ${literal(notation, type, value)}\n${ways.map((way) => `fmt.Println(must(Show${n}(${way})))`).join("\n")} }`;
})}
}`;
}
