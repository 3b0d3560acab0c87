"""A tree, written in each spelling that Cover reads."""

import csv
import gzip
import io
import json
from typing import NamedTuple

import networkx as nx
import pandas as pd

from tests.formats.samples import workbook


class Tree(NamedTuple):
    names: list[str]
    edges: list[tuple[str, str, int]]  # parent first

    @property
    def graph(self):
        graph = nx.Graph()
        graph.add_nodes_from(self.names)
        graph.add_weighted_edges_from(self.edges)
        return graph

    @property
    def root(self):
        return next(iter(set(self.names) - {child for _, child, _ in self.edges}))

    @property
    def numbered(self):
        return [(self.names.index(u) + 1, self.names.index(v) + 1, w) for u, v, w in self.edges]

    @property
    def matrix(self):
        return nx.to_numpy_array(self.graph, dtype=int).tolist()


def quoted(name):
    is_plain = name.isalnum() and name not in ("node", "demand")
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def lines(pattern, before=""):
    return lambda t: (
        before + "".join(pattern.format(quoted(u), quoted(v), w) + "\n" for u, v, w in t.edges)
    )


def table(rows, separator=",", quoting=csv.QUOTE_MINIMAL):
    csv.writer(stream := io.StringIO(), delimiter=separator, quoting=quoting).writerows(rows)
    return stream.getvalue()


def frame(tree, columns=None):
    return pd.DataFrame(tree.edges, columns=columns)


def r_table(header, separator):
    def write(tree):
        rows = [(str(at), *edge) for at, edge in enumerate(tree.edges, 1)]
        return table([header, *rows], separator, csv.QUOTE_NONNUMERIC)

    return write


def parents(header, mark):
    return lambda t: table([header, (t.root, mark, ""), *((v, u, w) for u, v, w in t.edges)])


def contest(first_line):
    return lambda t: table([first_line(t), *t.numbered], " ")


def networkx_file(write):
    def written(tree):
        write(tree.graph, stream := io.BytesIO())
        return stream.getvalue()

    return written


def newick(tree, name=None):
    name = tree.root if name is None else name
    below = ",".join(f"{newick(tree, v)}:{w}" for u, v, w in tree.edges if u == name)
    return f"({below})" * bool(below) + "'" + name.replace("'", "''") + "'"


def nested(tree, name):
    children = [{**nested(tree, v), "length": w} for u, v, w in tree.edges if u == name]
    return {"name": name, "children": children}


def dot(tree):
    pairs = (
        f"{json.dumps(u, ensure_ascii=False)} -- {json.dumps(v, ensure_ascii=False)} [label={w}]"
        for u, v, w in tree.edges
    )
    return "graph {\n" + "\n".join(pairs) + "\n}"


def markdown(tree):
    rows = [("from", "to", "cost"), ("---", ":-:", "--:"), *tree.edges]
    cells = ([str(cell).replace("|", "\\|") for cell in row] for row in rows)
    return "".join(f"| {' | '.join(row)} |\n" for row in cells)


def neighbours(separator):
    return lambda t: "".join(
        quoted(name) + separator + " ".join(map(quoted, t.graph[name])) + "\n" for name in t.names
    )


WEIGHTED = {
    "plain": lines("{} {} {}"),
    "plain, with a title": lines("{} {} {}", "My tree\n"),
    "arrows": lines("{} -> {} {}"),
    "arrows and colons": lines("{} -> {}: {}"),
    "weighed arrows": lines("{0} -{2}-> {1}"),
    "dashes": lines("{}-{} {}"),
    "spaced dashes": lines("- {} - {} ({})", "Edges:\n"),
    "two dashes": lines("{} -- {} [weight={}];"),
    "colons": lines("{}:{}:{}"),
    "a colon before the weight": lines("{} {}: {}"),
    "csv": lambda t: table([("from", "to", "km"), *t.edges]),
    "csv with no header": lambda t: table(t.edges),
    "tsv with its own header": lambda t: table([("here", "there", "km"), *t.edges], "\t"),
    "csv with an edge column": lambda t: table(
        [("edge", "one", "other", "length"), *((at, *e) for at, e in enumerate(t.edges, 1))]
    ),
    "gzip": lambda t: gzip.compress(table([("u", "v", "weight"), *t.edges]).encode()),
    "markdown": markdown,
    "pandas": lambda t: frame(t).to_csv(),
    "pandas with no index": lambda t: frame(t).to_csv(index=False),
    "pandas with names": lambda t: frame(t, ["a", "b", "weight"]).to_csv(),
    "write.csv": r_table(("", "V1", "V2", "V3"), ","),
    "write.table": r_table(("from", "to", "weight"), " "),
    "parents": parents(("id", "parent", "length"), ""),
    "parents with NA": parents(("node", "boss", "length"), "NA"),
    "parents with -1": parents(("child", "parent", "weight"), "-1"),
    "workbook": lambda t: workbook(Data=[("From", "To", "Cost"), *t.edges]),
    "labelled matrix": lambda t: nx.to_pandas_adjacency(t.graph).to_csv(),
    "matrix with a header": lambda t: table([t.names, *t.matrix]),
    "python list": lambda t: f"edges = {t.edges!r}",
    "python tuples": lambda t: "\n".join(map(repr, t.edges)),
    "python dict": lambda t: repr(nx.to_dict_of_dicts(t.graph)),
    "json list": lambda t: json.dumps(t.edges),
    "json dict": lambda t: json.dumps(nx.to_dict_of_dicts(t.graph)),
    "nested json": lambda t: json.dumps(nested(t, t.root)),
    "node-link": lambda t: json.dumps(nx.node_link_data(t.graph, edges="links")),
    "adjacency data": lambda t: json.dumps(nx.adjacency_data(t.graph)),
    "cytoscape": lambda t: json.dumps(nx.cytoscape_data(t.graph)),
    "edgelist": networkx_file(nx.write_edgelist),
    "graphml": networkx_file(nx.write_graphml),
    "gexf": networkx_file(nx.write_gexf),
    "gml": networkx_file(nx.write_gml),
    "pajek": networkx_file(nx.write_pajek),
    "dot": dot,
    "newick": lambda t: newick(t) + ";",
    "nexus": lambda t: f"#NEXUS\nbegin trees;\ntree t = [&R] {newick(t)};\nend;",
}
UNWEIGHTED = {
    "pairs": lines("{} {}"),
    "bare arrows": lines("{} → {}"),
    "dashes on one line": lambda t: ", ".join(f"{quoted(u)}-{quoted(v)}" for u, v, _ in t.edges),
    "csv of pairs": lambda t: table([edge[:2] for edge in t.edges]),
    "pandas pairs": lambda t: frame(t).iloc[:, :2].to_csv(),
    "python pairs": lambda t: repr([edge[:2] for edge in t.edges]),
    "adjacency list": neighbours(" "),
    "adjacency list with colons": neighbours(": "),
    "dict of lists": lambda t: repr(nx.to_dict_of_lists(t.graph)),
    "tree data": lambda t: json.dumps(nx.tree_data(nx.bfs_tree(t.graph, t.root), t.root)),
}
# These number the nodes from 1.
NUMBERED = {
    "n": contest(lambda t: [len(t.names)]),
    "n m": contest(lambda t: [len(t.names), len(t.edges)]),
    "matrix": lambda t: table(t.matrix, " "),
    "matrix after n": lambda t: table([[len(t.names)], *t.matrix], " "),
    "json matrix": lambda t: json.dumps(t.matrix),
    "matrix market": lambda t: (
        "%%MatrixMarket matrix coordinate integer general\n"
        + table([(len(t.names), len(t.names), len(t.edges)), *t.numbered], " ")
    ),
}
