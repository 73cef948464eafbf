/** The Markdown reference: the API by group, the errors, and the configuration keys. */
import { withCancelling } from "../../model/calls.ts";
import type {
  Callable,
  Case,
  Class,
  Declaration,
  Enum,
  ErrorDefinition,
  Field,
  Group,
  Key,
  Model,
} from "../../model/model.ts";
import { declaredMethods, filledType, membersOf, on } from "../../model/queries.ts";
import { functionName as cFunction } from "../c/naming.ts";
import { memberName as pythonMember } from "../python/naming.ts";
import type { Target } from "../target.ts";
import {
  callableName,
  constantName,
  enumValue,
  errorCode,
  eventType,
  optionName,
  typeName,
  valueName,
} from "../typescript/naming.ts";
import {
  isCancellable,
  literal,
  publicParameter,
  resultText,
  typeText,
  UNQUALIFIED,
} from "../typescript/types.ts";
import { capitalised, fileText } from "../words.ts";

type Block = readonly string[];

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : text && `\`${text}\``;
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): Block {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ")).join(" | ")} |`;
  return rows.length > 0 ? [headings, headings.map(() => "---"), ...rows].map(line) : [];
}

function paragraph(text: string): Block {
  return text ? [text] : [];
}

function meaning({ doc, deprecated }: Declaration): string {
  return deprecated === undefined ? doc : `${doc} **Deprecated:** ${deprecated}`.trim();
}

function signature(callable: Callable): string {
  const { owner, kind, until } = callable;
  const parameters = callable.parameters.map((parameter) => {
    const { name, type, initializer, hasQuestionToken } = publicParameter(parameter, UNQUALIFIED);
    return `${name}${hasQuestionToken ? "?" : ""}: ${type}${initializer ? ` = ${initializer}` : ""}`;
  });
  const head = `${kind === "constructor" && owner ? `${typeName(owner)}.` : ""}${callableName(callable)}`;
  if (callable.accesses && callable.returns) return `${head}: ${typeText(callable.returns, UNQUALIFIED)}`;
  const all =
    until || isCancellable(callable) ? withCancelling(callable, parameters, "task?: { signal }") : parameters;
  const result =
    until && owner ? `Promise<Result<${eventType(owner, until)}>>` : resultText(callable, UNQUALIFIED);
  return `${head}(${all.join(", ")}): ${result}`;
}

function languagesOf({ surfaces }: Callable, { languages }: Model): string {
  const lacking = languages.filter(
    ({ name, shares, byInvitation }) => !byInvitation && !surfaces.has(shares ?? name),
  );
  return lacking.length === 0
    ? "In every language."
    : `In every language but ${lacking.map(({ name }) => code(name)).join(", ")}.`;
}

function callableBlocks(callable: Callable, model: Model): Block[] {
  const { surfaces, parameters } = callable;
  const elsewhere = [
    languagesOf(callable, model),
    surfaces.has("python") && `Python: ${code(pythonMember(callable))}.`,
    surfaces.has("c") && `C: ${code(cFunction(callable, model.library))}.`,
  ];
  return [
    [`#### ${code(signature(callable))}`],
    paragraph(meaning(callable)),
    parameters.filter(({ doc }) => doc).map((each) => `- ${code(valueName(each))}: ${each.doc}`),
    paragraph(elsewhere.filter(Boolean).join(" ")),
  ];
}

function fieldTable(fields: readonly Field[]): Block {
  return table(
    ["Field", "Type", "Meaning"],
    fields.map((each) => [
      code(valueName(each)),
      code(
        typeText(filledType(each), UNQUALIFIED) +
          (each.default === undefined ? "" : ` = ${literal(filledType(each), each.default)}`),
      ),
      meaning(each),
    ]),
  );
}

function caseTable(cases: readonly Case[]): Block {
  return table(
    ["Kind", "Value", "Meaning"],
    cases.map((each) => [
      code(enumValue(each.name)),
      code(each.type ? typeText(each.type, UNQUALIFIED) : ""),
      each.doc,
    ]),
  );
}

function classBlocks(owner: Class, model: Model): Block[] {
  const events = (owner.event?.events ?? []).map((each) => [
    code(enumValue(each.name)),
    each.fields.map((field) => code(valueName(field))).join(", "),
    each.doc,
  ]);
  return [
    [`### ${typeName(owner)}`],
    paragraph(meaning(owner)),
    table(["Event", "Fields", "Meaning"], events),
    ...on("typescript", membersOf(owner))
      .filter(({ accesses }) => accesses?.how !== "set")
      .flatMap((member) => callableBlocks(member, model)),
  ];
}

function enumBlocks(definition: Enum): Block[] {
  const rows = definition.values.map((value) => [code(enumValue(value)), meaning(value)]);
  return [[`### ${typeName(definition)}`], paragraph(meaning(definition)), table(["Value", "Meaning"], rows)];
}

function groupBlocks(group: Group, model: Model): Block[] {
  const functions = on("typescript", group.functions);
  const blocks = [
    ...on("typescript", group.classes).flatMap((owner) => classBlocks(owner, model)),
    ...(functions.length > 0 ? [["### Functions"]] : []),
    ...functions.flatMap((each) => callableBlocks(each, model)),
    ...group.interfaces.flatMap((each) => [
      [`### ${typeName(each)}`],
      paragraph(meaning(each)),
      fieldTable(each.fields),
      ...declaredMethods(each).flatMap((method) => [
        [`#### ${code(signature(method))}`],
        paragraph(meaning(method)),
      ]),
    ]),
    ...on("typescript", group.structs).flatMap((each) => [
      [`### ${typeName(each)}`],
      paragraph(meaning(each)),
      each.cases ? caseTable(each.cases) : fieldTable(each.fields),
    ]),
    ...on("typescript", group.enums).flatMap(enumBlocks),
    ...on("typescript", group.constants).flatMap((each) => [
      [`### ${code(`${constantName(each)} = ${literal(each.type, each.value)}`)}`],
      paragraph(meaning(each)),
    ]),
  ];
  return blocks.length > 0 ? [[`## ${capitalised(group.name)}`], paragraph(group.doc), ...blocks] : [];
}

function errorRow(error: ErrorDefinition): string[] {
  return [
    code(errorCode(error)),
    error.parent ? code(errorCode(error.parent)) : "",
    error.parameters.join(", "),
    code(error.message ?? ""),
  ];
}

function keyRow(key: Key): string[] {
  const flags = [key.short, key.shortOff].flatMap((letter) => (letter ? code(`-${letter}`) : []));
  const type = key.choices?.map(code).join(", ") ?? key.type;
  return [
    [code(key.name), ...flags].join(", "),
    code(optionName(key.name)),
    type,
    key.default.map(code).join(", "),
    capitalised(key.help),
  ];
}

function keyBlocks({ keys }: Model): Block[] {
  const active = keys.filter((key) => !key.inert);
  const inert = keys.filter((key) => key.inert).map((key) => [code(key.name), key.inert ?? ""]);
  return [
    ["# Configuration keys"],
    ...[...new Set(active.map((key) => key.section))].flatMap((section) => [
      [`## ${capitalised(section)}`],
      table(
        ["Key", "Option", "Type", "Default", "Meaning"],
        active.filter((key) => key.section === section).map(keyRow),
      ),
    ]),
    ...(inert.length > 0
      ? [
          ["## Keys that have no effect"],
          ["These load, so that existing configurations keep working. Setting one gives a warning."],
        ]
      : []),
    table(["Key", "Why"], inert),
  ];
}

export const reference: Target = {
  name: "Markdown",
  namespaces: () => [],
  emit: (model) => [
    {
      path: "reference/api.md",
      text: fileText([
        ["# API reference"],
        paragraph(model.library.doc),
        ...model.groups.flatMap((group) => groupBlocks(group, model)),
      ]),
    },
    {
      path: "reference/errors.md",
      text: fileText([
        ["# Errors"],
        table(["Code", "Is a", "Parameters", "Message"], model.errors.map(errorRow)),
      ]),
    },
    { path: "reference/keys.md", text: fileText(keyBlocks(model)) },
  ],
};
