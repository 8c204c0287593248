/** Decimals as whole numbers of one unit, which is small enough for each of them. */
export function inOneUnit(decimals: readonly string[]): bigint[] {
  const parts = decimals.map((text) => {
    const [mantissa = "", power = "0"] = text.toLowerCase().split("e");
    const [whole = "", fraction = ""] = mantissa.split(".");
    if (Math.abs(Number(power)) > 400) throw new Error(`the number ${text} is out of range`);
    return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
  });
  const least = Math.min(...parts.map(({ exponent }) => exponent));
  return parts.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least));
}

/** Negative where the first is less. Doubles decide, unless they are too coarse. */
export function compareDecimals(first: string, second: string): number {
  const difference = Number(first) - Number(second);
  if (difference || first === second) return difference || 0;
  const [one = 0n, other = 0n] = inOneUnit([first, second]);
  return Math.sign(Number(one - other));
}
