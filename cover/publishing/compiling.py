"""Run by Pyodide under Node, since bytecode suits only the Python that made it."""

import importlib.util
import marshal
import zipfile
from pathlib import Path

# The flags of a .pyc that is never compared with its source, and the room for that one's hash.
_HEADER = importlib.util.MAGIC_NUMBER + b"\1\0\0\0" + bytes(8)


def compile_all(folder: str) -> None:
    for path in Path(folder).glob("*.sources"):
        with zipfile.ZipFile(path) as given, zipfile.ZipFile(path.with_suffix(".zip"), "w") as made:
            for name in given.namelist():
                data = given.read(name)
                if name.endswith(".py"):
                    # Docstrings are a third of the bytes, but Pyodide reads its own.
                    level = 0 if "pyodide/" in name else 2
                    code = compile(data, name, "exec", dont_inherit=True, optimize=level)
                    name, data = f"{name}c", _HEADER + marshal.dumps(code)
                made.writestr(zipfile.ZipInfo(name), data)
