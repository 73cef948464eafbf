/**
 * The sounds of English, coarsely. Vowels count only at the start, as `*`, since they are what poor
 * spellers least agree on. Voiced and unvoiced pairs that are often confused share a code: T for d and t,
 * F for f and v, K for c, g and k, S for s and z. X is "sh" and "ch", and 0 is "th".
 */
import type { PhoneticTable } from "../dictionary/source.ts";

const RULES = `
  A^:*  E^:*  I^:*  O^:*  U^:*
  BT$:T  B:B
  CH(RL)-:K  CH:X  CI(AO)-:X  CIEN--:X  C(EIY)-:S  C:K
  DG(EIY)-:J  D:T
  F:F  V:F
  GH^:K  GH:  GN^:N  GN$:N  G(EIY)-:J  G:K
  H^:H
  J:J
  KN^:N  K:K  Q:K
  L:L
  MB$:M  MN$:M  M:M
  N:N
  PH:F  P(NS)-^:  P:P
  R:R
  SCH:SK  SH:X  SSI(AO)-:X  SI(AO)-:X  S:S  Z:S
  TCH:X  TI(AO)-:X  TUR--:X  TH:0  T:T
  WR-^:  W^:W
  X^:S  X:KS
  Y^:Y`;

export const ENGLISH_SOUNDS: PhoneticTable = {
  rules: RULES.trim()
    .split(/\s+/)
    .map((rule) => [rule.split(":")[0], rule.split(":")[1]]),
  followsUp: false,
  collapses: true,
  removesAccents: true,
};
