"""The errors that Cover raises on purpose. Each message is written for the user."""


class CoverError(Exception):
    """The base class of all the errors that Cover raises on purpose.

    The message of such an error is written for the user, so a program can show it as it is.

    Examples
    --------
    >>> import cover
    >>> try:
    ...     cover.generate("path", nodes=0)
    ... except cover.CoverError as error:
    ...     print(error)
    A graph needs at least one node, not 0.
    """


class InputError(CoverError, ValueError):
    """A file, a number or an argument is not valid.

    The message names the cause and the place. This error is also a `ValueError`.

    Examples
    --------
    >>> import cover
    >>> try:
    ...     cover.Instance([cover.Node("a", weight=-2)], [])
    ... except cover.InputError as error:
    ...     print(error)
    The weight of node a is -2, but it cannot be negative.
    """


class LimitError(InputError):
    """The input, or the output that it would need, exceeds one of Cover's limits on size.

    This error is a kind of `InputError`. The message states the limit, and docs/formats.md lists
    all the limits.

    Examples
    --------
    >>> import cover
    >>> try:
    ...     cover.generate("path", nodes=1_000_000)
    ... except cover.LimitError as error:
    ...     print(error)
    The graph is past the limit of 250,000 nodes.
    """


class CycleError(InputError):
    """The problem needs a tree or a forest, but the graph has a cycle.

    Only multicut has this need. The error is a kind of `InputError`, and `spanning_tree` removes
    the cycles from an instance.

    Examples
    --------
    >>> import cover
    >>> ring = cover.generate("cycle", nodes=4, problem="multicut")
    >>> try:
    ...     cover.solve(ring)
    ... except cover.CycleError:
    ...     ring = cover.spanning_tree(ring)
    >>> len(ring.edges)
    3
    """


class InfeasibleError(CoverError):
    """No solution of the instance has a finite cost.

    The message names a demand that can be neither met nor paid for.

    Examples
    --------
    >>> import cover
    >>> nodes = [cover.Node("a", "inf"), cover.Node("b", "inf")]
    >>> instance = cover.Instance(nodes, [cover.Edge("a", "b")], problem="vertex-cover")
    >>> try:
    ...     cover.solve(instance)
    ... except cover.InfeasibleError as error:
    ...     print(error)  # doctest: +NORMALIZE_WHITESPACE
    No solution has finite cost: edge a–b has an infinite penalty,
    and both of its ends weigh ∞.
    """


class CheckError(CoverError):
    """The checker found that a result is wrong. The message names the first fault.

    Examples
    --------
    >>> import cover
    >>> from dataclasses import replace
    >>> wrong = replace(cover.solve("multicut-tour"), cost=15)
    >>> try:
    ...     cover.check("multicut-tour", wrong)
    ... except cover.CheckError as error:
    ...     print(error)
    The cost is given as 15, but it is 16.
    """


class SolverError(CoverError):
    """HiGHS, the solver for LPs and integer programs, ran out of time or precision.

    If the time ran out, the message gives the bounds that are known, and a larger `time_limit` may
    help.

    Examples
    --------
    >>> import cover
    >>> try:
    ...     cover.solve("multicut-tour", algorithm="exact", time_limit=0)
    ... except cover.SolverError as error:
    ...     print(error)  # doctest: +NORMALIZE_WHITESPACE
    The integer program was not solved within the time limit of 0 s.
    The optimum is between 15 and 21.
    """
