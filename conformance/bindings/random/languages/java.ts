import type { Model } from "../../../../generator/model/model.ts";
import { on } from "../../../../generator/model/queries.ts";
import { constantName, JavaNames } from "../../../../generator/targets/java/naming.ts";
import { JavaTypes } from "../../../../generator/targets/java/types.ts";
import { asciiLiteral, pascalCase } from "../../../../generator/targets/words.ts";
import { type Case, double, lines, literal, type Notation, values, waysOf } from "./notation.ts";

export function javaProgram(cases: readonly Case[], model: Model): string {
  const names = new JavaNames(model);
  const types = new JavaTypes(names);
  const notation: Notation = {
    absent: () => "null",
    present: (_type, value) => value,
    list: (_type, items, element) =>
      `Main.<${types.text(element, true)}>list()${items.map((item) => `.with(${item})`).join("")}`,
    map: (_type, entries, element) =>
      `Main.<${types.text(element, true)}>map()${entries.map((entry) => `.with(${entry.join(", ")})`).join("")}`,
    struct: (struct, fields) => `new ${names.type(struct)}(${values(fields)})`,
    choice: (definition, index) => `${names.type(definition)}.${constantName(definition.values[index])}`,
    token: (label) => `new Token(${label})`,
    text: asciiLiteral,
    bytes: (bytes) => `new byte[] {${bytes.map((byte) => (byte << 24) >> 24).join(", ")}}`,
    number(value, type) {
      if (type === "double")
        return double(value as number, {
          "-0": "-0.0",
          Infinity: "Double.POSITIVE_INFINITY",
          NaN: "Double.NaN",
        });
      return type === "bool" || type === "int" ? String(value) : `${BigInt.asIntN(64, BigInt(value))}L`;
    },
    setting: (_kind, value) => `Setting.of(${value})`,
  };
  const imports = on("java", [...model.structs, ...model.enums]).map(
    (each) => `import chance.${names.type(each)};`,
  );
  return `import chance.*;
${imports.join("\n")}
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
@SuppressWarnings("serial")
class Main implements Mirror {
  static class Some<T> extends ArrayList<T> { Some<T> with(T item) { add(item); return this; } }
  static class Keyed<T> extends LinkedHashMap<String, T> { Keyed<T> with(String key, T item) { put(key, item); return this; } }
  static <T> Some<T> list() { return new Some<>(); }
  static <T> Keyed<T> map() { return new Keyed<>(); }
${lines(cases, ({ name, type, reflect }) => reflect && `public ${types.result(type)} reflect${pascalCase(name)}(${types.text(type)} value) { return ${type.kind === "optional" ? "Optional.ofNullable(value)" : "value"}; }`)}
${lines(cases, (each) => {
  const [{ type, value }, n] = [each, pascalCase(each.name)];
  const plain = type.kind === "optional" ? ".orElse(null)" : "";
  const ways = waysOf(
    each.reflect,
    "value",
    `token.echo${n}(value)${plain}`,
    `Chance.bounce${n}(new Main(), value)${plain}`,
  );
  return `static void case${n}(Token token) { ${types.text(type)} value = ${literal(notation, type, value)};\n${ways.map((way) => `System.out.println(Chance.show${n}(${way}));`).join("\n")} }`;
})}
  public static void main(String[] args) {
    Token token = new Token("");
${lines(cases, ({ name }) => `case${pascalCase(name)}(token);`)}
  }
}`;
}
