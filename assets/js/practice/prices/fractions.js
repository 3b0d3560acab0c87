// @ts-check
// Exact arithmetic for prices. The denominator of a fraction is positive.

import { parseFraction, showFraction } from "../../common/exact.js";

/** @typedef {[top: bigint, bottom: bigint]} Fraction */

/** @type {Fraction} */
export const ZERO = [0n, 1n];
// A quotient keeps this many decimal places, which is far more than a pixel needs.
const PRECISION = 10n ** 30n;

/** @param {string} text a number from Python, which is always well formed @returns {Fraction} */
export function fraction(text) {
  return text === "0" ? ZERO : /** @type {Fraction} */ (parseFraction(text));
}

/** @param {Fraction} first @param {Fraction} second @returns {Fraction} */
export function plus([a, b], [c, d]) {
  if (!c) return [a, b];
  const [top, bottom] = [a * d + c * b, b * d];
  let [common, rest] = [bottom, top < 0n ? -top : top];
  while (rest) [common, rest] = [rest, common % rest];
  return [top / common, bottom / common];
}

/** @param {Fraction} first @param {Fraction} second @returns {Fraction} */
export function minus(first, [top, bottom]) {
  return plus(first, [-top, bottom]);
}

/** @param {Fraction} first @param {Fraction} second @returns {Fraction} max(0, first − second) */
export function excess(first, second) {
  return compare(first, second) > 0 ? minus(first, second) : ZERO;
}

/** @param {Fraction} first @param {Fraction} second @returns {number} the sign of the difference */
export function compare([a, b], [c, d]) {
  return Math.sign(Number(a * d - c * b));
}

/**
 * This rounds, so it is only for drawing. A positive part of 0 is infinite.
 * @param {Fraction} part @param {Fraction} [whole]
 */
export function quotient([a, b], [c, d] = [1n, 1n]) {
  if (!c) return a ? Infinity : 0;
  return Number((PRECISION * a * d) / (b * c)) / Number(PRECISION);
}

/** @param {Fraction} number at least 0 */
export function written(number) {
  return showFraction(...number);
}

/** Write the exact number if it fits, and else mark it as rounded. @param {Fraction} number @param {number} room in characters */
export function shortened(number, room) {
  const exact = written(number);
  if (exact.length <= room) return exact;
  const value = quotient(number);
  const rounded = [2, 1, 0].map((places) => value.toFixed(places));
  return `≈${rounded.find(({ length }) => length < room) ?? value.toExponential(0)}`;
}
