// The drawing, which is a cover-instance document, and the edits that can be made to it.

/** @typedef {Record<string, any>} Drawing */
/** @typedef {{kind: "nodes" | "edges" | "demands", index: number}} Item */
/** @typedef {{x: number, y: number}} Spot */

const NUMERAL = /^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|\d+\/0*[1-9]\d*|inf)$/;

/** @param {Drawing} drawing @param {string | number} id */
export function nodeWith(drawing, id) {
  return drawing.nodes.find((node) => node.id === id);
}

/** @param {Record<string, any>} node @returns {string} */
export function nameOf(node) {
  return node.label ?? String(node.id);
}

/** @param {Drawing} drawing @param {Item} item */
export function describe(drawing, { kind, index }) {
  const part = drawing[kind][index];
  if (kind === "nodes") return `node ${nameOf(part)}`;
  const ends = [part.source, part.target].map((id) => nameOf(nodeWith(drawing, id)));
  return `${kind.slice(0, -1)} ${ends.join("–")}`;
}

/** @param {Drawing} drawing @param {Spot} spot @returns {number} the new node's index */
export function addNode(drawing, { x, y }) {
  const taken = new Set(drawing.nodes.flatMap((node) => [String(node.id), node.label]));
  let number = 0;
  while (taken.has(letters(number))) number++;
  drawing.root ??= letters(number);
  return (
    drawing.nodes.push({ id: letters(number), weight: 0, x: Math.round(x), y: Math.round(y) }) - 1
  );
}

/** @param {Drawing} drawing @param {"edges" | "demands"} kind @param {number} from @param {number} to */
export function addLink(drawing, kind, from, to) {
  const ends = { source: drawing.nodes[from].id, target: drawing.nodes[to].id };
  return drawing[kind].push(kind === "edges" ? { ...ends, weight: 1 } : ends) - 1;
}

/** @param {Drawing} drawing @param {Item} item */
export function remove(drawing, { kind, index }) {
  const [{ id }] = drawing[kind].splice(index, 1);
  if (kind !== "nodes") return;
  for (const links of ["edges", "demands"]) {
    drawing[links] = drawing[links].filter(({ source, target }) => source !== id && target !== id);
  }
  if (drawing.root === id) drawing.root = drawing.nodes[0]?.id;
}

/** A node with a label keeps its id. @param {Drawing} drawing @param {number} index @param {string} name */
export function rename(drawing, index, name) {
  const node = drawing.nodes[index];
  if (node.label) {
    node.label = name;
    return;
  }
  for (const link of [...drawing.edges, ...drawing.demands]) {
    for (const end of ["source", "target"]) if (link[end] === node.id) link[end] = name;
  }
  if (drawing.root === node.id) drawing.root = name;
  node.id = name;
}

/** @param {string} typed @returns {string | null} the number as a document spells it */
export function numeral(typed) {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/^(∞|infinity)$/, "inf")
    .replace(",", ".");
  return NUMERAL.test(text) ? text : null;
}

/** @param {Drawing} drawing @param {number} from @param {number} to @returns {number[] | null} nodes */
export function pathBetween(drawing, from, to) {
  const indexOf = new Map(drawing.nodes.map(({ id }, index) => [id, index]));
  const neighbours = drawing.nodes.map(() => []);
  for (const { source, target } of drawing.edges) {
    neighbours[indexOf.get(source)].push(indexOf.get(target));
    neighbours[indexOf.get(target)].push(indexOf.get(source));
  }
  const paths = new Map([[from, [from]]]);
  for (const [node, path] of paths) {
    for (const next of neighbours[node]) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return paths.get(to) ?? null;
}

/** a, b, …, z, aa, … @param {number} number @returns {string} */
function letters(number) {
  return (
    (number >= 26 ? letters(Math.floor(number / 26) - 1) : "") +
    String.fromCharCode(97 + (number % 26))
  );
}
