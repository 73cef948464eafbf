/** The charset that the header of a gettext catalog names, which is the one that gettext reads it in. */

/** The header is the first entry. Only comments, such as a list of translators, come before it. */
const SAMPLE_SIZE = 1 << 16;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
const STRING = /^\s*(?:msgid|msgstr)?\s*"(.*)"\s*$/;
/** A template's placeholder, and the names of ASCII, say nothing of the bytes above it. */
const SILENT = /^(?:CHARSET|(?:US-)?ASCII|ANSI_X3\.4-1968)$/i;

export function catalogCharset(bytes: Uint8Array): string | undefined {
  const sample = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, SAMPLE_SIZE));
  if (!sample.includes("msgstr")) return undefined;
  const lines = sample
    .toString("latin1")
    .split(/\r\n?|\n/)
    .filter((line) => !BLANK_OR_COMMENT.test(line));
  if (!/^\s*msgid\s*""\s*$/.test(lines[0]) || !/^\s*msgstr/.test(lines[1])) return undefined;
  let header = "";
  for (const line of lines.slice(1)) {
    const string = /^\s*msgid/.test(line) ? undefined : STRING.exec(line)?.[1];
    if (string === undefined) break;
    header += string;
  }
  const name = /charset=([\w.:-]+)/.exec(header)?.[1];
  return name === undefined || SILENT.test(name) ? undefined : name;
}
