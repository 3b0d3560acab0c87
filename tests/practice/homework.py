"""Tasks and answers for the tests of marking."""

from itertools import combinations
from urllib.parse import quote

import cover
from cover.formats.document import instance_document
from cover.formats.link import pack_payload
from cover.model.numbers import exact
from cover.practice.assessment import Assessment
from cover.practice.task import Task

GAP = """
kind = "instance"
title = "A wide gap"
problem = "vertex-cover"
measure = "optimum / LP"
goal = 1.5
most_nodes = 6
"""
SITE = "https://example.org/cover/"


def complete(size, weight=1):
    """Its optimum is 2 - 2/size times its LP, so it passes the task GAP from size 4."""
    nodes = [cover.Node(f"v{at}", weight) for at in range(size)]
    edges = [cover.Edge(u.id, v.id) for u, v in combinations(nodes, 2)]
    return cover.Instance(nodes, edges, problem="vertex-cover")


def link_to(instance, task="gap"):
    return f"{SITE}?on=Practice&s={pack_payload(instance_document(instance))}&task={task}"


def typed_link(text):
    return f"{SITE}?on=Practice&answer={quote(text, safe=',')}&task=sum"


class Sum:
    """A question that is answered in text. Its message repeats the text that it was given."""

    def assess(self, answer):
        total = sum(exact(price, "a price") for price in answer.split(","))
        return Assessment(total >= 2, total, answer.strip())


SUM = Task("sum", "prices", "Reach 2", Sum())
