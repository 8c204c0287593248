// Exact arithmetic that shares no code with the engine's.

/** Every decimal is held as a bigint of this many places. */
const places = 60;

/** @param {string | number | bigint} decimal */
export function exact(decimal) {
  const [mantissa, exponent = 0] = String(decimal).split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(places + Number(exponent) - fraction.length);
}

/** @param {readonly bigint[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0n);
}

/**
 * The largest power of ten, up to exact(1), that divides all of these.
 * @param {readonly bigint[]} numbers
 */
export function commonUnit(numbers) {
  let unit = exact(1);
  for (const number of numbers) while (number % unit !== 0n) unit /= 10n;
  return unit;
}
