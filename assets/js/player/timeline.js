// A slider over the run, with its phases and marks for its events.

import { html } from "../common/dom.js";

const MOST_MARKS = 70;
const MOST_PHASES = 12;

export class Timeline {
  /** @param {import("./values.js").Board} board @param {(step: number) => void} onSeek */
  constructor({ steps, events }, onSeek) {
    const last = steps.length - 1;
    const place = (step) => `left: ${(100 * step) / last}%`;
    this.phaseStarts = [...steps.keys()].filter((at) => steps[at].phase !== steps[at - 1]?.phase);
    const phases = this.phaseStarts
      .slice(1, -1)
      .slice(0, MOST_PHASES)
      .map((start, at) => {
        const width = (100 * (this.phaseStarts[at + 2] - start)) / last;
        return html(
          "span",
          {
            class: "cover-phase",
            style: `${place(start - 0.5)}; width: ${width}%`,
            title: steps[start].phase,
          },
          steps[start].phase,
        );
      });
    const marks = new Map();
    steps.forEach((step, at) => {
      const mark = step.event;
      const bin = Math.round((at * MOST_MARKS) / last);
      if (mark && !marks.has(bin)) {
        marks.set(
          bin,
          html("span", { class: "cover-mark", style: place(at), title: mark }, events[mark]),
        );
      }
    });
    const oninput = () => onSeek(this.slider.valueAsNumber);
    this.slider = html("input", {
      type: "range",
      min: 0,
      max: last,
      "aria-label": "Step",
      oninput,
    });
    const notes = html(
      "div",
      { class: "cover-timeline-notes", "aria-hidden": "true" },
      ...phases,
      ...marks.values(),
    );
    this.element = html("div", { class: "cover-timeline" }, notes, this.slider);
  }

  /** @param {number} step @param {1 | -1} direction @returns {number} the next start of a phase */
  phaseFrom(step, direction) {
    const ahead = this.phaseStarts.filter((start) => (start - step) * direction > 0);
    return ahead.at(direction > 0 ? 0 : -1) ?? step;
  }
}
