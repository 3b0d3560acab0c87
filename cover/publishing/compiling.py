"""Compiles a site's bundles to bytecode.

Pyodide runs this module under Node, because bytecode works only in the version of Python that made
it.
"""

import importlib.util
import marshal
import zipfile
from pathlib import Path

# This header marks a .pyc file that is never checked against its source (PEP 552). The last eight
# bytes would hold the source's hash.
_HEADER = importlib.util.MAGIC_NUMBER + b"\1\0\0\0" + bytes(8)


def compile_all(folder: str) -> None:
    for path in Path(folder).glob("*.sources"):
        with zipfile.ZipFile(path) as given, zipfile.ZipFile(path.with_suffix(".zip"), "w") as made:
            for name in given.namelist():
                data = given.read(name)
                if name.endswith(".py"):
                    # Level 2 drops docstrings, which are a third of the bytes. Pyodide's own
                    # modules keep their docstrings, because Pyodide reads them.
                    level = 0 if "pyodide/" in name else 2
                    code = compile(data, name, "exec", dont_inherit=True, optimize=level)
                    name, data = f"{name}c", _HEADER + marshal.dumps(code)
                made.writestr(zipfile.ZipInfo(name), data)
