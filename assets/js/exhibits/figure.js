// @ts-check
// A still picture beside a lesson, on which the place that the text points at lights up.

import { html, svg, svgImage } from "../common/dom.js";

/** @typedef {[number, number][]} Line a node is a line with a single point */
/** @typedef {{title: string, svgs: Record<string, string>, places: Record<string, Line[]>}} FigureData from cover/exports/figures.py */

// In the picture's own units.
const [NODE_WIDTH, EDGE_WIDTH] = [62, 20];

export class Figure {
  /** @param {FigureData} data @param {string} theme */
  constructor({ title, svgs, places }, theme) {
    const [, viewBox] = svgs[theme].match(/viewBox="([^"]*)"/) ?? [];
    this.places = places;
    this.height = Number(viewBox.split(" ")[3]);
    this.glow = svg("svg", { class: "cover-figure-glow", viewBox, "aria-hidden": "true" });
    const picture = html("div", {}, svgImage(svgs[theme], { alt: title }), this.glow);
    this.element = html("figure", {}, html("figcaption", {}, title), picture);
  }

  /** @param {string | null} places separated by spaces */
  point(places) {
    const named = (places ?? "").split(" ").flatMap((place) => this.places[place] ?? []);
    const lines = named.filter((line) => line.length);
    /** @param {Line} line */
    const stroke = (line) =>
      svg("path", {
        d: `M${line.join("L")}h0`,
        "stroke-width": line.length === 1 ? NODE_WIDTH : EDGE_WIDTH,
      });
    this.glow.replaceChildren(...lines.map(stroke));
  }
}
