/** For a caller that has not said whether its bytes are UTF-8 or an 8-bit encoding. */
import { looksLikeUtf8 } from "./detection.ts";
import { canEncode, type Encoding, UTF8 } from "./encoding.ts";

/** Decodes each text as what it is, and encodes as the caller last did. Until the caller shows otherwise, that is UTF-8. */
export function utf8Or(legacy: Encoding): Encoding {
  let current = UTF8;
  return {
    name: UTF8.name,
    width: 1,
    decode(bytes) {
      const text = UTF8.decode(bytes);
      if (text.length === bytes.length && !/[^\0-\x7f]/.test(text)) return text;
      const isValid = !/\p{Surrogate}/u.test(text);
      // A few 8-bit words are valid UTF-8 by chance. They then have characters that the caller could not have meant.
      const isUtf8 = (isValid || looksLikeUtf8(bytes)) && (current === UTF8 || canEncode(legacy, text));
      current = isUtf8 ? UTF8 : legacy;
      return isUtf8 ? text : legacy.decode(bytes);
    },
    encode: (text) => current.encode(text),
    measure: (text, start, end) => current.measure(text, start, end),
    whole: (bytes) => current.whole(bytes),
  };
}
