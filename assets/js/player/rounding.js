// @ts-check
// Large fractions are shown rounded, by the table of cover/render/player/rounding.py.

import { html } from "../common/dom.js";

const FRACTION = /((?:= )?(?<![\p{L}\p{N}_/.])\d+\/\d+(?![\p{L}\p{N}_/]))/u;

/**
 * Each rounded number keeps its exact value for the pointer.
 * @param {Record<string, string>} table
 * @param {(Node | string)[]} pieces
 * @returns {(Node | string)[]}
 */
export function withRounding(table, ...pieces) {
  return pieces.flatMap((piece) => {
    if (typeof piece !== "string" || !piece.includes("/")) return [piece];
    return piece.split(FRACTION).map((part, at) => {
      const exact = part.replace("= ", "");
      if (at % 2 === 0 || !Object.hasOwn(table, exact)) return part;
      const shown = exact === part ? table[exact] : table[exact].replace("≈", "≈ ");
      return html("abbr", { title: `Exactly ${exact}` }, shown);
    });
  });
}
