"""Where the app's files are: inside the package when installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
ASSETS = SITE / "assets"

# `cover app FILE` sets this environment variable to the snapshot that each visitor starts from.
OPENING_FILE_VARIABLE = "COVER_OPENING_FILE"
# `cover app --tasks FOLDER` sets this environment variable to that folder.
TASKS_VARIABLE = "COVER_TASKS"
# This environment variable is set when the app runs under cover/ui/server.py. That server has an
# extra route, which answers with a single step before the whole storyboard is ready.
ROUTE_VARIABLE = "COVER_HAS_ROUTE"
