// Where the page runs: in the app or on a site, and in a tab of its own or in somebody's frame.

export const isSite = "coverSite" in document.documentElement.dataset;
/** As in a sandboxed frame, or when opened from a folder. */
export const hasNoOrigin = window.origin === "null";
export const isFramed = window !== window.top;
/** Streamlit Community Cloud puts the app in a frame that fills the tab. */
export const isOnCommunityCloud = isFramed && location.pathname.includes("/~/+/");
/** As part of someone else's page. */
export const isEmbedded = isFramed && !isOnCommunityCloud;

/** To the page around this one, such as a slide deck. */
export function handKeysBack() {
  document.activeElement.blur();
  window.parent.focus();
}
