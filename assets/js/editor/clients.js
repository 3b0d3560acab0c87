// Drawings in which some nodes are the demands, as elements are in set cover. The rest are sites.

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Problem} Problem */
/** @typedef {import("./drawing.js").Spot} Spot */

const [PITCH, ROW_GAP] = [130, 240];

/** @param {Problem} problem */
export function hasClients(problem) {
  return problem.demand_list === "clients";
}

/** @param {Drawing} drawing @param {Problem} problem @param {string | number} id @returns {Record<string, any> | undefined} */
export function clientAt(drawing, problem, id) {
  return hasClients(problem) ? drawing.clients?.find(({ node }) => node === id) : undefined;
}

/** @param {Drawing} drawing @returns {{sites: number[], clients: number[]}} as indices of nodes, each side in its order */
export function sidesOf({ nodes, clients = [] }) {
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const taken = new Set(clients.map(({ node }) => indexOf.get(node)));
  return { sites: [...nodes.keys()].filter((index) => !taken.has(index)), clients: [...taken] };
}

/** Whether each edge joins a site to a client, and no client has a weight. @param {Drawing} drawing */
export function clientsFit({ nodes, edges, clients = [] }) {
  const ids = new Set(clients.map(({ node }) => node));
  return (
    edges.every(({ source, target }) => ids.has(source) !== ids.has(target)) &&
    nodes.every(({ id, weight = 0 }) => !ids.has(id) || Number(weight) === 0)
  );
}

/** @param {Drawing} drawing @returns {Drawing} with a client in the middle of each edge */
export function withEdgesAsClients({ format, version, nodes, edges }) {
  const taken = new Set(nodes.map(({ id }) => String(id)));
  const clients = edges.map(({ source, target, penalty }) => {
    const isShort = `${source}${target}`.length === 2;
    let node = [source, target].join(isShort ? "" : "_");
    while (taken.has(node)) node += "'";
    taken.add(node);
    return { node, penalty };
  });
  return {
    ...{ format, version, clients },
    nodes: [
      ...nodes.map(({ id, weight, label }) => ({ id, weight, label })),
      ...clients.map(({ node }) => ({ id: node, weight: 0 })),
    ],
    edges: edges.flatMap(({ source, target }, at) =>
      [source, target].map((end) => ({ source: end, target: clients[at].node, weight: 0 })),
    ),
  };
}

/** The sites in a row, above the clients. @param {Drawing} drawing @returns {Spot[]} */
export function rowSpots(drawing) {
  const spots = [];
  const rows = Object.values(sidesOf(drawing));
  const width = PITCH * Math.max(...rows.map(({ length }) => length));
  rows.forEach((row, level) => {
    row.forEach((node, at) => {
      const x = Math.round(width * ((at + 0.5) / row.length - 0.5));
      spots[node] = { x, y: level * Math.max(ROW_GAP, Math.round(width / 4)) };
    });
  });
  return spots;
}
