// Keeps one view alive in each Streamlit component, across the calls that every rerun brings.

import { html } from "../common/dom.js";
import { chooserView } from "../views/chooser.js";
import { editorView } from "../views/editor.js";
import { exhibitView } from "../views/exhibit.js";
import { lessonView } from "../views/lesson.js";
import { addresses } from "../views/libraries.js";
import { navigationView } from "./navigation.js";
import { pictureView } from "../views/picture.js";
import { playerView } from "../views/player.js";
import { practiceView } from "../views/practice.js";
import { typesetView } from "../views/typeset.js";
import { replyView } from "./reply.js";
import { workspace } from "../workspace/workspace.js";

const VIEWS = {
  navigation: navigationView,
  chooser: chooserView,
  lesson: lessonView,
  player: playerView,
  editor: editorView,
  exhibit: exhibitView,
  picture: pictureView,
  practice: practiceView,
  reply: replyView,
  typeset: typesetView,
};

/** @type {WeakMap<HTMLElement, import("../views/view.js").View>} */
const mounted = new WeakMap();

/**
 * @param {{styles: string, icon: string}} looks @param {Record<string, string>} libraries their addresses
 * @param {Record<string, any>} problems
 */
export function install({ styles, icon }, libraries, problems) {
  workspace.start(problems);
  Object.assign(addresses, libraries);
  document.head.append(html("style", {}, styles));
  const href = `data:image/svg+xml,${encodeURIComponent(icon)}`;
  document.querySelector("link[rel~=icon]")?.setAttribute("href", href);
  window.coverViews = { mount, unmount };
  dispatchEvent(new Event("coverviews"));
}

/** @param {Record<string, any>} component */
function mount(component) {
  const { data, parentElement } = component;
  if (!parentElement.isConnected || parentElement.coverNewest !== component) return;
  if (!mounted.has(parentElement)) mounted.set(parentElement, VIEWS[data.view](component));
  mounted.get(parentElement).update(component, themeOf(parentElement));
}

/** @param {Record<string, any>} component */
function unmount({ parentElement }) {
  // Streamlit also cleans up after a call that a newer one overtook, though the view stays.
  if (parentElement.isConnected) return;
  mounted.get(parentElement)?.destroy();
  mounted.delete(parentElement);
}

/** Light text means a dark theme. @param {HTMLElement} element */
function themeOf(element) {
  const [red, green, blue] = getComputedStyle(element)
    .color.match(/[\d.]+/g)
    .map(Number);
  return red + green + blue > 384 ? "dark" : "light";
}
