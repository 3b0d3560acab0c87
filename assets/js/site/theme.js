// Light or dark: as the system has it, until the visitor chooses otherwise.

import { iconButton } from "../common/icons.js";
import { recall, remember } from "../common/storage.js";

const CHOICE = "cover-theme";
const darkness = matchMedia("(prefers-color-scheme: dark)");
const listeners = [];
let choice = recall("localStorage", CHOICE);

darkness.addEventListener("change", announce);
announce();

export function theme() {
  return ["light", "dark"].includes(choice) ? choice : systemTheme();
}

/** @param {() => void} listener */
export function onThemeChange(listener) {
  listeners.push(listener);
}

/** To switch back to the system's theme is to follow the system again. */
export function themeSwitch() {
  return iconButton("contrast", "Light or dark", "", () => {
    const other = theme() === "dark" ? "light" : "dark";
    choice = other === systemTheme() ? null : other;
    remember("localStorage", CHOICE, choice);
    announce();
  });
}

function systemTheme() {
  return darkness.matches ? "dark" : "light";
}

function announce() {
  document.documentElement.style.colorScheme = theme();
  for (const listener of listeners) listener();
}
