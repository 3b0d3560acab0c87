"""The errors that Cover raises on purpose. Each message is written for the user."""


class CoverError(Exception):
    """Base of every error below."""


class InputError(CoverError, ValueError):
    """A file, number or argument cannot be used. The message names the cause and the place."""


class LimitError(InputError):
    """The input is past one of the documented limits."""


class CycleError(InputError):
    """A tree is needed and the graph has a cycle."""


class InfeasibleError(CoverError):
    """Every solution of the instance has infinite cost."""


class CheckError(CoverError):
    """The checker refused a result."""


class SolverError(CoverError):
    """HiGHS ran out of time or precision before it had an answer."""
