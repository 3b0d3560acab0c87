// The editor's buttons.

import { button, enable, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { workspace } from "../workspace/workspace.js";

export class Tools {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    const { viewport } = editor;
    this.editor = editor;
    this.undo = iconButton("undo", "Undo", "Ctrl+Z", () => editor.travel("past"));
    this.redo = iconButton("redo", "Redo", "Ctrl+Y", () => editor.travel("future"));
    this.demand = button("Add demand", () => editor.toggleLinking("demands"), {
      title: "Pick two nodes (D)",
    });
    this.root = button("Set root", () => editor.setRoot(), { title: "R" });
    this.delete = button("Delete", () => editor.removeSelected(), { title: "Delete" });
    const editing = [
      button("Add node", () => editor.addNode(), { title: "N, or double-click the canvas" }),
      ...[this.demand, this.root, this.delete],
      button("Tidy", () => editor.tidy(), { title: "T" }),
      button("Clear", () => editor.clear(), {
        title: "Start a new tree. This one stays in My graphs.",
      }),
    ];
    const looking = [
      iconButton("zoomOut", "Zoom out", "", () => viewport.zoom(1 / 1.25)),
      iconButton("zoomIn", "Zoom in", "", () => viewport.zoom(1.25)),
      iconButton("fit", "Fit to view", "", () => viewport.fit(editor.drawing.nodes)),
    ];
    const rows = [[this.undo, this.redo, ...editing], looking].map((row) =>
      html("div", { class: "cover-row" }, ...row),
    );
    this.element = html("div", { class: "cover-tools" }, ...rows);
  }

  show() {
    const { selected, linking } = this.editor;
    const { history, earlier } = workspace.work;
    enable(this.undo, history.past.length > 0 || Boolean(earlier));
    enable(this.redo, history.future.length > 0);
    enable(this.root, selected?.kind === "nodes");
    enable(this.delete, selected !== null);
    this.demand.ariaPressed = String(linking?.kind === "demands");
  }
}
