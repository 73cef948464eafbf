/** The Java package, which speaks the wire format to the C library through JNI. */
import type { Model } from "../../model/model.ts";
import { hasDeprecations } from "../../model/queries.ts";
import { type GeneratedFile, LINE_COMMENT, type Target, withNames } from "../target.ts";
import { fileText } from "../words.ts";
import { Api } from "./api.ts";
import { dataUnits, optionsUnit } from "./data.ts";
import { errorUnits } from "./errors.ts";
import { JavaNames } from "./naming.ts";
import { importsOf, javadoc, type Unit } from "./source.ts";
import { wireUnit } from "./wire.ts";

const MANNERS =
  "Any call may throw one of its exceptions, since the engine is in another process. Any thread may use any " +
  "object. Offsets count UTF-16 units, as `String` does.";

function unitsOf(model: Model, names: JavaNames): Unit[] {
  return [
    ...new Api(model, names).units,
    ...dataUnits(model, names),
    ...errorUnits(model, names),
    optionsUnit(model),
    wireUnit(model, names),
  ];
}

export const java: Target = {
  name: "Java",
  language: { name: "java" },
  marks: { ".java": LINE_COMMENT },
  namespaces: () => [],

  givenNames(model) {
    const names = new JavaNames(model);
    unitsOf(model, names);
    return names.given.filter(([what]) => !what.startsWith("proxy "));
  },

  emit(model, paths) {
    const [{ library }, names] = [model, new JavaNames(model)];
    const [folder, head] = [`java/src/${names.package}`, `package ${names.package};`];
    const leniency = hasDeprecations(model) ? ['@SuppressWarnings("deprecation")'] : [];
    const file = ({ name, about, lines }: Unit): GeneratedFile => ({
      path: `${folder}/${name}.java`,
      text: fileText([[head], importsOf(lines), [...about, ...leniency, ...lines]]),
    });
    const own = {
      libraryname: names.package,
      LibraryException: names.exceptions,
      librarysymbol: library.name,
    };
    return [
      {
        path: `${folder}/package-info.java`,
        text: fileText([[...javadoc(`The Java interface of ${library.name}. ${MANNERS}`), head]]),
      },
      ...unitsOf(model, names).map(file),
      ...paths
        .runtimeFiles("java")
        .map(({ path, text }) =>
          withNames({ path: path.replace(/^java(?=.*\.java$)/, "java/src/libraryname"), text }, own),
        ),
    ];
  },
};
