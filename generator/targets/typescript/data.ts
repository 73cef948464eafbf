/** `types.ts` and `keys.ts`: the plain data that the API and the engine share. */
import { type OptionalKind, type PropertySignatureStructure, StructureKind } from "ts-morph";
import { usesJson } from "../../model/calls.ts";
import { optionsOf } from "../../model/keys.ts";
import type { Case, Class, Enum, Field, Interface, Key, Model, Struct, Type } from "../../model/model.ts";
import { declaredMethods, filledType, on, required } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { capitalised, docComment, documentation } from "../words.ts";
import {
  constantName,
  enumValue,
  eventType,
  optionName,
  parameterName,
  typeName,
  valueName,
} from "./naming.ts";
import { callableDocs, docs, docsOf, sourceFile, type Statement } from "./source-file.ts";
import {
  hasTwoForms,
  literal,
  plainParameter,
  plainResultText,
  type Qualifiers,
  typeText,
  UNQUALIFIED,
} from "./types.ts";

type Docs = ReturnType<typeof docs>;
type Property = OptionalKind<PropertySignatureStructure>;

function property(field: Field, within: Qualifiers): Property {
  return {
    name: valueName(field),
    type: typeText(required(field.type), within, true),
    hasQuestionToken: (within.isEngine ? filledType(field) : field.type).kind === "optional",
    isReadonly: true,
    docs: docsOf(
      field,
      field.default === undefined ? "" : `@defaultValue \`${literal(filledType(field), field.default)}\``,
    ),
  };
}

function record(name: string, docs: Docs, properties: Property[]): Statement {
  return { kind: StructureKind.Interface, isExported: true, name, docs, properties };
}

function alias(name: string, docs: Docs, type: string): Statement {
  return { kind: StructureKind.TypeAlias, isExported: true, name, docs, type };
}

function enumStatements(definition: Enum): Statement[] {
  const values = definition.values.map(enumValue);
  const meanings = definition.values.map(
    ({ doc, deprecated }, index) =>
      `- \`${values[index]}\`: ${doc}${deprecated === undefined ? "" : ` Deprecated: ${deprecated}`}`,
  );
  return [
    alias(typeName(definition), docsOf(definition, ...meanings), values.join(" | ")),
    `export const ${constantName(definition)}: readonly ${typeName(definition)}[] = [${values.join(", ")}];`,
  ];
}

function eventStatements(owner: Class, struct: Struct, within: Qualifiers): Statement[] {
  const { events = [] } = struct;
  return [
    ...events.map((event) =>
      record(eventType(owner, event), docsOf(event), [
        { name: "kind", type: enumValue(event.name), isReadonly: true },
        ...event.fields.map((field) => property(field, within)),
      ]),
    ),
    alias(typeName(struct), docsOf(struct), events.map((event) => eventType(owner, event)).join(" | ")),
  ];
}

function caseText({ name, type, doc }: Case, within: Qualifiers): string {
  const value = type ? `; readonly value: ${typeText(type, within, true)}` : "";
  return `{ ${[...docComment(doc), `readonly kind: ${enumValue(name)}`].join("\n")}${value} }`;
}

function structStatement(struct: Struct, within: Qualifiers): Statement {
  if (struct.cases)
    return alias(
      typeName(struct),
      docsOf(struct),
      struct.cases.map((each) => caseText(each, within)).join(" | "),
    );
  if (!struct.tuple)
    return record(
      typeName(struct),
      docsOf(struct),
      struct.fields.map((field) => property(field, within)),
    );
  const places = struct.fields.map(
    (field) => `${parameterName(field)}: ${typeText(field.type, within, true)}`,
  );
  return alias(typeName(struct), docsOf(struct), `readonly [${places.join(", ")}]`);
}

function interfaceStatement(definition: Interface, within: Qualifiers): Statement {
  return {
    kind: StructureKind.Interface,
    isExported: true,
    name: typeName(definition),
    docs: docsOf(definition),
    properties: definition.fields.map((field) => property(field, within)),
    methods: declaredMethods(definition).map((method) => ({
      name: valueName(method),
      docs: callableDocs(method),
      hasQuestionToken: method.role === "optional",
      parameters: method.parameters.map((parameter) => plainParameter(parameter, within)),
      returnType: plainResultText(method, within),
    })),
  };
}

/** The structs, events and interfaces that pass `test`. */
export function dataStatements(
  model: Model,
  within: Qualifiers,
  test: (type: Extract<Type, { kind: "struct" | "interface" }>) => boolean,
): Statement[] {
  const structs = model.structs.filter(
    (definition) => !definition.union && test({ kind: "struct", definition }),
  );
  return [
    ...structs.filter(({ events }) => !events).map((struct) => structStatement(struct, within)),
    ...model.classes.flatMap((owner) =>
      owner.event && structs.includes(owner.event) ? eventStatements(owner, owner.event, within) : [],
    ),
    ...model.interfaces
      .filter((definition) => test({ kind: "interface", definition }))
      .map((definition) => interfaceStatement(definition, within)),
  ];
}

function optionType({ type, choices }: Key): string {
  const plain = { string: "string", int: "number", bool: "boolean", list: "readonly string[]" }[type];
  return choices?.map((choice) => JSON.stringify(choice)).join(" | ") ?? plain;
}

export function typesFile(model: Model, { runtime }: Paths): GeneratedFile {
  const options = optionsOf(model.keys).map(({ name, key, doc }) => ({
    name: optionName(name),
    type: optionType(key),
    hasQuestionToken: true,
    isReadonly: true,
    docs: docs(doc),
  }));
  return sourceFile(
    "typescript/types.ts",
    {
      [`${runtime}/json.ts`]: usesJson(model) ? ["type Json"] : [],
      [`${runtime}/keys.ts`]: ["type Setting"],
    },
    [
      `export type { ${usesJson(model) ? "Json, " : ""}Setting };`,
      ...model.enums.flatMap(enumStatements),
      ...dataStatements(model, UNQUALIFIED, (type) => !hasTwoForms(type)),
      record("Options", docs("The configuration keys, in camelCase."), options),
    ],
  );
}

export function constantsFile({ constants }: Model): GeneratedFile[] {
  const statements = on("typescript", constants).map((each) =>
    [
      ...docComment(documentation(each)),
      `export const ${constantName(each)} = ${literal(each.type, each.value)};`,
    ].join("\n"),
  );
  return statements.length > 0 ? [sourceFile("typescript/constants.ts", {}, statements)] : [];
}

export function keysFile({ keys }: Model, { runtime }: Paths): GeneratedFile {
  const namesOf = (type: Key["type"]): string =>
    keys
      .filter((key) => key.type === type)
      .map((key) => JSON.stringify(key.name))
      .join(" | ") || "never";
  const definitions = JSON.stringify(keys.map((key) => ({ ...key, at: undefined })));
  return sourceFile("typescript/keys.ts", { [`${runtime}/keys.ts`]: ["type KeyDefinition"] }, [
    ...(["string", "int", "bool", "list"] as const).map((type) =>
      alias(`${capitalised(type)}Key`, [], namesOf(type)),
    ),
    `export const KEYS: readonly KeyDefinition[] = ${definitions};`,
  ]);
}
