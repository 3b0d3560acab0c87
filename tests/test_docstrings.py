"""`help()` explains every public name, and the examples that it shows are true."""

import doctest
import inspect
import re

import pytest

import cover
from tests.support import ROOT


def public_objects():
    """Return the package, its public names, and the methods and properties in the manual."""
    pages = (ROOT / "docs" / name for name in ("library.md", "recording.md"))
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    documented = set(re.findall(r"`\.(\w+)", manual))
    found = {"cover": cover}
    for name in cover.__all__:
        found[name] = owner = getattr(cover, name)
        for attribute, member in inspect.getmembers(owner) if inspect.isclass(owner) else ():
            is_code = inspect.isfunction(member) or isinstance(member, property)
            if is_code and attribute in documented:
                found[f"{name}.{attribute}"] = member
    return found


PUBLIC = public_objects()


def docstring_of(name):
    # inspect.getdoc would let a class pass with the docstring of its base class.
    return inspect.cleandoc(PUBLIC[name].__doc__ or "")


def parameters_of(name):
    """Return the parameters of a function or a constructor, which include a record's fields."""
    target = PUBLIC[name]
    if not callable(target) or (inspect.isclass(target) and issubclass(target, Exception)):
        return set()
    return set(inspect.signature(target).parameters) - {"self"}


def entries_of(name):
    """Return the names that have an entry, such as `x, y : float`, under the two headings."""
    section = r"(?ms)^(?:Parameters|Attributes)\n-+\n(.*?)(?=^[\w ]+\n-+$|\Z)"
    text = "".join(re.findall(section, docstring_of(name)))
    heads = re.findall(r"(?m)^\*?(\w+(?:, \w+)*)(?: : .*)?\n    \S", text)
    return {entry for head in heads for entry in head.split(", ")}


def test_methods_and_properties_are_found_in_the_manual():
    assert {"Run.export", "Run.steps", "Recorder.bought", "Recorder.finish"} <= set(PUBLIC)


@pytest.mark.parametrize("name", PUBLIC)
def test_every_parameter_is_described(name):
    assert parameters_of(name) - entries_of(name) == set()


@pytest.mark.parametrize("name", PUBLIC)
def test_the_examples_run_and_leave_no_file(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = doctest.DocTestParser().get_doctest(docstring_of(name), {}, name, None, 0)
    assert any(example.want for example in test.examples), "No example shows any output."
    assert test.examples[0].source == "import cover\n"
    report = []
    outcome = doctest.DocTestRunner(verbose=False).run(test, out=report.append)
    assert not outcome.failed, "".join(report)
    assert list(tmp_path.iterdir()) == []
