// A list of all demands, for when there are too many to tell apart by colour.

import { html } from "../common/dom.js";

/** @param {import("./player.js").Player} player @returns {HTMLElement | null} */
export function demandFinder({ board, stage, pointing }) {
  const { demands, themes, plain: elements, nodes, edges } = board;
  const arcs = elements.length - nodes.length - edges.length;
  if (arcs <= themes.light.demands.length) return null;
  let [plain, marked] = [null, null];
  const fill = () => {
    if (list.length === 1) for (const { name } of demands) list.append(html("option", {}, name));
  };
  const onchange = () => {
    if (stage.shot !== marked) plain = stage.shot;
    const { extras, named } = pointing.shotOf({ kind: "demand", place: list.selectedIndex - 1 });
    marked = { extras: [...plain.extras, ...extras], action: named, named };
    stage.show(marked);
  };
  const onblur = () => Object.assign(list, { selectedIndex: 0 });
  const about = { class: "cover-finder", "aria-label": "Find a demand" };
  const list = html(
    "select",
    { ...about, onchange, onblur, onfocus: fill, onpointerdown: fill },
    html("option", { disabled: "", selected: "", hidden: "" }, "Find a demand"),
  );
  return list;
}
