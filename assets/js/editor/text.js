// The drawing as the text box shows it. cover/formats/edge_text.py reads it back.

/** @param {import("./drawing.js").Drawing} drawing @returns {string} */
export function drawingText({ nodes, edges, demands }) {
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const link = ({ source, target, penalty = "inf" }, ...weight) =>
    [quoted(source), quoted(target), ...weight, ...(penalty === "inf" ? [] : [penalty])].join(" ");
  return [
    ...edges.map((edge) => link(edge, edge.weight)),
    ...nodes
      .filter(({ id, weight = 0 }) => String(weight) !== "0" || !joined.has(id))
      .map(({ id, weight = 0 }) => `node ${quoted(id)} ${weight}`),
    ...demands.map((demand) => `demand ${link(demand)}`),
  ].join("\n");
}

/** @param {string | number} id */
function quoted(id) {
  const name = String(id);
  const isPlain =
    /^[\p{L}\p{M}\p{N}_.']*[\p{L}\p{M}\p{N}_']$/u.test(name) && !["node", "demand"].includes(name);
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}
