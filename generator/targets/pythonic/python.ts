/** The pythonic surface in Python, over the calls of the main package. */
import type { Callable, Class, Model, Parameter } from "../../model/model.ts";
import { isPrimitive, on } from "../../model/queries.ts";
import { classLines } from "../python/data.ts";
import { baseException, exceptionName, parameterName } from "../python/naming.ts";
import {
  callName,
  definition,
  docstring,
  importLines,
  INDENT,
  parameterText,
  resultText,
  type Scope,
  stringLiteral,
  tuple,
  warningLines,
} from "../python/types.ts";
import type { GeneratedFile } from "../target.ts";
import { fileText } from "../words.ts";
import { exceptionsOf, pythonicClasses, pythonicName, pythonicRole, takesPairs } from "./naming.ts";

const TYPES: Scope = { types: "_types.", classes: "" };
const TEXT = "Union[str, bytes]";

function translated(callable: Callable, statement: string): string[] {
  return [...warningLines(callable, pythonicName(callable)), "with _Translation():", INDENT + statement];
}

function callableLines(callable: Callable): string[] {
  const { kind, returns, parameters, owner } = callable;
  // Text may also come as bytes in the object's encoding.
  const isText = ({ type }: Parameter): boolean =>
    isPrimitive(type, "encoded string") && pythonicRole(owner, "encoding") !== undefined;
  const declared = parameters.map((each) =>
    parameterText(each, TYPES).replace(": str", `: ${isText(each) ? TEXT : "str"}`),
  );
  const args = parameters.map((each) =>
    isText(each) ? `self._text(${parameterName(each)})` : parameterName(each),
  );
  const call = (passed: readonly string[]): string =>
    `_calls.${callName(callable)}(${[...(kind === "method" ? ["self._handle"] : []), ...passed].join(", ")})`;
  if (kind === "constructor") {
    const [taken, passed] = takesPairs(callable)
      ? [["*pairs: object"], ["_idioms.options_from_pairs(pairs)"]]
      : [declared, args];
    return definition(
      "__init__",
      ["self", ...taken],
      "None",
      callable.doc,
      translated(callable, `self._handle = ${call(passed)}`),
    );
  }
  const body = translated(callable, `${returns ? "return " : ""}${call(args)}`);
  return definition(
    pythonicName(callable),
    [...(kind === "method" ? ["self"] : []), ...declared],
    resultText(callable, TYPES),
    callable.doc,
    body,
  );
}

function ownClassLines(owner: Class): string[] {
  const [contains, encoding] = [pythonicRole(owner, "contains"), pythonicRole(owner, "encoding")];
  const decoded =
    encoding &&
    `return text.decode(self.${pythonicName(encoding)}(), "surrogateescape") if isinstance(text, bytes) else text`;
  return classLines(
    pythonicName(owner),
    docstring(owner.doc),
    ...[...on("pythonic", owner.constructors).slice(0, 1), ...on("pythonic", owner.methods)].map(
      callableLines,
    ),
    contains ? [`__contains__ = ${pythonicName(contains)}`] : [],
    decoded ? definition("_text", ["self", `text: ${TEXT}`], "str", "", [decoded]) : [],
  );
}

function translationLines({ library }: Model): string[] {
  const { specific, rest } = exceptionsOf(library);
  const pairs = [
    ...specific.map(({ name, error }) => [error && exceptionName(error), name]),
    [baseException(library), rest?.name],
  ];
  const raises = pairs.flatMap(([ours, theirs]) => [
    `if isinstance(error, _errors.${ours}):`,
    `${INDENT}raise ${theirs}(str(error)) from error`,
  ]);
  return classLines(
    "_Translation",
    docstring("Raises the library's errors as this module's."),
    definition("__enter__", ["self"], "None", "", ["pass"]),
    definition(
      "__exit__",
      ["self", "kind: object", "error: Optional[BaseException]", "traceback: object"],
      "None",
      "",
      raises,
    ),
  );
}

export function pythonFiles(model: Model, module: string): GeneratedFile[] {
  const { library } = model;
  const [classes, functions] = [pythonicClasses(model), on("pythonic", model.functions)];
  const exceptions = library.pythonic?.exceptions ?? [];
  const blocks = [
    [
      `__all__ = ${tuple([...exceptions.map(({ name }) => name), ...[...classes, ...functions].map(pythonicName)].map(stringLiteral))}`,
    ],
    ...exceptions.map(({ name, doc }) => classLines(`${name}(Exception)`, docstring(doc))),
    translationLines(model),
    ...classes.map(ownClassLines),
    ...functions.map(callableLines),
  ];
  const imports = importLines(blocks, {
    [library.name]: ["_calls", "_errors", "_idioms", "_types"],
    [`${library.name}._wire`]: ["Json", "Setting"],
  });
  return [
    {
      path: `python/${module}/__init__.py`,
      text: fileText(
        [
          [...docstring(`The ${module} module's interface, served by ${library.name}.`), "", ...imports],
          ...blocks,
        ],
        2,
      ),
    },
    { path: `python/${module}/py.typed`, text: "" },
  ];
}
