/** What is known of a language from its code alone. */

export interface LanguageTag {
  readonly language: string;
  /** In capitals, or empty. */
  readonly region: string;
}

/** Reads `en`, `en_US`, `en-us` and `en_US.UTF-8@euro` alike. `C` and `POSIX` are English. */
export function parseTag(tag: string): LanguageTag | undefined {
  if (/^(?:C|POSIX)(?:\.|$)/.test(tag)) return { language: "en", region: "US" };
  const [, language, region = ""] = /^([a-z]{2,3})(?:[_-]([a-z]{2}))?(?:[.@].*)?$/i.exec(tag) ?? [];
  return language ? { language: language.toLowerCase(), region: region.toUpperCase() } : undefined;
}

export function formatTag({ language, region }: LanguageTag): string {
  return region ? `${language}_${region}` : language;
}

/** The language of a code, less its region. */
export function baseLanguage(code: string): string {
  return code.replace(/[_-].*/s, "");
}

/** The region that a language's code means when it names none: DE for de, BR for pt. */
export function homeRegion(language: string): string {
  // English is by far the most asked, and the locale tables take milliseconds to load.
  return language === "en" ? "US" : (new Intl.Locale(language).maximize().region ?? "");
}

/** The regions whose English is spelled as Britain's is. */
const BRITISH_SPELLING = `AG AI AU BB BD BM BS BW BZ CC CK CM CX CY DK DM FJ FK GD GG GH GI GM GY HK IE IM IN IO JE JM KE KI KN KY
  LC LK LS MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN RW SB SC SG SH SL SS SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW`;

/** The region whose dictionary serves this one, where it has none of its own. */
export function followedRegion({ language, region }: LanguageTag): string | undefined {
  return language === "en" && BRITISH_SPELLING.split(/\s+/).includes(region) ? "GB" : undefined;
}

export function isTurkic(code: string): boolean {
  return ["tr", "az", "crh"].includes(baseLanguage(code));
}

const LEGACY_ENCODINGS: Readonly<Record<string, string>> = {
  cp1250: "bs cs hr hsb hu pl ro sk sl sq",
  cp1251: "be bg kk ky mk mn ru sr uk",
  cp1253: "el",
  cp1254: "az crh ku tr",
  cp1255: "he yi",
  cp1256: "ar fa ur",
  cp1257: "et lt lv",
  cp1258: "vi",
  "iso-8859-3": "eo mt",
  "iso-8859-11": "th",
};

/** The 8-bit encoding in which people usually saved this language. */
export function legacyEncodingOf(code: string): string {
  const language = baseLanguage(code);
  return (
    Object.keys(LEGACY_ENCODINGS).find((name) => LEGACY_ENCODINGS[name].split(" ").includes(language)) ??
    "cp1252"
  );
}

// spellwright:ignore az bg bs crh et hsb kk ku ky lv sk yi
