// In the page itself, for when the site's script does not come.

import { scriptFault } from "./fetching.js";

addEventListener(
  "error",
  async ({ target }) => {
    const notice = document.querySelector(".cover-unstarted");
    if (notice && target.src) notice.textContent = (await scriptFault(target.src)).message;
  },
  true,
);
