/**
 * What the Aspell of this machine makes of a language's personal files. It refuses to start on a list with one
 * word that it finds invalid, and rewrites a word that its character set can only come near.
 */
import { attempt } from "../../runtime/result.ts";
import { canEncode, type Encoding, findEncoding } from "../../runtime/text/encoding.ts";
import type { Settings } from "../config/settings.ts";
import { dictionaryFolders } from "../dictionary/catalog/places.ts";
import { dataFileFinder } from "../dictionary/catalog/recipes.ts";
import type { AspellCharset } from "../dictionary/readers/aspell-charset.ts";
import { AspellLanguage } from "../dictionary/readers/aspell-language.ts";
import { encodingNamed } from "../files.ts";
import { baseLanguage, legacyEncodingOf } from "../text/languages.ts";

/** In the bytes of its character set. */
const LONGEST_WORD = 240;

/** What Aspell's character set usually is, where that is not the language's usual legacy encoding. */
const LIKELY_CHARSETS: Readonly<Partial<Record<string, string>>> = {
  ...{ cp1250: "iso-8859-2", cp1253: "iso-8859-7", cp1257: "iso-8859-13" },
  ...{ ar: "iso-8859-6", ro: "iso-8859-16", ru: "koi8-r", uk: "koi8-u" },
};

/** Between the lines of a file and its bytes. */
export type LineCodec = Pick<Encoding, "name" | "decode" | "encode">;

function codecOf(charset: AspellCharset): LineCodec {
  const { encoding } = charset;
  return {
    name: encoding.name,
    decode: (bytes) => charset.toUnicode(encoding.decode(bytes)),
    encode: (text) => encoding.encode(charset.toInternal(text)),
  };
}

export class AspellLimits {
  private looked: { readonly language: AspellLanguage | undefined } | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly code: string,
  ) {}

  /** The character set of a file whose header names none, if the language's own files tell it. */
  get charset(): LineCodec | undefined {
    return this.language && codecOf(this.language.charset);
  }

  /** For want of those files. */
  get likelyCharset(): LineCodec {
    const legacy = legacyEncodingOf(this.code);
    return encodingNamed(LIKELY_CHARSETS[baseLanguage(this.code)] ?? LIKELY_CHARSETS[legacy] ?? legacy);
  }

  /** A standard encoding, or one of Aspell's own. */
  charsetNamed(name: string): LineCodec | undefined {
    const own = (): AspellCharset | undefined => this.language?.charsetNamed(name);
    const standard = findEncoding(name);
    const charset = standard ? undefined : attempt(own).unwrapOr(undefined);
    return standard ?? (charset && codecOf(charset));
  }

  /** Whether Aspell would keep `text` as it is. Without its files, a script that has no legacy encoding is taken on trust. */
  holds(text: string): boolean {
    if (!this.language) {
      const letters = text.match(/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/gu) ?? [];
      return canEncode(encodingNamed(this.likelyCharset.name), letters.join(""));
    }
    const { charset } = this.language;
    const codec = codecOf(charset);
    const isHeld = (letter: string): boolean =>
      letter < "\x80" || charset.conversions.repertoire.includes(letter);
    return (text.match(/[\p{L}\p{M}]/gu) ?? []).every(isHeld) && codec.decode(codec.encode(text)) === text;
  }

  /** Whether Aspell would find `word`, which it holds, valid: letters, with other characters only where they may be. */
  validates(word: string): boolean {
    if (!this.language) return true;
    const { charset, specials } = this.language;
    const internal = Array.from(charset.toInternal(word));
    const isLetterAt = (at: number): boolean => charset.isLetter(internal[at]);
    const last = internal.length - 1;
    const mayStandAt = (character: string, at: number): boolean => {
      if (at === 0) return specials.openers.includes(character) && isLetterAt(1);
      if (at === last) return specials.closers.includes(character) && isLetterAt(at - 1);
      return specials.joiners.includes(character) && isLetterAt(at + 1);
    };
    return last < LONGEST_WORD && internal.every((each, at) => isLetterAt(at) || mayStandAt(each, at));
  }

  /** Read when first needed, which for most lists is when they are saved. Damaged files are as good as none. */
  private get language(): AspellLanguage | undefined {
    const { settings, code } = this;
    const read = (): AspellLanguage => {
      const find = dataFileFinder(
        settings.text("actual-dict-dir"),
        settings,
        dictionaryFolders(settings).aspell,
      );
      const language = new AspellLanguage(code, find);
      void language.charset.conversions;
      return language;
    };
    return (this.looked ??= { language: attempt(read).unwrapOr(undefined) }).language;
  }
}
