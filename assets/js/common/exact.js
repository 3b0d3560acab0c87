// Exact fractions of BigInts, for what a learner types and for the game's sums.

/** @param {string} text such as 3, 2.5, 2,5 or 5/2 @returns {[bigint, bigint] | null} */
export function parseFraction(text) {
  const fraction = /^(\d+)\s*\/\s*(0*[1-9]\d*)$/.exec(text.trim());
  if (fraction) return [BigInt(fraction[1]), BigInt(fraction[2])];
  const decimal = /^(?=.*\d)(\d*)(?:[.,](\d*))?$/.exec(text.trim());
  if (!decimal) return null;
  const [, whole, places = ""] = decimal;
  return [BigInt(whole + places), 10n ** BigInt(places.length)];
}

/** @param {bigint} top @param {bigint} bottom */
export function showFraction(top, bottom) {
  let [common, rest] = [top, bottom];
  while (rest) [common, rest] = [rest, common % rest];
  [top, bottom] = [top / common, bottom / common];
  if (bottom === 1n) return String(top);
  if (10n ** 20n % bottom) return `${top}/${bottom}`;
  const digits = String((top * 10n ** 20n) / bottom).padStart(21, "0");
  return `${digits.slice(0, -20)}.${digits.slice(-20)}`.replace(/0+$/, "");
}

const NUMERAL = /^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|\d+\/0*[1-9]\d*|inf)$/;

/** @param {string} typed @returns {string | null} the number as a document spells it */
export function numeral(typed) {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/^(∞|infinity)$/, "inf")
    .replace(",", ".");
  return NUMERAL.test(text) ? text : null;
}
