"""Find Chromium for the browser tests. Run as a module, install it if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# Blocking by Playwright's routes would turn the cache off, and make every reload slow.
LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
# Each new context would load the address bar's pop-ups, which takes longer than most pages do.
_POP_UPS = "WebUIOmniboxPopup,WebUIOmniboxAimPopup"
# The flag replaces Playwright's own, so it repeats those of its features that a test could notice.
_PLAYWRIGHTS = (
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding,"
    "MediaRouter,LensOverlay,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,"
    "AimEnabled,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning"
)
LEAN = f"--disable-features={_POP_UPS},{_PLAYWRIGHTS}"


def find(playwright):
    names = [os.environ.get("COVER_CHROMIUM", ""), *NAMES, playwright.chromium.executable_path]
    return next(filter(None, map(shutil.which, filter(None, names))), None)


def launch(playwright):
    if not (path := find(playwright)):
        raise RuntimeError("No Chromium was found. Run `make chromium`, or set COVER_CHROMIUM.")
    return playwright.chromium.launch(executable_path=path, args=[*QUIET, LOOPBACK_ONLY, LEAN])


def install():
    if Path("/etc/debian_version").exists() and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        packages = ["chromium", "fonts-dejavu-core"]
        subprocess.run(
            ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages], check=False
        )
    if not is_installed():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)


def is_installed():
    with sync_playwright() as playwright:
        return bool(find(playwright))


if __name__ == "__main__":
    if not is_installed():
        install()
    if not is_installed():
        sys.exit("Chromium could not be installed. Install it, or set COVER_CHROMIUM to its path.")
