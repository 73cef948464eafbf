/** Reads the description of a loadable filter, NAME-filter.opt or NAME-filter.info. */
import { errors } from "../../../generated/typescript/errors.ts";
import type { FilterOption, KeyInfoType } from "../../../generated/typescript/types.ts";
import { forEachSetting } from "../../config/settings-file.ts";
import { decodeFile, type FileBytes } from "../../files.ts";
import { meetsRequirement } from "../version-requirement.ts";

export interface Description {
  readonly description: string;
  readonly options: readonly FilterOption[];
}

interface Draft {
  name: string;
  type: KeyInfoType;
  description: string;
  defaults: string[];
}

const TYPES = ["bool", "int", "string", "list"] as const;

/** They tell Aspell how to link a filter. Ours says which parts it has by the methods that it has. */
const LINKING = ["static", "lib-file"];

function typeNamed(name: string): KeyInfoType {
  const type = TYPES.find((each) => each === name.toLowerCase());
  if (!type) throw errors.invalidOptionModifier().because(`A type is one of ${TYPES.join(", ")}.`);
  return type;
}

export function readDescriptionFile(file: FileBytes): Description {
  const options: Draft[] = [];
  let option: Draft | undefined;
  let description = "";
  let hasVersion = false;
  forEachSetting(decodeFile(file), file.path, ({ name, value }) => {
    if (!hasVersion) {
      const isMet = name === "aspell" ? meetsRequirement(value) : undefined;
      if (isMet === undefined)
        throw errors.confusingVersion().because('Begin with a line such as "ASPELL >=0.60".');
      if (!isMet) throw errors.badVersion();
      hasVersion = true;
    } else if (name === "option") {
      options.push((option = { name: value.toLowerCase(), type: "bool", description: "", defaults: [] }));
    } else if (name === "endoption" || LINKING.includes(name)) option = undefined;
    else if (name === "desc" || name === "description") {
      if (option) option.description = value;
      else description = value;
    } else if (!["type", "def", "default", "flags"].includes(name)) throw errors.invalidOptionModifier();
    else if (!option) throw errors.optionsOnly();
    else if (name === "type") option.type = typeNamed(value);
    // Aspell's one flag says that a value is UTF-8, as every value is here.
    else if (name !== "flags") option.defaults.push(value);
  });
  if (!description)
    throw errors.cantDescribeFilter().because("It needs a DESCRIPTION line.").inFile(file.path);
  for (const each of options) {
    if (each.type === "list")
      each.defaults = each.defaults.flatMap((items) => items.split(/(?<=.),\s*(?=.)/));
  }
  return { description, options };
}
