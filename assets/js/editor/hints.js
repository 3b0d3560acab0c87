// What the line under the canvas says to do next.

import { hasClients } from "./clients.js";
import { describe, hasPenalties, numbersOf } from "./drawing.js";

const HINTS = {
  empty: "Click anywhere, or press N, to place the first node.",
  none: "Click + for a neighbour. Drag a node to move it, or onto another for an edge. Click a number to change it.",
  plane:
    "Click to place a point, and drag one to move it. Every two are joined by an edge, which weighs their distance, rounded up.",
  terminals:
    "Click the nodes that are to be joined. A second click takes one out, and Esc ends it.",
  planeSides:
    "Click to place a client, Shift+click for a site, and drag either. An edge weighs its length, rounded up.",
  penalties:
    "Click a π to set a penalty: the price of leaving that demand unmet. ∞ means that it must be met.",
  field: "Enter keeps it, and Esc leaves it. Tab goes from one number to the next.",
};

/** @param {import("./editor.js").Editor} editor @returns {string} */
export function adviceFor(editor) {
  const { linking, selected, drawing, problem } = editor;
  const field = editor.frame.querySelector(".cover-field");
  if (field) return `Type the ${field.ariaLabel}. ${HINTS.field}`;
  if (linking?.isTerminals) return HINTS.terminals;
  if (linking) {
    const which = linking.from === undefined ? "first" : "second";
    return `Pick the ${which} node of the ${linking.kind.slice(0, -1)}: click it, or use the arrows and Enter. Esc cancels.`;
  }
  if (!selected && editor.offersPenalties && !hasPenalties(drawing, problem))
    return HINTS.penalties;
  if (!selected && drawing.plane && drawing.nodes.length)
    return HINTS[hasClients(problem) ? "planeSides" : "plane"];
  if (!drawing.nodes.length) return HINTS.empty;
  if (!selected) return hasClients(problem) ? sidesHint(problem) : HINTS.none;
  const [first, second] = Object.keys(numbersOf(drawing, problem, selected)).filter(
    (field) => field !== "penalty" || editor.allowsPenalties,
  );
  const typing = first ? `Type a ${first}${second ? `, or press P for its ${second}` : ""}. ` : "";
  const keys = selected.kind === "nodes" ? nodeKeys(editor) : "Delete removes it.";
  return `Selected ${describe(drawing, problem, selected)}. ${typing}${keys}`;
}

/** @param {import("./editor.js").Editor} editor @returns {string} */
function nodeKeys({ takesPairs, drawing }) {
  const linked = `C adds a ${takesPairs ? "child" : "neighbour"}, E an edge`;
  const adding = drawing.plane ? "N adds a node" : linked;
  return `${adding}${takesPairs ? ", D a demand" : ""}; F2 or a double click renames; Shift+arrows move.`;
}

/** @param {import("./drawing.js").Problem} problem @returns {string} */
function sidesHint({ node_noun: site, demand_noun: client }) {
  return `Click a ${site}'s + for a new ${client} at it. Drag one onto the other for an edge. Click a number to change it.`;
}
