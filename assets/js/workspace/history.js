const DEPTH = 200;

/** Undo and redo, over whole drawings that are never changed in place. */
export class History {
  past = [];
  future = [];

  /** @param {import("../editor/drawing.js").Drawing | null} present */
  constructor(present) {
    this.present = present;
  }

  /** @param {import("../editor/drawing.js").Drawing} drawing */
  push(drawing) {
    if (JSON.stringify(drawing) === JSON.stringify(this.present)) return false;
    this.past = [...this.past.slice(-DEPTH), this.present];
    Object.assign(this, { present: drawing, future: [] });
    return true;
  }

  /** @param {"past" | "future"} toward @returns {boolean} whether there was anywhere to go */
  travel(toward) {
    if (!this[toward].length) return false;
    this[toward === "past" ? "future" : "past"].push(this.present);
    this.present = this[toward].pop();
    return true;
  }
}
