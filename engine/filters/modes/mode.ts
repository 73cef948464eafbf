/** A mode is a named list of settings, and the files that it is for. */
import { fileNameOf } from "../../paths.ts";

/** One MAGIC line: the files with one of these extensions whose content matches too. */
export interface Magic {
  /** In lower case and without the dot. `*` is any, and one that begins with a slash is a whole name. */
  readonly extensions: readonly string[];
  readonly content?: { readonly start: number; readonly length: number; readonly pattern: RegExp };
}

/** As a line of a configuration file has it. */
export type ModeSetting = readonly [name: string, value: string];

export interface Mode {
  readonly name: string;
  readonly description: string;
  /** The file that defines it, unless it is built in. */
  readonly path?: string;
  readonly magic: readonly Magic[];
  /** Applied after the list of filters is cleared. */
  readonly settings: readonly ModeSetting[];
}

/** The first mode that claims the file's extension, or failing that the first that knows it by content alone. */
export function modeForFile(modes: readonly Mode[], path: string, start: string): Mode | undefined {
  const name = fileNameOf(path).toLowerCase();
  const text = start.replace(/^\ufeff/, "");
  const fits = ({ content }: Magic): boolean =>
    !content || content.pattern.test(text.slice(content.start, content.start + content.length));
  const claiming = (claims: (extension: string) => boolean): Mode | undefined =>
    modes.find(({ magic }) => magic.some((line) => line.extensions.some(claims) && fits(line)));
  const whole = `/${name}`;
  const endsWith = (extension: string): boolean =>
    name[name.length - extension.length - 1] === "." && name.endsWith(extension);
  return (
    claiming((extension) => extension === whole || endsWith(extension)) ??
    claiming((extension) => extension === "*")
  );
}
