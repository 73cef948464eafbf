/** Puts typos into texts, with no regard for their format. Each is as long as the word that it replaces, so layout holds. */

/** By their length. Most are mended to a word of another length, and some to one with an apostrophe. */
const TYPOS: Readonly<Partial<Record<number, readonly string[]>>> = {
  5: ["didnt", "whcih"],
  6: ["doesnt", "untill"],
  7: ["occured", "recieve", "the the"],
  8: ["begining", "seperate"],
  9: ["neccesary", "sucessful"],
  10: ["enviroment", "neccessary"],
};

/** A document whose commands and keywords were misspelled would not parse, and nothing could be compared. */
const KEYWORD =
  /^(?:import|export|const|while|until|class|begin|return|function|default|switch|unless|rescue|ensure|module|select|extends|package|interface|continue|break|async|await|elsif|source|markdown|msgid|msgstr|msgctxt|plural|columns|table)$/;
const WORD = /(?<![\w\\@&$-]|<\/?|[#.]\+?|\.\. |\\(?:begin|end)\{)[A-Za-z][a-z]{4,9}(?![\w(=]|":|:\S)/g;
/** Where a link names its target by words: an anchor, a label, a reference. */
const REFERENCE =
  /#[a-z][\w-]+|\[[^[\]\n]+\](?=[:[])|`[^`<\n]+`_|<<[^<>\n]+>>|\[\[[^[\]\n]+\]|:term:`[^`\n]+`/g;

export interface Planted {
  readonly texts: string[];
  readonly places: number;
}

function inCaseOf(word: string, typo: string): string {
  return /^[A-Z]/.test(word) ? typo[0].toUpperCase() + typo.slice(1) : typo;
}

/**
 * A `share` of the words become typos. Besides, some of the words of links have two letters swapped wherever they stand,
 * as when a heading with a typo was copied into its links, so that those links still resolve.
 */
export function plant(texts: readonly string[], share: number, random: () => number): Planted {
  const linked = new Set(
    texts.flatMap(
      (text) =>
        text
          .match(REFERENCE)
          ?.join(" ")
          .toLowerCase()
          .match(/[a-z]{7,}/g) ?? [],
    ),
  );
  const swapped = new Set(
    [...linked].filter((word) => word[3] !== word[4] && !KEYWORD.test(word) && random() < 0.2),
  );
  let places = 0;
  const typoFor = (word: string): string => {
    const typos = TYPOS[word.length];
    if (
      !typos ||
      KEYWORD.test(word) ||
      (linked.has(word.toLowerCase()) && random() < 0.8) ||
      random() >= share
    )
      return word;
    places++;
    return inCaseOf(word, typos[Math.floor(random() * typos.length)]);
  };
  const swap = (word: string): string => {
    if (!swapped.has(word.toLowerCase())) return word;
    places++;
    return word.slice(0, 3) + word[4] + word[3] + word.slice(5);
  };
  const planted = texts.map((text) =>
    text
      .replace(WORD, typoFor)
      .replace(/(?<![A-Za-z\\@<]|<\/|\.\. )[A-Za-z]{7,}(?![A-Za-z]|::)/g, swap)
      .replace(/(?<= )[a-z]{3}(\n[ \t>*#/]*)[a-z]{3}(?=\s)/g, (_, gap: string) => (places++, `the${gap}the`)),
  );
  return { texts: planted, places };
}
