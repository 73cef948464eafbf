/** A second, flatter surface in the manner of an existing Python module, both in TypeScript and in Python. */
import { on } from "../../model/queries.ts";
import { KEYWORDS as PYTHON_KEYWORDS } from "../python/naming.ts";
import { claims, type Target, wordSet } from "../target.ts";
import { RESERVED_VALUES } from "../typescript/naming.ts";
import { pythonicClasses, pythonicName } from "./naming.ts";
import { pythonFiles } from "./python.ts";
import { typescriptFile } from "./typescript.ts";

const RESERVED_MEMBERS = wordSet("constructor has", PYTHON_KEYWORDS);
const RESERVED_GLOBALS = wordSet(
  "Error Exception exceptionFor optionsFromPairs orRaise",
  PYTHON_KEYWORDS,
  RESERVED_VALUES,
);

export const pythonic: Target = {
  name: "the pythonic surface",
  language: {
    name: "pythonic",
    isStrict: true,
    byInvitation: true,
    lacks: ["objects", "events", "async", "properties", "field defaults"],
  },

  namespaces(model) {
    const classes = pythonicClasses(model);
    const exceptions = claims(model.library.pythonic?.exceptions ?? [], ({ name }) => name);
    const { pythonic, at } = model.library;
    return [
      {
        reserved: PYTHON_KEYWORDS,
        claims: claims(pythonic ? [{ name: pythonic.module, at }] : [], ({ name }) => name),
      },
      {
        reserved: RESERVED_GLOBALS,
        claims: [...exceptions, ...claims([...classes, ...on("pythonic", model.functions)], pythonicName)],
      },
      ...classes.map((owner) => ({
        reserved: RESERVED_MEMBERS,
        claims: claims(on("pythonic", owner.methods), pythonicName),
      })),
    ];
  },

  emit(model, paths) {
    const module = model.library.pythonic?.module;
    return module ? [typescriptFile(model, paths), ...pythonFiles(model, module)] : [];
  },
};
