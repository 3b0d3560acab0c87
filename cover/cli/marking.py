"""The command `cover mark`."""

import os
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from cover.base.errors import InputError
from cover.cli import reporting
from cover.exports.files import write_whole
from cover.formats.link import DEFAULT_ADDRESS
from cover.marking.gathering import submissions_in
from cover.marking.report import marked_rows, marks_csv, summary
from cover.marking.submission import Submission
from cover.marking.tables import Choices
from cover.sources.tasks import task_named


def add_marking_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("task", metavar="TASK", help="a task's TOML file, or the name of a built-in task")
    add("files", nargs="+", metavar="ANSWER", help="a link, file, folder, zip, or table of links")
    add("-o", "--output", metavar="FILE", help="the CSV to write; default: standard output")
    add(
        "--link",
        type=_address,
        default=DEFAULT_ADDRESS,
        metavar="ADDRESS",
        help="the app or site at which the CSV's links open; default: %(default)s",
    )
    add = parser.add_argument_group(
        "reading a table", "A COLUMN is a heading, some words of one, or a number from 1."
    ).add_argument
    add("--answer-column", metavar="COLUMN", help="the column of the answers")
    add("--who-column", action="append", metavar="COLUMN", help="who answered; may be repeated")
    add("--encoding", metavar="NAME", help="such as cp1252; default: by content")


def mark(flags: Namespace) -> int:
    task = task_named(flags.task)
    if flags.output:
        _refuse_output(flags.output, [flags.task, *flags.files])
    choices = Choices(flags.answer_column, flags.who_column or (), flags.encoding)
    submissions, status = list[Submission](), 0
    for number, argument in enumerate(flags.files, 1):
        try:
            submissions += submissions_in(argument, number, task, choices, reporting.remark)
        except InputError as error:
            # This may have been a whole class, so a failed row alone would be too quiet.
            status = reporting.complain(error, argument)
            submissions.append(Submission(argument[:200], argument[:200], error))
    if status and len(flags.files) == 1:
        return status
    try:
        rows = marked_rows(task, submissions, flags.link, reporting.print_progress)
    finally:
        reporting.end_progress()
    data = marks_csv(rows).encode()
    if flags.output:
        write_whole(flags.output, data)
    else:
        # As text, each line would get a second carriage return on Windows.
        sys.stdout.buffer.write(data)
        sys.stdout.flush()
    reporting.remark(summary(task, rows))
    return status


def _refuse_output(output: str, inputs: list[str]) -> None:
    if os.path.realpath(output) in map(os.path.realpath, inputs):
        raise InputError(f"The marks would overwrite {output}. Give -o another file.")
    if output.lower().endswith((".xlsx", ".xls", ".ods")):
        raise InputError("The marks are written as CSV, so let the file's name end in .csv.")


def _address(text: str) -> str:
    if not re.fullmatch(r"https?://\S+", text):
        raise ArgumentTypeError(f"{text!r} is not an address like https://example.org/cover/")
    return text
