import { html } from "../common/dom.js";
import { Pen } from "./pen.js";

/**
 * A sample of each look, drawn by the pen that draws the picture.
 * @param {Record<string, any>} looks @param {import("../common/theme.js").Theme} theme
 * @param {[string, string?][]} entries a look, and words for it other than the usual
 */
export function legendItems(looks, theme, entries) {
  return entries.map(([look, words]) => {
    const sample = html("canvas", { width: 96, height: 64 });
    const context = sample.getContext("2d");
    context.setTransform(2, 0, 0, 2, 48, 32);
    const pen = new Pen(context, looks, theme);
    if (look in looks.edges) {
      const line = [
        [-24, 0],
        [24, 0],
      ];
      pen.lookStrokes(look, line);
      if (look !== "aside") pen.line(line, theme.track, looks.sizes.bar);
      pen.lookGlyph(look, [0, 0]);
    } else {
      context.scale(0.55, 0.55);
      if (look in looks.nodes) pen.nodeLook(look, [0, 0]);
      pen.disc(
        [0, 0],
        looks.sizes.node - looks.sizes.ring / 2,
        theme.paper,
        theme.track,
        looks.sizes.ring,
      );
      if (look === "gauge") pen.arc([0, 0], 0, 0.65, theme.paid);
    }
    return html("li", {}, sample, words ?? (looks.edges[look] ?? looks.nodes[look]).legend);
  });
}
