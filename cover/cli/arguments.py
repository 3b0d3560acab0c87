"""The commands' arguments."""

import argparse
import math
import re
from collections.abc import Callable

from cover.algorithms.table import all_choices, all_traced_choices, offered
from cover.base import limits
from cover.base.version import VERSION
from cover.cli import commands
from cover.cli.launch import launch
from cover.cli.marking import add_marking_arguments, mark
from cover.exercises.choosing import USUAL_NODES, events_by_algorithm
from cover.exports.catalogue import FORMATS as EXPORTS
from cover.formats.columns import ROLES
from cover.formats.link import DEFAULT_ADDRESS
from cover.formats.readers.catalogue import READERS
from cover.model.problems import DEFAULT_PROBLEM, PAIRS_PROBLEM, PROBLEMS, STEINER_FOREST
from cover.render.looks.style import THEMES
from cover.sources.generators import Range
from cover.sources.graph_shapes import KINDS

_FILE = "a graph file, a link, or the name of a bundled example"


def parse(words: list[str]) -> argparse.Namespace:
    parser = build_parser()
    options, rest = parser.parse_known_args(words)
    # argparse ends the list of files at the first flag, as in `publish OUT --lessons L FILE`.
    if rest and (
        options.command not in (commands.publish, mark) or any(w[:1] == "-" for w in rest)
    ):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        options.files += rest
    return options


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cover",
        description="Watch primal-dual covering algorithms work. With no command, starts the app.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"cover {VERSION}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(
        name: str, command: Callable[[argparse.Namespace], int], purpose: str
    ) -> argparse.ArgumentParser:
        added = subparsers.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.set_defaults(command=command)
        return added

    _app(add("app", launch, "start the app"))
    _solve(add("solve", commands.solve, "solve and check"))
    _trace(add("trace", commands.trace, "print the steps of a run"))
    _reporting(add("bounds", commands.bounds, "print both LP values and the optimum"), "+")
    _export(add("export", commands.export, "write a snapshot, replay, picture or table"))
    _generate(add("generate", commands.generate, "write a seeded random instance"))
    _json(add("examples", commands.examples, "list the bundled examples"))
    _verify(add("verify", commands.verify, "check anyone's result"))
    _publish(add("publish", commands.publish, "write a site that needs no server"))
    _exercise(add("exercise", commands.exercise, "write exercise sheets and their key"))
    add_marking_arguments(add("mark", mark, "mark the answers to a task, and write a CSV"))
    return parser


def _app(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help=_FILE)
    parser.add_argument("--port", type=_port, metavar="N", help="default: the first free from 8501")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    parser.add_argument("--headless", action="store_true", help="do not open a browser")
    _tasks(parser)
    _algorithm(parser, all_traced_choices())
    _reading(parser)


def _tasks(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tasks", metavar="FOLDER", help="your own tasks, as TOML files")


def _solve(parser: argparse.ArgumentParser) -> None:
    _algorithm(parser, all_choices())
    parser.add_argument("--improve", action="store_true", help="look for a cheaper cut nearby")
    _reporting(parser, "+")


def _trace(parser: argparse.ArgumentParser) -> None:
    _algorithm(parser, all_traced_choices())
    _reporting(parser, 1)


def _reporting(parser: argparse.ArgumentParser, count: int | str) -> None:
    parser.add_argument("files", nargs=count, metavar="FILE", help=_FILE)
    _json(parser)
    _time_limit(parser)
    _reading(parser)


def _export(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=_FILE)
    target = parser.add_mutually_exclusive_group(required=True)
    target.add_argument("-o", "--output", metavar="OUT", help=f"ends in .{', .'.join(EXPORTS)}")
    target.add_argument(
        "--link",
        nargs="?",
        const=DEFAULT_ADDRESS,
        metavar="ADDRESS",
        help="print a link to the app at this address",
    )
    parser.add_argument("--step", type=int, metavar="N", help="from 0; -1 is the verdict")
    parser.add_argument("--theme", choices=THEMES, default="light", help="for pictures")
    parser.add_argument("--figure", action="store_true", help="the graph alone, tightly cropped")
    parser.add_argument("--plain", action="store_true", help="a figure of the bare instance")
    _algorithm(parser, all_traced_choices())
    _time_limit(parser)
    _reading(parser)


def _generate(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", choices=KINDS, metavar="KIND", help=", ".join(KINDS))
    parser.add_argument("--nodes", type=int, default=10, metavar="N")
    parser.add_argument("--seed", type=int, default=0, metavar="S")
    parser.add_argument(
        "--problem",
        choices=PROBLEMS,
        help=f"default: {STEINER_FOREST.key} for plane or --terminals, "
        f"{PAIRS_PROBLEM} for --demands, else {DEFAULT_PROBLEM}",
    )
    for flag, default, shown in (
        ("--node-weights", None, "the problem's own, such as 0:9"),
        ("--edge-weights", (1, 9), "1:9"),
        ("--penalties", None, "infinite"),
    ):
        parser.add_argument(
            flag, type=_range, default=default, metavar="LOW:HIGH", help=f"default: {shown}"
        )
    parser.add_argument("--demands", type=int, metavar="K", help="default: one for every 3 nodes")
    parser.add_argument("--terminals", type=int, metavar="K", help="demands that join K nodes")
    parser.add_argument("--leaves-only", action="store_true", help="put demands between leaves")
    parser.add_argument("-o", "--output", metavar="OUT", help="default: standard output")


def _verify(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="INSTANCE", help=_FILE)
    parser.add_argument("result", metavar="RESULT", help="JSON as `cover solve --json` prints it")
    _json(parser)
    _reading(parser)


def _publish(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("output", metavar="OUT", help="the site's folder")
    parser.add_argument("files", nargs="*", metavar="FILE", help="your own graphs, listed first")
    parser.add_argument("--lessons", metavar="FOLDER", help="your own lessons, listed first")
    _tasks(parser)
    parser.add_argument(
        "--no-editor", action="store_true", help="only examples and lessons; needs no network"
    )
    _algorithm(parser, all_traced_choices())
    _reading(parser)


def _exercise(parser: argparse.ArgumentParser) -> None:
    events = "; ".join(
        f"{problem}, {choice}: {', '.join(events_by_algorithm(problem)[choice])}"
        for problem in PROBLEMS
        for choice in offered(events_by_algorithm(problem))
    )
    add = parser.add_argument
    add("--problem", choices=PROBLEMS, default=DEFAULT_PROBLEM, help="default: %(default)s")
    _algorithm(parser, all_traced_choices(), "the problem's own")
    add("--count", type=int, default=10, metavar="N", help="default: %(default)s")
    add("--seed", type=int, default=0, metavar="S")
    add("--nodes", type=int, default=USUAL_NODES, metavar="N", help="default: %(default)s")
    add("--shows", metavar="EVENT", help=f"what every run must have ({events})")
    add(
        "--textbook",
        action="store_true",
        help="no penalties, no node weights in multicut or Steiner forest, and metric facilities",
    )
    add("--link", default=DEFAULT_ADDRESS, metavar="ADDRESS", help="the app or site for replays")
    add("-o", "--output", required=True, metavar="FOLDER")


def _algorithm(
    parser: argparse.ArgumentParser,
    choices: list[str],
    default: str = "the file's, else the problem's own",
) -> None:
    add, listed = parser.add_argument, "{" + ",".join(offered(choices)) + "}"
    add("--algorithm", choices=choices, metavar=listed, help=f"default: {default}")
    add("--no-prune", dest="prune", action="store_false", help="leave out the algorithm's clean-up")


def _json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, one line each")


def _time_limit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=_seconds,
        default=limits.SOLVER_SECONDS,
        metavar="SECONDS",
        help="for each call of HiGHS (default: %(default)g)",
    )


def _reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("changing the instance").add_argument
    add("--problem", choices=PROBLEMS, help=f"default: the file's, else {DEFAULT_PROBLEM}")
    add("--unit-weights", action="store_true", help="let each thing to buy weigh 1, all else 0")
    add("--root", metavar="NODE")
    add("--spanning-tree", action="store_true", help="keep a spanning tree of least edge weight")
    add("--random-demands", type=int, default=0, metavar="K", help="add K pairs of nodes")
    add("--seed", type=int, default=0, metavar="S", help="for the random demands")

    add = parser.add_argument_group(
        "reading the file", "A COLUMN is a name, a number from 1, or none."
    ).add_argument
    for role, meaning in ROLES.items():
        add(f"--{role.replace('_', '-')}", metavar="COLUMN", help=meaning)
    add("--node-table", metavar="FILE")
    add("--demand-table", metavar="FILE")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the table has one")
    add("--encoding", metavar="NAME")
    add(
        "--format",
        choices=READERS,
        metavar="NAME",
        help=f"{', '.join(READERS)}; default: by content",
    )


def _range(text: str) -> Range:
    if not (found := re.fullmatch(r"(\d{1,18})(?:(?::|-|\.\.|,)(\d{1,18}))?", text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not a range of whole numbers, like 0:30")
    return int(found[1]), int(found[2] or found[1])


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[\d.]+(e-?\d+)?", text) or not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return float(text)


def _port(text: str) -> int:
    if not re.fullmatch(r"\d{1,5}", text) or not 0 < int(text) < 2**16:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)
