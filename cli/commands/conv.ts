/** `conv` and `norm`: text from one encoding to another, normalized on the way. */
import { canEncode, type Encoding, UTF8 } from "../../runtime/text/encoding.ts";
import { CommandError } from "../failure.ts";
import { Input } from "../input.ts";
import { encodingNamed, guessedEncoding, type Invocation } from "../invocation.ts";

/** `strict` only composes. `internal` also makes do with the nearest characters that the encoding has. */
const FORMS = ["none", "internal", "strict"];

/** What Unicode's own decompositions leave out. */
const STAND_INS: Readonly<Partial<Record<string, string>>> = {
  ...{ œ: "oe", Œ: "OE", æ: "ae", Æ: "AE", ß: "ss", ø: "o", Ø: "O", ł: "l", Ł: "L", đ: "d", Đ: "D", ı: "i" },
  ...{ "‘": "'", "’": "'", ʼ: "'", "“": '"', "”": '"', "„": '"', "‐": "-", "–": "-", "—": "-", "−": "-" },
};

interface Conversion {
  /** Told from the input, if it is not given. */
  readonly from: Encoding | undefined;
  /** The encoding whose characters the text is confined to. */
  readonly repertoire: Encoding;
  readonly to: Encoding;
  readonly form: string | undefined;
}

function approximation(character: string): string {
  return character
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[^\0-\x7f]/g, (part) => STAND_INS[part] ?? part);
}

function convert(invocation: Invocation, { from, repertoire, to, form: given }: Conversion): void {
  const { config, output } = invocation;
  const flag = (key: string): boolean => config.retrieveBool(key).unwrap();
  const form = given ?? (flag("normalize") ? (flag("norm-strict") ? "strict" : "internal") : "none");
  if (!FORMS.includes(form)) throw new CommandError(`The form "${form}" is not one of ${FORMS.join(", ")}.`);
  const decomposes =
    form !== "none" && config.retrieve("norm-form").unwrap() === "nfd" && canEncode(to, "\u0301");

  const fitTo = (encoding: Encoding, text: string): string => {
    if (canEncode(encoding, text)) return text;
    return text.replace(/[^\0-\x7f]/gu, (character) => {
      if (canEncode(encoding, character)) return character;
      const near = form === "internal" ? approximation(character) : character;
      if (canEncode(encoding, near)) return near;
      invocation.warn(`The text has characters that ${encoding.name} lacks. Each is written as "?".`);
      return "?";
    });
  };

  output.encoding = to;
  const input = new Input({ given: from, legacy: encodingNamed("cp1252") }, (encoding) =>
    invocation.warn(guessedEncoding("The input", encoding)),
  );
  for (const piece of input.pieces()) {
    const fitted = fitTo(to, fitTo(repertoire, form === "none" ? piece : piece.normalize("NFC")));
    output.write(decomposes ? fitted.normalize("NFD") : fitted);
    output.flush();
  }
}

export function conv(invocation: Invocation): void {
  invocation.expectArguments(2, 3, "conv FROM TO [none|internal|strict]");
  const { args } = invocation;
  const [from, to] = args.slice(0, 2).map(encodingNamed);
  convert(invocation, { from, repertoire: UTF8, to, form: args.at(2) });
}

export function norm(invocation: Invocation): void {
  invocation.expectArguments(1, 4, "norm (REPERTOIRE | FROM REPERTOIRE TO) [none|internal|strict]");
  const { args, config, output } = invocation;
  if (args.length > 2) {
    const [from, repertoire, to] = args.slice(0, 3).map(encodingNamed);
    return convert(invocation, { from, repertoire, to, form: args.at(3) });
  }
  const to = output.encoding;
  const from = config.have("encoding") || to !== UTF8 ? to : undefined;
  convert(invocation, { from, repertoire: encodingNamed(args[0]), to, form: args.at(1) });
}
