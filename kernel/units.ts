/** Tests of eight code units at once. */

export function areWithin(units: v128, first: i32, end: i32): v128 {
  return i16x8.lt_u(i16x8.sub(units, i16x8.splat(<i16>first)), i16x8.splat(<i16>(end - first)));
}
