/** One change to the lists of a speller, in a form that can be applied to those of another too. */
export type ListChange =
  | { readonly kind: "personal"; readonly word: string; readonly path: string }
  | { readonly kind: "session"; readonly word: string }
  | { readonly kind: "replacement"; readonly misspelling: string; readonly correction: string }
  | { readonly kind: "clear session" };
