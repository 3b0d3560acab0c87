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

// As in cover/formats/cells.py.
const SPACED = /^\d{1,3}([ \u00a0\u202f'’]\d{3})+([.,]\d+)?$/;
const POINT_STYLE = /^\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})$/;
const COMMA_STYLE = /^\d{1,3}((\.\d{3})+,\d+|(\.\d{3}){2,})$/;
const EITHER_STYLE = /^[1-9]\d{0,2},\d{3}$/;

/** @param {string} typed @returns {string | null} the number as a document spells it */
export function numeral(typed) {
  let text = typed
    .trim()
    .toLowerCase()
    .replace(/^(∞|infinity)$/, "inf");
  if (SPACED.test(text)) text = text.replace(/[^\d.,]/g, "");
  if (EITHER_STYLE.test(text)) return null;
  if (POINT_STYLE.test(text)) text = text.replaceAll(",", "");
  else if (COMMA_STYLE.test(text)) text = text.replaceAll(".", "");
  text = text.replace(",", ".");
  return NUMERAL.test(text) ? text : null;
}

/** @param {string} typed which `numeral` refuses @returns {string} what to type instead */
export function numeralAdvice(typed) {
  const text = typed.trim();
  if (!EITHER_STYLE.test(text)) return "Type a number from 0, like 3, 0.5, 1/3 or inf.";
  const [whole, decimal] = ["", "."].map((mark) => text.replace(",", mark));
  return `The comma could group thousands or start the decimals. Type ${whole} or ${decimal}.`;
}
