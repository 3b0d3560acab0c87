// The entry of an exported page. `?step=`, `?mode=` and `?theme=` in its address are obeyed.

import { handKeysBack, isFramed } from "../common/hosting.js";
import { Player } from "./player.js";

const { payload, step, view } = JSON.parse(document.getElementById("cover-data").textContent);
const wishes = new URLSearchParams(location.search);
const wished = (name, choices) => choices.find((choice) => choice === wishes.get(name));
const darkness = matchMedia("(prefers-color-scheme: dark)");
const theme = () => wished("theme", ["light", "dark"]) ?? (darkness.matches ? "dark" : "light");

const mode = wished("mode", ["predict", "beat"]);
const start = mode === "predict" ? 0 : step;
const player = new Player(document.getElementById("cover"), payload, {
  step: /^\d+$/.test(wishes.get("step")) ? Number(wishes.get("step")) : start,
  view,
  mode,
  theme: theme(),
  onLeave: isFramed && handKeysBack,
});
document.querySelector(".cover-unstarted").remove();
darkness.addEventListener("change", () => player.setTheme(theme()));
if (!isFramed) player.root.focus();
