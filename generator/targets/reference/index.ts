/** The Markdown reference: the API by group, the errors, and the configuration keys. */
import { withCancelling } from "../../model/calls.ts";
import type {
  Callable,
  Case,
  Class,
  Declaration,
  Enum,
  ErrorDefinition,
  Exposed,
  Field,
  Group,
  Key,
  Language,
  Model,
} from "../../model/model.ts";
import { declaredMethods, filledType, membersOf, spell } from "../../model/queries.ts";
import { functionName as cFunction } from "../c/naming.ts";
import { memberName as pythonMember } from "../python/naming.ts";
import { pythonicName } from "../pythonic/naming.ts";
import { type Target, XML_COMMENT } from "../target.ts";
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

/** For a member that TypeScript lacks, in the spec's own words. */
function specSignature({ name, parameters, returns }: Callable): string {
  const list = parameters.map((each) => `${each.name}: ${spell(each.type)}`).join(", ");
  return `${name}(${list})${returns ? `: ${spell(returns)}` : ""}`;
}

/** "Every language" leaves out those that have only what a spec invites into them. */
function languagesOf({ surfaces }: Exposed, { languages }: Model): string {
  const has = ({ name, shares }: Language): boolean => surfaces.has(shares ?? name);
  const names = (some: readonly Language[]): string => some.map(({ name }) => code(name)).join(", ");
  const having = languages.filter(has);
  const lacking = languages.filter((each) => !each.byInvitation && !has(each));
  if (having.length === 0) return "In no language.";
  return lacking.length === 0
    ? "In every language."
    : having.length <= lacking.length
      ? `Only in ${names(having)}.`
      : `In every language but ${names(lacking)}.`;
}

function callableBlocks(callable: Callable, model: Model): Block[] {
  const { surfaces, parameters } = callable;
  const isTyped = surfaces.has("typescript");
  const elsewhere = [
    languagesOf(callable, model),
    surfaces.has("python") && `Python: ${code(pythonMember(callable))}.`,
    surfaces.has("c") && `C: ${code(cFunction(callable, model.library))}.`,
    surfaces.has("pythonic") && `Pythonic: ${code(pythonicName(callable))}.`,
  ];
  return [
    [`#### ${code(isTyped ? signature(callable) : specSignature(callable))}`],
    paragraph(meaning(callable)),
    parameters
      .filter(({ doc }) => doc)
      .map((each) => `- ${code(isTyped ? valueName(each) : each.name)}: ${each.doc}`),
    paragraph(elsewhere.filter(Boolean).join(" ")),
  ];
}

function opening(heading: string, declaration: Exposed, model: Model): Block[] {
  return [[`### ${heading}`], paragraph(meaning(declaration)), [languagesOf(declaration, model)]];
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
    ...opening(typeName(owner), owner, model),
    table(["Event", "Fields", "Meaning"], events),
    ...membersOf(owner)
      .filter(({ accesses }) => accesses?.how !== "set")
      .flatMap((member) => callableBlocks(member, model)),
  ];
}

function enumBlocks(definition: Enum, model: Model): Block[] {
  const rows = definition.values.map((value) => [code(enumValue(value)), meaning(value)]);
  return [...opening(typeName(definition), definition, model), table(["Value", "Meaning"], rows)];
}

function groupBlocks(group: Group, model: Model): Block[] {
  const { functions } = group;
  const blocks = [
    ...group.classes.flatMap((owner) => classBlocks(owner, model)),
    ...(functions.length > 0 ? [["### Functions"]] : []),
    ...functions.flatMap((each) => callableBlocks(each, model)),
    ...group.interfaces.flatMap((each) => [
      ...opening(typeName(each), each, model),
      fieldTable(each.fields),
      ...declaredMethods(each).flatMap((method) => [
        [`#### ${code(signature(method))}`],
        paragraph(meaning(method)),
      ]),
    ]),
    ...group.structs.flatMap((each) => [
      ...opening(typeName(each), each, model),
      each.cases ? caseTable(each.cases) : fieldTable(each.fields),
    ]),
    ...group.enums.flatMap((each) => enumBlocks(each, model)),
    ...group.constants.flatMap((each) =>
      opening(code(`${constantName(each)} = ${literal(each.type, each.value)}`), each, model),
    ),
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

function legend({ languages }: Model): string {
  const names = languages.filter(({ byInvitation }) => !byInvitation).map(({ name }) => code(name));
  return `Names and types are TypeScript's, or the spec's where TypeScript lacks a member. "Every language" means ${names.join(", ")}.`;
}

export const reference: Target = {
  name: "Markdown",
  marks: { ".md": XML_COMMENT },
  namespaces: () => [],
  emit: (model) => [
    {
      path: "reference/api.md",
      text: fileText([
        ["# API reference"],
        paragraph(model.library.doc),
        [legend(model)],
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
