/** Real trees that nothing was fitted on, and copies of them with real typos planted in their prose. */
import { cpSync, lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ErrorInContext } from "../scripts/corpora/typos.ts";
import { filesOfPackage, peerFile } from "../scripts/peers.ts";
import { seededRandom, shuffled } from "../scripts/random.ts";

export interface Tree {
  readonly name: string;
  /** The Debian package that it is from, unless it is an npm package of peers/. */
  readonly debian?: string;
  readonly files: RegExp;
}

export const TREES: readonly Tree[] = [
  { name: "Python's manual", debian: "python3.11-doc", files: /_sources\/.*\.rst\.txt$/ },
  { name: "Git's manual", debian: "git-doc", files: /\.txt$/ },
  { name: "Rust's library", debian: "rust-src", files: /\/library\/(?:std|core|alloc)\// },
  { name: "Go's net, os and go", debian: "golang-1.19-src", files: /1\.19\/src\/(?:net|os|go)\// },
  { name: "undici", files: /./ },
  { name: "pino", files: /./ },
];

/** Gives the paths of the copies. */
export function copyTree({ name, debian, files }: Tree, folder: string): string[] {
  const top = debian ? "/" : peerFile(name);
  const all = debian
    ? filesOfPackage(debian)
    : readdirSync(top, { recursive: true, encoding: "utf8" }).filter(
        (path) => !path.includes("node_modules"),
      );
  return all
    .filter((path) => files.test(path) && lstatSync(join(top, path), { throwIfNoEntry: false })?.isFile())
    .sort()
    .map((path) => {
      // Sphinx adds this extension to the sources that it publishes.
      const copy = join(folder, path.replace(/\.rst\.txt$/, ".rst"));
      cpSync(join(top, path), copy);
      return copy;
    });
}

/** A line of a document or of a comment that is plain words, and goes on with a sentence. */
const PLAIN_LINE =
  /^((?:[ \t]*(?:\/\/[/!]?|\*) )?[A-Za-z][a-z]*,?(?: [a-z]+,?){3})((?: [A-Za-z]+[,.]?){4,})$/gm;

/** Code and comments, in Markdown and AsciiDoc. */
const FENCED = /^[ /!]*```[^]*?```|^-{4,}\n(?<=\n\n.*\n)[^]*?^-{4,}$|<!--[^]*?-->/gm;

export interface Planted {
  readonly path: string;
  readonly line: number;
  readonly word: string;
}

/** Puts each typo once into the middle of such a line, between the words that it had around it. */
export function plant(paths: readonly string[], typos: readonly ErrorInContext[]): Planted[] {
  const texts = new Map(paths.map((path) => [path, readFileSync(path, "latin1")]));
  const isProse = (path: string, line: string): boolean =>
    /\.(?:md|rst|txt)$/.test(path) !== /^\s*[/*]/.test(line);
  const places = [...texts].flatMap(([path, text]) =>
    [...text.replace(FENCED, (code) => " ".repeat(code.length)).matchAll(PLAIN_LINE)]
      .filter(([line]) => isProse(path, line))
      .map(({ index, 1: head }) => ({ path, at: index + head.length })),
  );
  const chosen = shuffled(places, seededRandom(7))
    .slice(0, typos.length)
    .map((place, index) => ({ ...place, typo: typos[index] }));
  const plain = (word = ""): string => (/^[a-z]+$/.test(word) ? ` ${word}` : "");
  return chosen
    .sort((a, b) => b.at - a.at)
    .map(({ path, at, typo: { wrong, before, after } }) => {
      const text = readFileSync(path, "latin1");
      const added = Buffer.from(
        `${plain(before.split(" ").at(-1))} ${wrong}${plain(after.split(" ")[0])}`,
      ).toString("latin1");
      writeFileSync(path, text.slice(0, at) + added + text.slice(at), "latin1");
      return { path, line: text.slice(0, at).split("\n").length, word: wrong };
    });
}
