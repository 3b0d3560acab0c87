"""Find the browsers for the tests. Run as a module, install those that are missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser import chromium

FIREFOX_NAMES = ("firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")


def find_firefox():
    names = filter(None, (os.environ.get("COVER_FIREFOX"), *FIREFOX_NAMES))
    return next(filter(None, map(shutil.which, names)), None)


def has_chromium():
    with sync_playwright() as playwright:
        return bool(chromium.find(playwright))


def install():
    packages = ["chromium", "fonts-dejavu-core"] * (not has_chromium())
    packages += ["firefox-esr"] * (not find_firefox())
    if packages and Path("/etc/debian_version").exists() and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        # Not every release of Debian has the shell, and its absence must not stop the others.
        for own in (packages, [chromium.SHELL]):
            subprocess.run(
                ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *own], check=False
            )
    if not has_chromium():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)
    if not has_chromium():
        sys.exit("Chromium could not be installed. Install it, or set COVER_CHROMIUM to its path.")
    if not find_firefox() and os.environ.get("CI"):
        sys.exit("Firefox could not be installed. Install it, or set COVER_FIREFOX to its path.")


if __name__ == "__main__":
    install()
