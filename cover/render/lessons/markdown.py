"""A lesson's Markdown as `Markup`. docs/teaching.md describes what an author may write."""

import re
from functools import cache
from typing import TYPE_CHECKING
from urllib.parse import unquote

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.render.lessons.formulas import typeset_formula
from cover.render.lessons.markup import PLACE_KINDS, Markup, mention, plain_text

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

Parts = tuple[Markup | str, ...]
_TAGS = {
    *("p", "strong", "em", "blockquote", "ul", "ol", "li", "hr", "br"),
    *("table", "thead", "tbody", "tr", "th", "td"),
}
_WEB_ADDRESS = re.compile(r"(https?://|mailto:)\S+", re.IGNORECASE)


def typeset(text: str, instance: Instance, is_cell: bool = False) -> Parts:
    """Return the text's blocks. Its links and formulas may name places of the instance.

    A table's cell has no blocks, so a cell that begins with "1." or "-" is not taken for a list.
    """
    from markdown_it.tree import SyntaxTreeNode

    parse = _parser().parseInline if is_cell else _parser().parse
    return _inside(SyntaxTreeNode(parse(text)), instance)


@cache
def _parser() -> "MarkdownIt":
    # These are imported late, because a published site has its lessons typeset and lacks them.
    from markdown_it import MarkdownIt
    from mdit_py_plugins.container import container_plugin
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    # Without the rule "code", a text that is indented in its TOML file is still a paragraph.
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("code")
    parser.use(container_plugin, "answer")
    return parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)


def _inside(node: "SyntaxTreeNode", instance: Instance) -> Parts:
    parts: list[Markup | str] = []
    for part in (part for child in node.children for part in _parts(child, instance)):
        # A browser may break the line after a formula, even just before a full stop.
        if parts and _is_inline_formula(parts[-1]) and isinstance(part, str):
            touching, space, rest = part.partition(" ")
            if touching:
                parts[-1] = Markup("span", {"class": "cover-word"}, (parts[-1], touching))
            part = space + rest
        # A term of the glossary may run over the end of a line in the file.
        if parts and isinstance(parts[-1], str) and isinstance(part, str):
            parts[-1] += part
        else:
            parts.append(part)
    return tuple(parts)


def _is_inline_formula(part: Markup | str) -> bool:
    return isinstance(part, Markup) and part.attributes.get("display") == "inline"


def _parts(node: "SyntaxTreeNode", instance: Instance) -> Parts:
    match node.type:
        case "text":
            return (node.content,) if node.content else ()
        case "softbreak":
            return (" ",)
        case "math_inline":
            return (typeset_formula(node.content, False, instance),)
        case "math_block" | "math_inline_double":
            return (typeset_formula(node.content, True, instance),)
        case "code_inline":
            return (Markup("code", {}, (node.content,)),)
        case "fence":
            return (Markup("pre", {}, (node.content,)),)
        case "heading":  # The page's title is the only heading above these.
            return (Markup("h3", {}, _inside(node, instance)),)
        case "container_answer":
            summary = Markup("summary", {}, ("Show the answer",))
            return (Markup("details", {}, (summary, *_inside(node, instance))),)
        case "link":
            return (_link(str(node.attrs["href"]), _inside(node, instance), instance),)
        case "image":
            raise InputError("A lesson cannot show an image file. Use a page's 'show' instead.")
    if node.tag not in _TAGS or node.hidden:
        return _inside(node, instance)
    start = {"start": str(node.attrs["start"])} if "start" in node.attrs else {}
    return (Markup(node.tag, start, _inside(node, instance)),)


def _link(address: str, words: Parts, instance: Instance) -> Markup:
    scheme, _, rest = unquote(address).partition(":")
    for kind in PLACE_KINDS:
        if scheme == kind:
            name = rest or "".join(map(plain_text, words))
            # A name is set apart from the prose, but words that only describe a place are not.
            return Markup("span" if rest else "var", mention(instance, kind, name), words)
    if scheme in ("lesson", "page") and rest:
        lesson, _, page = rest.partition("/") if scheme == "lesson" else ("", "", rest)
        return Markup("a", {"data-lesson": lesson, "data-page": page}, words)
    if scheme == "task" and rest:
        return Markup("a", {"data-task": rest}, words)
    if _WEB_ADDRESS.fullmatch(address):
        return Markup("a", {"href": address, "target": "_blank", "rel": "noreferrer"}, words)
    raise InputError(
        f"The link to {unquote(address)[:60]!r} leads nowhere. A link's address is node, edge, "
        "demand, page:NAME, lesson:NAME, task:NAME, or a web address."
    )
