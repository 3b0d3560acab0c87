// The entry of a published site. Whatever is on the desk is answered from a file, or else by Python.

import { desk } from "../desk/desk.js";
import { addresses } from "../views/libraries.js";
import { answerIn, fetchPacked } from "./packed.js";
import { Progress } from "./progress.js";
import { Python } from "./python.js";
import { request, Screen } from "./screen.js";

const ANSWERED_PAGES = ["Play", "Draw", "Learn"];
const NO_SERVER =
  "A browser does not run this site from a folder. Put it on any web server, or try it with “python -m http.server” in its folder.";
const NO_EDITOR =
  "This site was published without its editor, and shows only its own examples and lessons. The installed app can do the rest.";
const NOT_LOADED = "This could not be loaded. Check the network, and reload.";
// The first picture should not have to share the network and the processor.
const AFTER_PICTURE_MS = 60;

const site = JSON.parse(document.getElementById("cover-data").textContent);
const progress = new Progress();
const python = new Python(site.python, {
  onActivity: (activity) => progress.show(activity),
  onReady: keepOffline,
});
const screen = new Screen(site, python);
const latest = { page: "", key: "" };

addresses.vis = site.vis;
screen.element.append(progress.element);
desk.subscribe(consider);
consider().then(() =>
  setTimeout(() => (site.python ? python.start() : keepOffline()), AFTER_PICTURE_MS),
);

async function consider() {
  const { page, subject } = desk;
  const asked = subject.key;
  const key = JSON.stringify([page, ...asked]);
  if (key === latest.key) return;
  const isSamePage = page === latest.page;
  Object.assign(latest, { page, key });
  python.cancel("page", "optimum", "mend");
  if (!isSamePage) screen.turnTo(page);
  else if (desk.isAnswered && screen.hasReply) return;
  const answer = await answerFor(key);
  if (key !== latest.key) return;
  const { reply } = answer.head;
  // One file answers every address of the same thing.
  if (reply) reply.stamp.asked = asked;
  screen.show(answer);
  if (reply) desk.receive(reply);
}

/** @param {string} key @returns {Promise<import("./packed.js").Answer>} */
async function answerFor(key) {
  if (location.protocol === "file:") return { head: { fault: NO_SERVER } };
  if (!ANSWERED_PAGES.includes(desk.page)) {
    const note = `The page ${desk.page} solves linear programs, which this site cannot. The installed app can, and it opens this site's links.`;
    return { head: { note } };
  }
  const file = site.answers[key];
  if (!site.python) return withoutPython(file);
  const ready = file && (await precomputed(file));
  return ready || (key === latest.key && python.call("page", { request: request() }, "Solving"));
}

/** Anything else gives way to the page's first example or lesson. @param {string | undefined} file */
async function withoutPython(file) {
  const blank = desk.subject.key.map((_, at) => (at < 3 ? "" : null));
  const shown = file ?? site.answers[JSON.stringify([desk.page, ...blank])];
  const answer = shown && (await precomputed(shown));
  if (!answer) return { head: { fault: shown ? NOT_LOADED : NO_EDITOR } };
  if (!file) answer.head.reply.fault = NO_EDITOR;
  return answer;
}

/** @param {string} file @returns {Promise<import("./packed.js").Answer | null>} */
function precomputed(file) {
  return fetchPacked(file).then(answerIn, () => null);
}

/** A service worker needs HTTPS, or the visitor's own machine. */
async function keepOffline() {
  const registration = await navigator.serviceWorker?.register("offline.js").catch(() => null);
  await registration?.update().catch(() => null);
}
