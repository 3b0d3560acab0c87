"""A function for each command. Each function returns the exit status."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from cover.algorithms.table import algorithm_for, choice_for
from cover.backend.undrawn import untraced_file
from cover.base.errors import CheckError, InputError
from cover.checker import check
from cover.cli import reporting
from cover.cli.inputs import open_argument
from cover.engine.solve import solve_and_check
from cover.exercises.booklets import booklets
from cover.exercises.choosing import Wish
from cover.exports.catalogue import format_for
from cover.exports.files import make_folder, write_whole
from cover.formats.document import Snapshot, document_text, instance_document
from cover.formats.json_text import parse_json
from cover.formats.link import is_link, reach_remark
from cover.formats.recognition import naming, read_file, text_of
from cover.formats.result_json import read_result, result_document
from cover.library.run import Run
from cover.lp.bounds import bounds as find_bounds
from cover.model.problems import PAIRS_PROBLEM, PROBLEMS
from cover.model.rooted_graph import RootedGraph
from cover.publishing.contents import gathered
from cover.publishing.folder import write_site
from cover.publishing.site import site_files
from cover.render.pictures.picture import require_drawable
from cover.sources import generators
from cover.sources.by_name import save
from cover.sources.gallery import gallery
from cover.sources.graph_shapes import PLANE


def solve(flags: Namespace) -> int:
    def work(file: str) -> int:
        opened = open_argument(file, flags)
        instance, choice = opened.snapshot.instance, opened.snapshot.algorithm
        graph = RootedGraph(instance)
        result, verdict = solve_and_check(graph, choice, flags.time_limit, improve=flags.improve)
        original = opened.reduction and opened.reduction.carry_back(result)
        if flags.json:
            sizes = {"nodes": len(instance.nodes), "edges": len(instance.edges)}
            about = {"file": file, "problem": instance.problem, "size": sizes}
            standing = {"verified": True, "optimal": verdict.optimal}
            back = {"original": reporting.carried_back_document(original)} if original else {}
            reporting.print_json(about | result_document(result) | standing | back)
        else:
            is_exact = algorithm_for(graph, choice).is_exact
            print(reporting.result_text(file, instance, result, verdict, is_exact))
            if original:
                print(f"  carried back {', '.join(original.chosen)}")
        return 0

    return reporting.for_each(flags.files, flags.json, work)


def trace(flags: Namespace) -> int:
    def work(file: str) -> int:
        run = _traced(open_argument(file, flags).snapshot, flags)
        if flags.json:
            steps, result = reporting.steps_document(run), result_document(run.result)
            reporting.print_json(
                {"file": file, "steps": steps, "result": result | {"verified": True}}
            )
        else:
            for number, step in enumerate(run.steps):
                print(f"{number:>4}  {step.phase:<9} {reporting.harmless(step.sentence)}")
        return 0

    return reporting.for_each(flags.files, flags.json, work)


def bounds(flags: Namespace) -> int:
    def work(file: str) -> int:
        instance = open_argument(file, flags).snapshot.instance
        found = find_bounds(
            instance, time_limit=flags.time_limit, progress=reporting.print_progress
        )
        reporting.end_progress()
        if flags.json:
            reporting.print_json({"file": file} | reporting.bounds_document(vars(found)))
        else:
            print(f"{reporting.harmless(file[:200])}\n  natural LP  {found.natural_lp}")
            print(f"  strong LP   {found.strong_lp}\n  optimum     {found.optimum}")
        return 0

    return reporting.for_each(flags.files, flags.json, work)


def export(flags: Namespace) -> int:
    if flags.output is not None:
        # Refuse an unsuitable format now, before the time is spent on solving.
        format_for(Path(flags.output).suffix, flags.figure or flags.plain)
    elif flags.figure or flags.plain:
        raise InputError("A link cannot be a figure. Name a file with -o.")
    saved = open_argument(flags.file, flags).snapshot
    step = saved.step if flags.step is None else flags.step
    extension = Path(flags.output or "").suffix.lower()[1:]
    if data := untraced_file(replace(saved, step=step), extension, flags.time_limit):
        write_whole(flags.output, data)
        return 0
    run, view = _traced(saved, flags), saved.view
    if flags.output is None:
        print(run.link(step or 0, address=flags.link, view=view))
        if remark := reach_remark(flags.link):
            reporting.remark(f"{remark} --link takes its address.")
    else:
        run.export(
            flags.output,
            step,
            theme=flags.theme,
            view=view,
            progress=reporting.print_progress,
            figure=flags.figure,
            plain=flags.plain,
        )
        reporting.end_progress()
    return 0


def generate(flags: Namespace) -> int:
    settings = ("node_weights", "edge_weights", "penalties", "demands", "leaves_only", "terminals")
    is_cut = flags.demands and flags.kind != PLANE and flags.terminals is None
    instance = generators.generate(
        flags.kind,
        flags.nodes,
        flags.seed,
        problem=flags.problem or (PAIRS_PROBLEM if is_cut else None),
        **{name: getattr(flags, name) for name in settings},
    )
    if flags.output:
        save(instance, flags.output)
    else:
        print(document_text(instance_document(instance)), end="")
    return 0


def examples(flags: Namespace) -> int:
    for name, example in gallery().items():
        if flags.json:
            about = {
                "title": example.instance.title,
                "problem": example.instance.problem,
                "algorithm": example.snapshot.algorithm,
            }
            reporting.print_json({"name": name, **about, "watch": example.watch})
        else:
            print(name)
    return 0


def verify(flags: Namespace) -> int:
    file = read_file(flags.result)
    with naming(file.name):
        result = read_result(parse_json(text_of(file)[0]))
    instance = open_argument(flags.file, flags).snapshot.instance
    try:
        verdict = check(instance, result)
    except CheckError as refusal:
        if flags.json:
            reporting.print_json({"verified": False, "error": str(refusal)})
        raise
    if flags.json:
        reporting.print_json({"verified": True, "confirmed": verdict.confirmed})
    else:
        print("Verified.", *verdict.confirmed)
    return 0


def publish(flags: Namespace) -> int:
    graphs = []
    for file in flags.files:
        snapshot = open_argument(file, flags).snapshot
        with naming(file):
            require_drawable(snapshot.instance)
            algorithm_for(RootedGraph(snapshot.instance), snapshot.algorithm)
        graphs.append((snapshot.instance.title if is_link(file) else Path(file).stem, snapshot))
    if flags.tasks and flags.no_editor:
        raise InputError("A site without its editor cannot mark tasks. Leave out --no-editor.")
    folders = (name and Path(name) for name in (flags.lessons, flags.tasks))
    contents = gathered(graphs, *folders)
    try:
        files = site_files(contents, not flags.no_editor, reporting.print_progress)
    finally:
        reporting.end_progress()
    write_site(Path(flags.output), files)
    counts = f"{len(contents.examples)} graphs and {len(contents.lessons)} lessons"
    print(f"Published {counts} in {reporting.harmless(flags.output)}.")
    return 0


def exercise(flags: Namespace) -> int:
    wish = Wish(
        flags.problem,
        flags.count,
        flags.seed,
        choice_for(PROBLEMS[flags.problem], flags.algorithm, flags.prune),
        flags.nodes,
        flags.shows,
        flags.textbook,
    )
    try:
        files = booklets(wish, flags.link, reporting.print_progress)
    finally:
        reporting.end_progress()
    for name, data in files.items():
        write_whole(path := make_folder(flags.output) / name, data)
        print(reporting.harmless(str(path)))
    return 0


def _traced(snapshot: Snapshot, flags: Namespace) -> Run:
    return Run(snapshot.instance, snapshot.algorithm, flags.time_limit)
