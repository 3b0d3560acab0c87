// The entry of a published site. Whatever is in the workspace is answered from a file, or else by Python.

import { afterFrame } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { addresses, failureListeners } from "../views/libraries.js";
import { precomputed } from "./answers.js";
import { scriptFault } from "./fetching.js";
import { Progress } from "./progress.js";
import { Python } from "./python.js";
import { reloadIfOutdated } from "./republished.js";
import { request, Screen } from "./screen.js";

const NO_EDITOR =
  "This site was published without its editor, and shows only its own examples and lessons. The installed app can do the rest.";
// The first picture should not have to share the network and the processor.
const AFTER_PICTURE_MS = 60;

const site = JSON.parse(document.getElementById("cover-data").textContent);
workspace.start(site.catalogue.problems);
const progress = new Progress(() => python.stop());
const python = new Python(site.python, {
  onActivity: (activity) => progress.show(activity),
  onReady: keepOffline,
  onFault: reloadIfOutdated,
});
const screen = new Screen(site, python, () => {
  Object.assign(latest, { key: "", isSettled: false });
  consider();
});
const latest = { page: "", key: "", isSettled: false, firstLook: null };

addresses.vis = site.vis;
for (const name of ["plotly", "katex"]) addresses[name] = site.python?.later[name];
failureListeners.push(async (address) => {
  const { message } = await scriptFault(address);
  reloadIfOutdated(message);
  if (address !== site.vis) return; // The others say so in their own place.
  const news = `The picture cannot be clicked or dragged. ${message}`;
  workspace.change(() => Object.assign(workspace, { news }));
});
document.querySelector(".cover-unstarted").remove();
screen.element.append(progress.element);
workspace.subscribe(consider);
consider().then(() =>
  setTimeout(() => (site.python ? python.start() : keepOffline()), AFTER_PICTURE_MS),
);

async function consider() {
  const { page, subject } = workspace;
  const asked = subject.key;
  const key = JSON.stringify([page, ...asked]);
  if (key === latest.key) return;
  const isSamePage = page === latest.page;
  Object.assign(latest, { page, key });
  python.cancel("page", "optimum", "mended");
  if (isSamePage && workspace.isAnswered && latest.isSettled) return;
  if (!isSamePage) screen.turnTo(page);
  python.cancel("whole");
  // A first look is settled only while the rest is on its way.
  latest.isSettled &&= isSamePage && !latest.firstLook;
  const sent = request();
  const answer = await answerFor(key, sent);
  if (key !== latest.key) return;
  const { reply, player } = answer.head;
  const firstLook = Number.isInteger(player?.firstLook) ? answer : null;
  Object.assign(latest, { isSettled: Boolean(reply), firstLook });
  // One file answers every address of the same thing.
  if (reply) reply.stamp.asked = asked;
  screen.show(answer);
  if (reply) workspace.receive(reply);
  if (firstLook) await complete(firstLook, sent);
}

/** @param {import("./answers.js").Answer} firstLook @param {object} sent the request that it answers */
async function complete(firstLook, sent) {
  const isWanted = () => latest.firstLook === firstLook && latest.isSettled;
  await afterFrame();
  const whole = isWanted() && (await python.call("whole", { request: sent }, "Solving"));
  if (!isWanted()) return;
  latest.firstLook = null;
  screen.show(whole);
}

/** @param {string} key @param {object} sent @returns {Promise<import("./answers.js").Answer>} */
async function answerFor(key, sent) {
  const file = site.answers[key];
  const { page, subject } = workspace;
  const unanswered = site.answers[JSON.stringify([page, ...(subject.unansweredKey ?? [])])];
  const isGone = !unanswered && subject.isRemembered && !subject.moment.changes;
  if (!site.python || isGone) return withoutPython(file ?? unanswered);
  const ready = file && (await fromFile(file));
  if (key !== latest.key || (ready && !ready.head.fault)) return ready;
  if (page === "Play" && !python.isReady) screen.preview();
  if (unanswered && !python.isReady) await previewTask(key, unanswered);
  if (key !== latest.key) return ready;
  const solved = await python.call("page", { request: sent }, "Solving");
  return (solved.head.isPythonDown && ready) || solved;
}

/** A task can be read and worked on while Python starts. @param {string} key @param {string} file */
async function previewTask(key, file) {
  const unanswered = await fromFile(file);
  if (key === latest.key && !unanswered.head.fault) screen.show(unanswered);
}

/** Anything else gives way to the page's first example or lesson. @param {string | undefined} file */
async function withoutPython(file) {
  const blank = workspace.subject.key.map((_, at) => (at < 3 ? "" : null));
  const shown = file ?? site.answers[JSON.stringify([workspace.page, ...blank])];
  if (!shown) return { head: { fault: NO_EDITOR } };
  const answer = await fromFile(shown);
  if (!file && answer.head.reply) answer.head.reply.fault = NO_EDITOR;
  return answer;
}

/** @param {string} file @returns {Promise<import("./answers.js").Answer>} */
function fromFile(file) {
  return precomputed(file).catch(({ message }) => {
    reloadIfOutdated(message);
    return { head: { fault: message } };
  });
}

/** A service worker needs HTTPS, or the visitor's own machine. */
async function keepOffline() {
  try {
    await (await navigator.serviceWorker.register("offline.js")).update();
  } catch {
    // The site then needs the network at every visit.
  }
}
