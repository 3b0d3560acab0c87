"""Tell the questions of a quiz apart."""

import re


def kind_of(question, prompts):
    """Return the key of the one pattern in `prompts` that matches the question's whole prompt."""
    prompt = question["prompt"]
    kinds = [kind for kind, pattern in prompts.items() if re.fullmatch(pattern, prompt)]
    assert len(kinds) == 1, f"The prompt {prompt!r} must be of one known kind, but matches {kinds}."
    return kinds[0]
