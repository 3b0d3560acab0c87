"""`cover.mark` takes one answer in any of its forms."""

import gzip
import json
import textwrap
from fractions import Fraction
from html import escape
from pathlib import Path
from urllib.parse import quote

import pytest

import cover
from cover.formats.document import instance_document
from cover.formats.link import pack_payload
from cover.marking import answers
from cover.practice.challenge import Challenge
from tests.practice.homework import GAP, SITE, SUM, complete, link_to, typed_link

LINK = link_to(complete(4))
PAYLOAD = pack_payload(instance_document(complete(4)))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("gap.toml").write_text(GAP)


@pytest.mark.parametrize(
    "answer",
    [
        complete(4),
        LINK,
        f"http://127.0.0.1:8501/Practice?s={PAYLOAD}&task=gap",
        f"{SITE}?on=Draw&tree=ab.3&s={PAYLOAD}&algorithm=unheard-of&step=x&goal=9",
        f"example.org/cover/?s={PAYLOAD}",
        f"Here it is ({LINK}). Thanks!",
        f"See {SITE}?on=Practice&task=other and then {LINK}\nthanks",
        f"[{LINK}]({LINK})",
        f'<p><a href="{escape(LINK)}">{escape(LINK[:70])}...</a></p>',
        escape(escape(LINK)),
        f"https://safelinks.example/?url={quote(LINK, safe='')}&data=05%7C&reserved=0",
        f"https://urldefense.example/v3/__{LINK}__;!!AbC$",
        LINK.replace("&", "\u200b&"),
    ],
    ids=range(13),
)
def test_every_form_of_a_link_gives_the_same_mark(answer):
    assert cover.mark("gap.toml", answer) == cover.mark(Path("gap.toml"), complete(4))
    assert cover.mark("gap.toml", answer)[:2] == (True, Fraction(3, 2))


@pytest.mark.parametrize("width", range(50, 80))
def test_a_link_may_be_broken_anywhere(width):
    link = f"{SITE}?s={PAYLOAD}&if=n0:2,n1:2,n2:2,n3:2&task=gap"
    lines = textwrap.wrap(link, width, break_on_hyphens=False)
    marked = cover.mark("gap.toml", "\n> ".join(["Hello,", *lines, "Regards, Ada"]))
    assert marked == cover.mark("gap.toml", complete(4, weight=2))


def test_a_link_for_another_task_is_marked_with_a_note():
    marked = cover.mark("gap.toml", link_to(complete(4), "other"))
    assert marked.passed and marked.message.endswith("was made for the task 'other'.")


def test_a_file_without_a_problem_is_read_under_the_task_and_says_how():
    Path("edges.txt").write_text(f"# after {LINK}\na b\nb c\nc a\n")
    marked = cover.mark("gap.toml", "edges.txt")
    assert marked.value == Fraction(4, 3)
    assert cover.load("vertex-cover-triangle").rules.unweighted_remark in marked.message
    document = instance_document(complete(5)) | {"title": LINK, "algorithm": "paper", "step": 1}
    del document["problem"]
    Path("saved.json").write_text(json.dumps(document))
    assert cover.mark("gap.toml", Path("saved.json")).value == Fraction(8, 5)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (json.dumps(instance_document(complete(4)) | {"problem": "eds"}), "task's problem is"),
        ("a b\nb c\ndemand a c\n", "task's problem is"),
        ("", "empty"),
        ('{"nodes": [}', "line 1"),
        (b"\x89PNG", "picture"),
        ("a b\n" * 80_000, "limit of 300,000"),
        (gzip.compress(b"a b\n" * 80_000), "unpacked file is past"),
        (f"{LINK}\n{link_to(complete(5))}", "2 different links"),
    ],
    ids=range(8),
)
def test_a_bad_file_fails_with_its_reason(content, reason):
    Path("answer").write_bytes(content if isinstance(content, bytes) else content.encode())
    passed, value, message = cover.mark("gap.toml", "answer")
    assert (passed, value) == (False, None) and reason in message


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ("vertex-cover-triangle", "Cannot read"),
        (f"{SITE}?example=vertex-cover-triangle", "only names the example"),
        (f"{SITE}?tree=ab.3", "own browser"),
        (f"{SITE}?on=Practice&task=gap", "holds no instance"),
        ("https://drive.example/file?s=20", "no Cover link"),
        (LINK[:90], "cut short"),
        (complete(7), "at most 6"),
        (None, "NoneType"),
        ("", "asks for an instance"),
        ([1, 2], "asks for an instance"),
        ("x" * 5000, "Cannot read"),
    ],
    ids=range(11),
)
def test_a_bad_answer_fails_with_its_reason(answer, reason):
    passed, value, message = cover.mark("gap.toml", answer)
    assert (passed, value) == (False, None) and reason in message


def test_only_a_broken_task_raises(monkeypatch):
    with pytest.raises(cover.InputError, match="no built-in task"):
        cover.mark("nowhere", LINK)
    monkeypatch.setattr(Challenge, "assess", lambda *_: 1 / 0)
    assert "by hand: ZeroDivisionError" in cover.mark("gap.toml", LINK).message


def test_a_typed_answer_comes_as_text_numbers_a_link_or_a_file(monkeypatch):
    monkeypatch.setattr(answers, "task_named", lambda _: SUM)
    text = "1/3, 0.1, 2"
    Path("prices.txt").write_text(f"{text}\r\n", encoding="utf-16")
    given = [text, [Fraction(1, 3), 0.1, 2], typed_link(text), "prices.txt", Path("prices.txt")]
    assert {cover.mark("sum", answer) for answer in given} == {(True, Fraction(73, 30), text)}
    for answer, reason in [
        (typed_link(text).partition("2&task")[0], "cut short"),
        (LINK, "no typed answer"),
        ("lost.txt", "Cannot read"),
        (complete(3), "asks for a text"),
        ([1, None], "Price 2"),
    ]:
        passed, value, message = cover.mark("sum", answer)
        assert (passed, value) == (False, None) and reason in message
