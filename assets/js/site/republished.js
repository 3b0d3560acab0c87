// @ts-check
// A site's files are named by their content, so publishing again takes away those of an open tab.

import { recall, remember } from "../common/storage.js";
import { workspace } from "../workspace/workspace.js";

const RELOADED_FROM = "cover-reloaded-from";
const ABOUT_A_FILE = /The file files\//;
const SAVE_FIRST =
  "This site has been published anew. Save your graph to a file, and then reload the page.";

/**
 * Reload the page if a file is missing because the site has a newer version. The work is in the
 * address and in the browser's storage, so it comes back.
 * @param {string | undefined} fault
 */
export async function reloadIfOutdated(fault) {
  if (!ABOUT_A_FILE.test(fault ?? "")) return;
  const own = document.getElementById("cover-data")?.textContent ?? "";
  const newest = await newestData();
  // A cache on the way may hand out the old page again, which must not start an endless round.
  if (!newest || newest === own || recall("sessionStorage", RELOADED_FROM) === own) return;
  if (workspace.store.unsaved.size) {
    workspace.change(() => Object.assign(workspace, { news: SAVE_FIRST }));
    return;
  }
  remember("sessionStorage", RELOADED_FROM, own);
  workspace.change(() => {}); // This brings the address up to date.
  location.reload();
}

/** @returns {Promise<string | undefined>} the list of files and answers in the newest page */
async function newestData() {
  try {
    const response = await fetch(location.pathname, { cache: "no-cache" });
    return (await response.text()).match(/id="cover-data">(.*?)<\/script>/s)?.[1];
  } catch {
    return undefined;
  }
}
