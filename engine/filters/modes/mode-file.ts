/** Reads an Aspell mode file, NAME.amf. It defines the mode of its name, or adds MAGIC lines to another. */
import { errors } from "../../../generated/typescript/errors.ts";
import { messageOf } from "../../../runtime/error.ts";
import type { SettingLine } from "../../../generated/typescript/types.ts";
import { forEachSetting } from "../../config/settings-file.ts";
import { decodeFile, type FileBytes } from "../../files.ts";
import { fileNameOf, withoutExtension } from "../../paths.ts";
import { meetsRequirement } from "../version-requirement.ts";
import type { Magic, Mode, ModeSetting } from "./mode.ts";

export interface ModeFile extends Mode {
  readonly path: string;
  /** False if it only adds to a mode that is defined elsewhere. */
  readonly isDefinition: boolean;
  /** The extensions that were written with a minus. */
  readonly dropped: readonly string[];
}

const POSIX_CLASSES: Readonly<Partial<Record<string, string>>> = {
  alpha: "A-Za-z",
  alnum: "A-Za-z0-9",
  digit: "0-9",
  xdigit: "0-9A-Fa-f",
  lower: "a-z",
  upper: "A-Z",
  space: "\\s",
  blank: " \\t",
  punct: "!-/:-@[-`{-~",
};

function parseContent(key: string, about: { mode: string; magic: string }): Magic["content"] {
  if (key === "<noregex>") return undefined;
  const [start, length = "", ...rest] = key.split(":");
  if (!/^\d+$/.test(start)) throw errors.fileMagicPos(about);
  if (!/^\d+$/.test(length)) throw errors.fileMagicRange(about);
  const source = rest.join(":").replace(/\[:(\w+):\]/g, (all, name: string) => POSIX_CLASSES[name] ?? all);
  if (!source) throw errors.missingMagic(about);
  try {
    return { start: Number(start), length: Number(length), pattern: new RegExp(source, "m") };
  } catch (thrown) {
    throw errors.badMagic({ ...about, regerr: messageOf(thrown) });
  }
}

/** `/KEY/EXTENSION/…`, where the first character is the separator. The extensions keep their signs. */
function parseMagic(magic: string, mode: string): Magic {
  let end = 1;
  while (end < magic.length && magic[end] !== magic[0]) end += magic[end] === "\\" ? 2 : 1;
  if (end === 1) throw errors.missingMagicExpression();
  const extensions = magic
    .slice(end + 1)
    .toLowerCase()
    .split(magic[0]);
  if (extensions.some((extension) => /^[+-]?$/.test(extension)))
    throw errors.emptyFileExt({ char: String(end + 1) });
  return { extensions, content: parseContent(magic.slice(1, end), { mode, magic }) };
}

function parseSetting({ name, value, raw }: SettingLine): ModeSetting {
  if (name === "filter") return ["add-filter", value];
  if (name !== "option") throw errors.badModeKey({ key: name });
  const [option] = value.split(/\s/, 1);
  if (!option) throw errors.modeOptionName();
  return [option.toLowerCase(), (/^lset-/i.test(option) ? raw : value).slice(option.length).trimStart()];
}

export function readModeFile(file: FileBytes): ModeFile {
  const { path } = file;
  const magic: Magic[] = [];
  const dropped: string[] = [];
  const settings: ModeSetting[] = [];
  let name = "";
  let description = "";
  let hasVersion = false;
  forEachSetting(decodeFile(file), path, (line) => {
    if (!name) {
      if (line.name !== "mode" || !line.value) throw errors.expectModeKey({ modekey: "mode" });
      name = line.value.toLowerCase();
    } else if (!hasVersion) {
      if (line.name !== "aspell") throw errors.modeVersionRequirement();
      const isMet = meetsRequirement(line.value);
      if (!isMet) throw isMet === false ? errors.badModeVersion() : errors.confusingModeVersion();
      hasVersion = true;
    } else if (line.name === "magic") {
      const { extensions, content } = parseMagic(line.raw, name);
      const signed = (sign: RegExp): string[] =>
        extensions.filter((each) => sign.test(each)).map((each) => each.replace(/^[+-]?\.?/, ""));
      magic.push({ extensions: signed(/^[^-]/), content });
      dropped.push(...signed(/^-/));
    } else if (/^des(?:c|cription)?$/.test(line.name)) description = line.value;
    else settings.push(parseSetting(line));
  });
  if (!name) throw errors.expectModeKey({ modekey: "mode" }).inFile(path);
  if (!hasVersion) throw errors.modeVersionRequirement().inFile(path);
  const isDefinition = name === withoutExtension(fileNameOf(path)).toLowerCase();
  if (isDefinition && !description) throw errors.expectModeKey({ modekey: "description" }).inFile(path);
  if (!isDefinition && settings.length > 0)
    throw errors.badFileFormat({ file: path }).because(`To define the mode "${name}", name it ${name}.amf.`);
  return { path, name, description, magic, settings, isDefinition, dropped };
}
