/** Java's enums, records, sealed interfaces and options. */
import { optionsOf } from "../../model/keys.ts";
import type { Declaration, Enum, Field, Model, Struct } from "../../model/model.ts";
import { structsPassed } from "../../model/operations.ts";
import { callablesOf, casesOf, filledType, on, textOf } from "../../model/queries.ts";
import { asciiLiteral, spaced } from "../words.ts";
import { constantName, fieldName, type JavaNames, optionName } from "./naming.ts";
import { block, documented, javadoc, listed, parameterTag, type Tag, type Unit } from "./source.ts";
import { JavaTypes, noteOn } from "./types.ts";

function enumUnit(definition: Enum, names: JavaNames): Unit {
  const [name, { values }] = [names.type(definition), definition];
  const constants = values.flatMap((value, index) => [
    ...documented(value),
    `${constantName(value)}(${asciiLiteral(textOf(value))})${index < values.length - 1 ? "," : ";"}`,
  ]);
  const members = [
    constants,
    ["private final String text;"],
    block(`${name}(String text)`, ["this.text = text;"]),
    [
      "/** {@return the text that stands for the value} */",
      "@Override",
      ...block("public String toString()", ["return text;"]),
    ],
  ];
  return { name, about: documented(definition), lines: block(`public enum ${name}`, spaced(members)) };
}

/** The fields of one record. */
class Components {
  constructor(
    readonly all: readonly Field[],
    private readonly types: JavaTypes,
  ) {}

  /** Those that cannot be left out. */
  get needed(): Field[] {
    return this.all.filter(({ type }) => type.kind !== "optional");
  }

  name(field: Field): string {
    return fieldName(this.all, field);
  }

  declared(fields = this.all): string[] {
    return fields.map((field) => `${this.types.text(filledType(field))} ${this.name(field)}`);
  }

  tags(fields = this.all): Tag[] {
    return fields.map((field) => {
      const usual = field.default === undefined ? "" : `By default it is \`${this.types.usual(field)}\`.`;
      return parameterTag(this.name(field), field, `${noteOn(filledType(field))} ${usual}`);
    });
  }

  head(start: string, end: string): string[] {
    return listed(start, this.declared(), end);
  }

  /** Those that are deprecated are written out, since javac warns of that annotation on a component. */
  get accessors(): string[][] {
    const deprecated = this.all.filter((field) => field.deprecated !== undefined);
    return deprecated.map((field) => [
      ...documented(field, [["return", `The ${field.name}.`]]).map((line) =>
        line === "@Deprecated" ? `@${this.types.named("Deprecated")}` : line,
      ),
      ...block(`public ${this.declared([field])[0]}()`, [`return ${this.name(field)};`]),
    ]);
  }
}

function builderBlocks(type: string, components: Components, types: JavaTypes): string[][] {
  const { all, needed } = components;
  const [name, others] = [
    (field: Field) => components.name(field),
    all.filter((each) => !needed.includes(each)),
  ];
  const setters = others.map((field) => [
    ...documented({ ...field, doc: `Sets the ${field.name}.` }, [
      ...components.tags([field]),
      ["return", "This builder."],
    ]),
    ...block(`public Builder ${name(field)}(${components.declared([field])[0]})`, [
      `this.${name(field)} = ${name(field)};`,
      "return this;",
    ]),
  ]);
  const members = [
    [
      ...components.declared(needed).map((each) => `private final ${each};`),
      ...others.map((field) => `private ${components.declared([field])[0]} = ${types.usual(field)};`),
    ],
    block(
      listed("private Builder(", components.declared(needed), ")"),
      needed.map((field) => `this.${name(field)} = ${name(field)};`),
    ),
    ...setters,
    [
      "/** {@return the record, with what has been set} */",
      ...block(`public ${type} build()`, listed(`return new ${type}(`, all.map(name), ");")),
    ],
  ];
  return [
    [
      ...javadoc("Begins one whose other fields can be set by name.", [
        ...components.tags(needed),
        ["return", "A builder."],
      ]),
      ...block(
        listed("public static Builder builder(", components.declared(needed), ")"),
        listed("return new Builder(", needed.map(name), ");"),
      ),
    ],
    [...javadoc(`Builds a \`${type}\`.`), ...block("public static final class Builder", spaced(members))],
  ];
}

/** It has a constructor for the fields that are needed, and keeps that of each earlier release. */
function recordUnit(struct: Struct, isPassed: boolean, types: JavaTypes): Unit {
  const [name, components] = [types.names.type(struct), new Components(struct.fields, types)];
  const { all, needed } = components;
  const earlier = all.flatMap(({ since }, index) =>
    since === all[index - 1]?.since ? [] : [all.slice(0, index)],
  );
  const shorter = [needed, ...earlier.filter(({ length }) => length > needed.length)].filter(
    ({ length }) => length < all.length,
  );
  const constructors = shorter.map((given) => [
    ...javadoc("Leaves the other fields out.", components.tags(given)),
    ...block(
      listed(`public ${name}(`, components.declared(given), ")"),
      listed(
        "this(",
        all.map((field) => (given.includes(field) ? components.name(field) : types.usual(field))),
        ");",
      ),
    ),
  ]);
  const builder = isPassed && needed.length < all.length ? builderBlocks(name, components, types) : [];
  return {
    name,
    about: documented(struct, components.tags()),
    lines: block(
      components.head(`public record ${name}(`, ")"),
      spaced([...constructors, ...components.accessors, ...builder]),
    ),
  };
}

/** A variant, or a class's events. */
function sealedUnit(struct: Struct, names: JavaNames): Unit {
  const [name, cases] = [names.type(struct), casesOf(struct)];
  const types = new JavaTypes(
    names,
    cases.map((each) => names.case(struct, each)),
  );
  const records = cases.map((each) => {
    const components = new Components(each.fields, types);
    return [
      ...documented(each, components.tags()).map((line) =>
        line === "@Deprecated" ? `@${types.named("Deprecated")}` : line,
      ),
      ...block(
        components.head(`record ${names.case(struct, each)}(`, `) implements ${name}`),
        spaced(components.accessors),
      ),
    ];
  });
  const about: Declaration = struct.events ? { ...struct, doc: `A ${struct.name}.` } : struct;
  return { name, about: documented(about), lines: block(`public sealed interface ${name}`, spaced(records)) };
}

export function dataUnits(model: Model, names: JavaNames): Unit[] {
  const [types, passed] = [new JavaTypes(names), new Set(structsPassed(on("java", callablesOf(model))))];
  return [
    ...on("java", model.enums).map((each) => enumUnit(each, names)),
    ...on("java", model.structs).map((each) =>
      each.cases || each.events ? sealedUnit(each, names) : recordUnit(each, passed.has(each), types),
    ),
  ];
}

const OPTION_TYPES = { string: "String", int: "int", bool: "boolean", list: "String..." };

export function optionsUnit({ keys }: Model): Unit {
  const returned: Tag = ["return", "These options."];
  const setters = optionsOf(keys).map(({ name, key, doc }) => {
    const [isList, isChange] = [key.type === "list", name !== key.name];
    const value = isList ? "List.of(values)" : "value";
    return [
      ...javadoc(doc, [isList ? ["param values", "The items."] : ["param value", "Its value."], returned]),
      ...block(
        `public Options ${optionName(name)}(${OPTION_TYPES[key.type]} ${isList ? "values" : "value"})`,
        [
          isChange
            ? `return extendList("${name}", ${value});`
            : `return set("${name}", Setting.of(${value}));`,
        ],
      ),
    ];
  });
  const extension = block("private Options extendList(String key, List<String> more)", [
    "List<String> items = new ArrayList<>(settings.get(key) instanceof Setting.Texts earlier ? earlier.value() : List.of());",
    "items.addAll(more);",
    "return set(key, Setting.of(items));",
  ]);
  const members = [
    [
      "static final Wire<Options> WIRE =",
      "    new Wire<>((out, options) -> out.put(Wire.map(Wire.SETTING), options.settings), null);",
    ],
    ["private final Map<String, Setting> settings = new LinkedHashMap<>();"],
    [...javadoc("Begins with every key as it is."), "public Options() {}"],
    [
      ...javadoc("Sets any key by its name.", [
        ["param key", "The key."],
        ["param value", "Its value."],
        returned,
      ]),
      ...block("public Options set(String key, Setting value)", [
        "settings.put(Objects.requireNonNull(key), Objects.requireNonNull(value));",
        "return this;",
      ]),
    ],
    ...setters,
    keys.some(({ type }) => type === "list") ? extension : [],
  ];
  return {
    name: "Options",
    about: javadoc(
      "Builds a choice of configuration keys. They take effect in the order in which they were first set.",
    ),
    lines: block("public final class Options", spaced(members)),
  };
}
