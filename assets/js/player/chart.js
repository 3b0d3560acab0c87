// The dual value and the cost over the run: by Plotly in the app, and as plain SVG without it.

import { afterFrame, html, svg } from "../common/dom.js";

/** @typedef {import("../common/theme.js").Theme} Theme */

// The plot area, which the cursor shares. See .cover-cursor-track.
const MARGIN = { l: 38, r: 10, t: 6, b: 20 };

export class Chart {
  /**
   * @param {Record<string, any>} spec a Plotly figure @param {(() => Promise<any>) | undefined} loadPlotly
   * @param {(step: number) => void} onSeek
   */
  constructor(spec, loadPlotly, onSeek) {
    Object.assign(this, { spec, loadPlotly, last: spec.data[0].y.length - 1 });
    this.plot = html("div", { class: "cover-plot" });
    this.cursor = html("div", { class: "cover-cursor" });
    this.key = html("div", { class: "cover-chart-key" });
    const track = html("div", { class: "cover-cursor-track" }, this.cursor);
    const seek = ({ clientX }) => {
      const { left, width } = track.getBoundingClientRect();
      onSeek(Math.round(((clientX - left) / width) * this.last));
    };
    const label = `Chart of the ${spec.data[0].name} and the cost over the run`;
    const frame = html(
      "div",
      { class: "cover-chart-frame", role: "img", "aria-label": label, onclick: seek },
      this.plot,
      track,
    );
    this.element = html(
      "section",
      { class: "cover-chart", "data-testid": "chart" },
      this.key,
      frame,
    );
    this.watcher = new ResizeObserver(() => {
      this.isLaidOut = true; // To ask for its size any sooner would lay the page out once more.
      this.draw(this.theme);
    });
    this.watcher.observe(frame);
  }

  destroy() {
    this.watcher.disconnect();
    afterFrame().then(() => this.plotly?.purge(this.plot));
  }

  /** @param {number} step */
  show(step) {
    this.cursor.style.transform = `translateX(${(100 * step) / this.last}%)`;
  }

  /** @param {Theme} theme */
  async draw(theme) {
    this.theme = theme;
    const keys = this.spec.data.map(({ name, meta, line }) =>
      html(
        "span",
        {},
        html("i", {
          style: `border-top: 3px ${line.dash === "dot" ? "dotted" : "solid"} ${theme[meta]}`,
        }),
        name,
      ),
    );
    this.key.replaceChildren(...keys);
    if (!this.isLaidOut) return;
    if (!this.plotly) this.#sketch();
    if (!this.loadPlotly || !this.plot.clientWidth) return;
    const plotly = await this.loadPlotly().catch(() => null);
    if (!plotly) return; // The server has gone; the sketch stays.
    if (!this.plotly) this.plot.replaceChildren();
    this.plotly = plotly;
    if (this.plot.clientWidth) this.#plot();
  }

  #plot() {
    const { theme, spec } = this;
    const data = spec.data.map((series) => ({
      ...series,
      line: { ...series.line, color: theme[series.meta] },
    }));
    const axis = { fixedrange: true, gridcolor: theme.track, zerolinecolor: theme.track };
    const layout = {
      ...spec.layout,
      xaxis: { ...axis, range: [0, this.last], showgrid: false, tickformat: "d", nticks: 6 },
      yaxis: { ...axis, ...spec.layout.yaxis, nticks: 3 },
      ...{ width: this.plot.clientWidth, height: this.plot.clientHeight, margin: MARGIN },
      ...{ paper_bgcolor: theme.panel, plot_bgcolor: theme.panel, showlegend: false },
      font: { color: theme.muted, size: 12 },
    };
    this.plotly.react(this.plot, data, layout, { displayModeBar: false });
  }

  #sketch() {
    const { theme, spec, last } = this;
    const [width, height] = [this.plot.clientWidth, this.plot.clientHeight];
    if (!width) return;
    const highest = spec.data.flatMap(({ y }) => y).reduce((a, b) => Math.max(a, b)) || 1;
    const [right, bottom] = [width - MARGIN.r, height - MARGIN.b];
    const x = (step) => (MARGIN.l + ((right - MARGIN.l) * step) / last).toFixed(1);
    const y = (value) => (bottom - ((bottom - MARGIN.t) * value) / highest).toFixed(1);
    const lines = spec.data.map((series) =>
      svg("path", {
        d: `M${x(0)} ${y(0)}${series.y.map((value, step) => `H${x(step)}V${y(value)}`).join("")}`,
        ...{ fill: "none", stroke: theme[series.meta], "stroke-width": 2 },
        "stroke-dasharray": series.line.dash === "dot" && "3 3",
      }),
    );
    const tick = (left, top, text) =>
      svg(
        "text",
        { x: left, y: top, fill: theme.muted, "font-size": 12, "text-anchor": "end" },
        text,
      );
    const axes = svg("path", {
      d: `M${MARGIN.l} ${MARGIN.t}V${bottom}H${right}`,
      fill: "none",
      stroke: theme.track,
    });
    const ticks = [
      tick(MARGIN.l - 4, MARGIN.t + 6, highest.toLocaleString("en", { notation: "compact" })),
      tick(MARGIN.l - 4, bottom + 3, "0"),
      tick(right, bottom + 14, `step ${last}`),
    ];
    this.plot.replaceChildren(svg("svg", { width, height }, axes, ...lines, ...ticks));
  }
}
