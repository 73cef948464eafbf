/** An interface in C++: an abstract class to derive from, and a proxy for the objects that are the engine's. */
import type { Callable, Interface, Model } from "../../model/model.ts";
import { presenceTestOf, soleMethod } from "../../model/queries.ts";
import * as c from "../c/naming.ts";
import { typeText as cTypeText } from "../c/types.ts";
import { docComment, indented, spaced } from "../words.ts";
import { head, holdingLines } from "./classes.ts";
import { attribute, type Converter } from "./data.ts";
import { exceptionNames, memberName, parameterName, proxyName, typeName } from "./naming.ts";
import type { Conversions } from "./types.ts";

function virtualLines(method: Callable): string[] {
  const { reads, role } = method;
  const isPresence = reads !== undefined && "presenceOf" in reads;
  const ending = isPresence ? " { return false; }" : role === "optional" ? ";" : " = 0;";
  const note = role === "optional" ? " If you override it, override its `has_` too." : "";
  return [...docComment((method.doc + note).trim()), `${attribute(method)}virtual ${head(method)}${ending}`];
}

export function interfaceLines(owner: Interface, model: Model): string[] {
  const [name, proxy] = [typeName(owner), proxyName(owner)];
  const { shown, hidden } = holdingLines(owner, proxy, model);
  return [
    ...docComment(
      `${owner.doc} Derive from it, and pass it in a std::shared_ptr. A method fails by throwing.`.trim(),
    ),
    `class ${attribute(owner)}${name} {`,
    " public:",
    ...indented(spaced([[`virtual ~${name}() = default;`], ...owner.methods.map(virtualLines)])),
    "};",
    "",
    "namespace detail {",
    `class ${proxy} : public ${name} {`,
    " public:",
    ...indented(spaced([owner.methods.map((method) => `${head(method)} override;`), shown])),
    "",
    " private:",
    `  ${hidden}`,
    "};",
    "}  // namespace detail",
  ];
}

/** For an interface with one method: the implementation that a function becomes. */
export function adapterLines(definition: Interface): string[] {
  const [name, method] = [typeName(definition), soleMethod({ kind: "interface", definition })];
  if (!method) return [];
  const call = `function_(${method.parameters.map(parameterName).join(", ")});`;
  return [
    "template <class Function>",
    `class Adapter<${name}, Function> : public ${name} {`,
    " public:",
    "  explicit Adapter(Function function) : function_(std::move(function)) {}",
    `  ${head(method)} override { ${method.returns ? "return " : ""}${call} }`,
    "",
    " private:",
    "  Function function_;",
    "};",
  ];
}

/** What an optional method does when it has not been overridden. */
export function absentMethodLines(owner: Interface, model: Model): string[][] {
  const exception = exceptionNames(model).get(model.library.usageError);
  return owner.methods
    .filter(({ role }) => role === "optional")
    .map((method) => [
      `${head(method, `${typeName(owner)}::`)} {`,
      ...method.parameters.map((each) => `  (void)${parameterName(each)};`),
      `  throw ${exception}("This object does not have the optional method \\"${method.name}\\".");`,
      "}",
    ]);
}

function trampolineLines(method: Callable, owner: Interface, conversions: Conversions): string[] {
  const { library } = conversions;
  const { parameters, returns } = method;
  const names = parameters.map((each) => `the_${c.parameterName(each)}`);
  const taken = [
    "void *data",
    ...parameters.map(({ type }, index) => `${cTypeText(type, library)} ${names[index]}`),
  ];
  const args = parameters.map(({ type }, index) => conversions.lifted(type, names[index], "true"));
  const run = `static_cast<${typeName(owner)} *>(data)->${memberName(method)}(${args.join(", ")});`;
  const lowered = returns && conversions.lowered(returns, "result");
  const body = lowered
    ? [
        `const auto result = ${run}`,
        ...(lowered.includes("arena_") ? ["Arena &arena_ = result_arena();"] : []),
        `return ${lowered};`,
      ]
    : [run];
  const has = presenceTestOf(method);
  return [
    `${has ? `if (given->${memberName(has)}()) ` : ""}callbacks.${c.fieldName(method)} = [](${taken.join(", ")}) {`,
    ...indented([
      `return guarded<${returns ? cTypeText(returns, library) : "void"}>([&] {`,
      ...indented(body),
      "});",
    ]),
    "};",
  ];
}

export function interfaceConverters(owner: Interface, conversions: Conversions): Converter[] {
  const { library } = conversions;
  const [shared, pointer] = [`std::shared_ptr<${typeName(owner)}>`, c.typeName(owner, library)];
  const made = `${c.implementName(owner, library)}(&callbacks, Implementations::hold(given))`;
  return [
    {
      head: `${shared} lift(Owner<${pointer}> pointer)`,
      body: [`return std::make_shared<${proxyName(owner)}>(std::move(pointer));`],
    },
    {
      head: `${pointer} *lower(const ${shared} &given, Arena &arena_)`,
      body: [
        "if (!given) return nullptr;",
        `if (const auto *proxy = dynamic_cast<const ${proxyName(owner)} *>(given.get())) return arena_.object(proxy->c_pointer());`,
        `${c.callbacksName(owner, library)} callbacks{};`,
        ...c.callbacksOf(owner).flatMap((method) => trampolineLines(method, owner, conversions)),
        `callbacks.${c.releaseName(owner)} = Implementations::release;`,
        `return arena_.made(own(${made}, ${c.destructorName(owner, library)}));`,
      ],
    },
  ];
}
