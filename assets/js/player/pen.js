// The canvas's few verbs, in the terms of assets/looks.json.

/** @typedef {[number, number]} Point */

export const FONT = '"Source Sans", "Segoe UI", system-ui, "DejaVu Sans", sans-serif';

export class Pen {
  /** @param {CanvasRenderingContext2D} context @param {Record<string, any>} looks @param {Record<string, any>} theme */
  constructor(context, looks, theme) {
    Object.assign(this, { context, looks, theme, sizes: looks.sizes });
    Object.assign(context, { lineJoin: "round", textAlign: "center", textBaseline: "alphabetic" });
  }

  /** @param {Point[]} points @param {string} colour @param {number} width @param {number[]} dash */
  line(points, colour, width, dash = []) {
    this.#trace(points);
    this.#finish(null, colour, width, dash);
  }

  /** @param {Point[]} points @param {string} fill @param {string} [stroke] @param {number} [width] */
  polygon(points, fill, stroke, width) {
    this.#trace(points);
    this.context.closePath();
    this.#finish(fill, stroke, width);
  }

  /** @param {Point} corner @param {Point} size @param {string} fill @param {string} [stroke] @param {number} [width] */
  box(corner, size, fill, stroke, width) {
    this.context.beginPath();
    this.context.rect(...corner, ...size);
    this.#finish(fill, stroke, width);
  }

  /** @param {Point} centre @param {number} radius @param {string} fill @param {[string?, number?, number[]?]} stroke */
  disc(centre, radius, fill, ...stroke) {
    this.context.beginPath();
    this.context.arc(...centre, radius, 0, 2 * Math.PI);
    this.#finish(fill, ...stroke);
  }

  /**
   * Part of a node's ring, clockwise from the top.
   * @param {Point} centre @param {number} start @param {number} end fractions of a turn @param {string} colour
   */
  arc(centre, start, end, colour) {
    const [from, to] = [start, end].map((turn) => (turn - 0.25) * 2 * Math.PI);
    this.context.beginPath();
    this.context.arc(...centre, this.sizes.node - this.sizes.ring / 2, from, to);
    this.#finish(null, colour, this.sizes.ring);
  }

  /** @param {Point} at @param {string} text @param {string} colour @param {{size?: number, bold?: boolean, width?: number}} style */
  text([x, y], text, colour, { size = this.sizes.font, bold = false, width } = {}) {
    // Widths are reserved for DejaVu Sans; the browser's fonts are narrower and can be larger.
    const font = `${bold ? 700 : 500} ${size * 1.13}px ${FONT}`;
    if (this.font !== font) this.font = this.context.font = font;
    this.context.fillStyle = colour;
    this.context.fillText(text, x, y + 0.37 * size, width);
  }

  /** @param {string} look @param {Point[]} line */
  lookStrokes(look, line) {
    for (const { colour, width, dash } of this.looks.edges[look].strokes) {
      this.line(line, this.theme[colour], width, dash);
    }
  }

  /** @param {string} look @param {Point} at */
  lookGlyph(look, [x, y]) {
    const { glyph } = this.looks.edges[look];
    if (!glyph) return;
    const placed = (points) => points.map(([dx, dy]) => [x + dx, y + dy]);
    const border = this.theme[glyph.fill === "star" ? "ink" : "paper"];
    this.polygon(placed(glyph.outline), this.theme[glyph.fill], border, 1.5);
    for (const line of glyph.lines) this.line(placed(line), this.theme.paper, 2);
  }

  /** @param {string} look @param {Point} at */
  nodeLook(look, [x, y]) {
    const { theme } = this;
    if (look === "bought")
      this.disc([x, y], this.sizes.node + 5, theme.chosenBand, theme.chosen, 2);
    else this.box([x - 26, y - 26], [52, 52], theme.held, theme.ink, 1.5);
  }

  /** @param {Point} at @param {string} text */
  tag([x, y], text) {
    const width = 0.62 * this.sizes.tag * text.length + 11;
    this.box([x - width / 2, y - 9], [width, 18], this.theme.ink);
    this.text([x, y], text, this.theme.paper, { size: this.sizes.tag, bold: true });
  }

  /** @param {Point[]} points */
  #trace(points) {
    this.context.beginPath();
    for (const point of points) this.context.lineTo(...point);
  }

  /** @param {string | null} fill @param {string} [stroke] @param {number} [width] @param {number[]} dash */
  #finish(fill, stroke, width, dash = []) {
    const { context } = this;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width;
      context.setLineDash(dash);
      context.stroke();
    }
  }
}
