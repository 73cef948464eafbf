/** `types.ts` and `keys.ts`: the plain data that the API and the engine share. */
import { type OptionalKind, type PropertySignatureStructure, StructureKind } from "ts-morph";
import type { Class, Enum, Field, Interface, Key, Model, Struct } from "../../model/model.ts";
import { required } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { capitalised } from "../words.ts";
import { constantName, enumValue, eventType, optionName, typeName, valueName } from "./naming.ts";
import { callableDocs, docs, sourceFile, type Statement } from "./source-file.ts";
import { plainParameter, plainResultText, typeText, UNQUALIFIED } from "./types.ts";

type Property = OptionalKind<PropertySignatureStructure>;

function property(field: Field): Property {
  return {
    name: valueName(field),
    type: typeText(required(field.type), UNQUALIFIED, true),
    hasQuestionToken: field.type.kind === "optional",
    isReadonly: true,
    docs: docs(field.doc),
  };
}

function record(name: string, doc: string, properties: Property[]): Statement {
  return { kind: StructureKind.Interface, isExported: true, name, docs: docs(doc), properties };
}

function alias(name: string, doc: string, type: string): Statement {
  return { kind: StructureKind.TypeAlias, isExported: true, name, docs: docs(doc), type };
}

function enumStatements(definition: Enum): Statement[] {
  const values = definition.values.map(({ name }) => enumValue(name));
  const meanings = definition.values.map(({ doc }, index) => `- \`${values[index]}\`: ${doc}`);
  return [
    alias(typeName(definition), [definition.doc, ...meanings].join("\n"), values.join(" | ")),
    `export const ${constantName(definition)}: readonly ${typeName(definition)}[] = [${values.join(", ")}];`,
  ];
}

function eventStatements(owner: Class): Statement[] {
  if (!owner.event?.events) return [];
  const { events } = owner.event;
  return [
    ...events.map((event) =>
      record(eventType(owner, event), event.doc, [
        { name: "kind", type: enumValue(event.name), isReadonly: true },
        ...event.fields.map(property),
      ]),
    ),
    alias(typeName(owner.event), owner.event.doc, events.map((event) => eventType(owner, event)).join(" | ")),
  ];
}

function structStatement(struct: Struct): Statement {
  if (!struct.tuple) return record(typeName(struct), struct.doc, struct.fields.map(property));
  const places = struct.fields.map(
    (field) => `${valueName(field)}: ${typeText(field.type, UNQUALIFIED, true)}`,
  );
  return alias(typeName(struct), struct.doc, `readonly [${places.join(", ")}]`);
}

function interfaceStatement(definition: Interface): Statement {
  return {
    kind: StructureKind.Interface,
    isExported: true,
    name: typeName(definition),
    docs: docs(definition.doc),
    properties: definition.fields.map(property),
    methods: definition.methods.map((method) => ({
      name: valueName(method),
      docs: callableDocs(method),
      hasQuestionToken: method.role === "optional",
      parameters: method.parameters.map((parameter) => plainParameter(parameter, UNQUALIFIED)),
      returnType: plainResultText(method, UNQUALIFIED),
    })),
  };
}

function optionType({ type, choices }: Key): string {
  const plain = { string: "string", int: "number", bool: "boolean", list: "readonly string[]" }[type];
  return choices?.map((choice) => JSON.stringify(choice)).join(" | ") ?? plain;
}

/** A list key gives three options: to set it, to add to it and to remove from it. */
export function optionsOf(key: Key): { name: string; doc: string }[] {
  const usual = key.default.join(", ");
  const doc = `${capitalised(key.help)}.${usual && key.type !== "list" ? ` Default: \`${usual}\`.` : ""}`;
  const changes = [
    { name: optionName(`add-${key.name}`), doc: `Items to add to \`${optionName(key.name)}\`.` },
    { name: optionName(`rem-${key.name}`), doc: `Items to remove from \`${optionName(key.name)}\`.` },
  ];
  return [{ name: optionName(key.name), doc }, ...(key.type === "list" ? changes : [])];
}

export function typesFile(model: Model, { runtime }: Paths): GeneratedFile {
  const options = model.keys
    .filter((key) => !key.inert && !key.hidden)
    .flatMap((key) =>
      optionsOf(key).map(({ name, doc }) => ({
        name,
        type: optionType(key),
        hasQuestionToken: true,
        isReadonly: true,
        docs: docs(doc),
      })),
    );
  return sourceFile("typescript/types.ts", { [`${runtime}/keys.ts`]: ["type Setting"] }, [
    "export type { Setting };",
    ...model.enums.flatMap(enumStatements),
    ...model.structs.filter((struct) => !struct.events && !struct.union).map(structStatement),
    ...model.classes.flatMap(eventStatements),
    ...model.interfaces.map(interfaceStatement),
    record("Options", "The configuration keys, in camelCase.", options),
  ]);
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
      alias(`${capitalised(type)}Key`, "", namesOf(type)),
    ),
    `export const KEYS: readonly KeyDefinition[] = ${definitions};`,
  ]);
}
