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
// The first picture should not have to share the network and the processor.
const AFTER_PICTURE_MS = 150;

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
  const ready = file && (await fetchPacked(file).then(answerIn, () => null));
  if (ready || key !== latest.key) return ready;
  if (file && !site.python)
    return { head: { fault: "This could not be loaded. Check the network, and reload." } };
  return python.call("page", { request: request() }, "Solving");
}

/** A service worker needs HTTPS, or the visitor's own machine. */
async function keepOffline() {
  const registration = await navigator.serviceWorker?.register("offline.js").catch(() => null);
  await registration?.update().catch(() => null);
}
