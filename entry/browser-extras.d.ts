/** A module that the build writes. `spellwright/context` and `spellwright/technical` fill it when they are imported. */
export const EXTRAS: { ngrams?: string; technical?: string };
