// The drawing as the text box shows it. cover/formats/edge_text.py reads it back.

import { hasClients, sidesOf } from "./clients.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Problem} Problem */

const KEYWORDS = ["node", "demand", "penalty", "terminals", "point"];

/** @param {Problem} problem @param {Drawing} drawing @returns {string[][]} samples of its lines, each with its meaning */
export function syntaxOf(problem, { plane }) {
  const joining = [
    ["demand a b", " is a demand, and "],
    ["terminals a b c", " joins them all."],
  ];
  if (plane) return [["point a 10 25", " has x, y and perhaps a weight. "], ...joining];
  if (hasClients(problem))
    return [
      ["set A 3: x y z", " weighs 3 and holds x, y and z. "],
      ["element x 5", " gives x a penalty. "],
      ["elements z y x", " sets their order."],
    ];
  const node = ["node a 2", " weighs a node. "];
  const others = "Arrows, tables and matrices work too.";
  if (!problem.buys.weighed.includes("edge"))
    return [
      ["a b", " is an edge, and "],
      ["a b penalty 5", " one with a penalty. "],
      node,
      ["", others],
    ];
  const edge = ["a b 3", " is an edge; a fourth word is its penalty. "];
  if (problem.met_by === "connection") return [edge, node, ...joining];
  return [edge, node, ["demand a b", ` is a demand. ${others}`]];
}

/** @param {Drawing} drawing @param {Problem} problem @returns {string} */
export function drawingText(drawing, problem) {
  if (hasClients(problem)) return setLists(drawing);
  const { nodes, edges, demands, plane } = drawing;
  const weighsEdges = problem.buys.weighed.includes("edge");
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const link = ({ source, target, penalty = "inf" }, weight = [], lead = "") =>
    [
      quoted(source),
      quoted(target),
      ...weight,
      ...(penalty === "inf" ? [] : [lead + penalty]),
    ].join(" ");
  return [
    ...edges.map((edge) => (weighsEdges ? link(edge, [edge.weight]) : link(edge, [], "penalty "))),
    ...(plane ? nodes : []).map(({ id, x, y, weight = 0 }) =>
      ["point", quoted(id), x, y, ...(String(weight) === "0" ? [] : [weight])].join(" "),
    ),
    ...(plane ? [] : nodes)
      .filter(({ id, weight = 0 }) => !weighsEdges || String(weight) !== "0" || !joined.has(id))
      .map(({ id, weight = 0 }) => `node ${quoted(id)} ${weight}`),
    ...demands.map((demand) => `demand ${link(demand)}`),
  ].join("\n");
}

/** @param {Drawing} drawing @returns {string} */
function setLists(drawing) {
  const { nodes, edges, clients = [] } = drawing;
  const joined = new Set(
    edges.flatMap(({ source, target }) => [`${source}\n${target}`, `${target}\n${source}`]),
  );
  const order = clients.map(({ node }) => node);
  const sets = sidesOf(drawing).sites.map((index) => {
    const { id, weight = 0 } = nodes[index];
    return { id, weight, members: order.filter((member) => joined.has(`${id}\n${member}`)) };
  });
  const mentioned = [...new Set(sets.flatMap(({ members }) => members))];
  const list = (lead, names) => [lead, ...names.map(quoted)].join(" ");
  return [
    ...(order.every((name, at) => name === mentioned[at]) ? [] : [list("elements", order)]),
    ...sets.map(({ id, weight, members }) => list(`set ${quoted(id)} ${weight}:`, members)),
    ...clients
      .filter(({ penalty = "inf" }) => penalty !== "inf")
      .map(({ node, penalty }) => `element ${quoted(node)} ${penalty}`),
  ].join("\n");
}

/** @param {string | number} id */
function quoted(id) {
  const name = String(id);
  const isPlain =
    /^[\p{L}\p{M}\p{N}_.']*[\p{L}\p{M}\p{N}_']$/u.test(name) && !KEYWORDS.includes(name);
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}
