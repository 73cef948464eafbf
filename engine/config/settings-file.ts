/** The line format that Aspell's configuration, language, mode and multi-dictionary files share. */
import type { SettingLine } from "../../generated/typescript/types.ts";
import { LibraryError } from "../../runtime/error.ts";
import { forEachShortLine } from "../files.ts";
import { parseSettingLine } from "./setting-line.ts";

/** Visits each `name value` line. An error that `visit` throws gains the file's name and the line. */
export function forEachSetting(text: string, path: string, visit: (line: SettingLine) => void): void {
  forEachShortLine(text, path, (line, number) => {
    const setting = parseSettingLine(line);
    try {
      if (setting) visit(setting);
    } catch (thrown) {
      throw thrown instanceof LibraryError ? thrown.inFile(path, number) : thrown;
    }
  });
}
