"""Find and start Chromium for the browser tests."""

import os
import shutil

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

# The tests need less processor time in Chromium's headless shell, without an emulated GPU.
# The benchmarks use the whole browser, as a user does.
SHELL = "chromium-headless-shell"
_NO_GPU = ["--disable-gpu", "--disable-gpu-compositing", "--disable-software-rasterizer"]
_SHARED_PROCESS = "--process-per-site"  # See warm_contexts.py.
# Optimising Pyodide's WebAssembly takes longer than most tests use it.
_UNOPTIMISED_WASM = "--js-flags=--liftoff-only"
_FOR_TESTS = [*_NO_GPU, _SHARED_PROCESS, _UNOPTIMISED_WASM]


def find(playwright, *preferred):
    chosen = os.environ.get("COVER_CHROMIUM", "")
    names = [chosen, *preferred, *NAMES, playwright.chromium.executable_path]
    return next(filter(None, map(shutil.which, filter(None, names))), None)


def launch(playwright, is_for_tests=False):
    if not (path := find(playwright, *[SHELL] * is_for_tests)):
        raise RuntimeError("No Chromium was found. Run `make browsers`, or set COVER_CHROMIUM.")
    flags = [*QUIET, LOOPBACK_ONLY, LEAN, *_FOR_TESTS * is_for_tests]
    return playwright.chromium.launch(executable_path=path, args=flags)
