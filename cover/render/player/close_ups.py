"""Decide a close-up's colours, lengths and texts, for the player and the slides to draw."""

from typing import Any

from cover.model.numbers import INF, Number, brief, equation, show
from cover.render.looks.style import payer_colour, text_width
from cover.story.close_up import Block, CloseUp, Part, Row, foremost

# Wider names stand above their bars, which leaves room for fewer rows.
_NAME_WIDTH = 112
_STACKED_ROWS = {1: [4], 2: [2, 1]}
_HEADROOM = 1.25


def close_up_data(close_up: CloseUp, is_coloured: bool) -> dict[str, Any]:
    blocks = close_up.blocks
    is_stacked = any(text_width(row.name) > _NAME_WIDTH for block in blocks for row in block.rows)
    if is_stacked:
        blocks = list(map(_shortened, blocks, _STACKED_ROWS[len(blocks)]))
    return {
        "blocks": [_block(block, is_coloured) for block in blocks],
        "isStacked": is_stacked,
        "remark": close_up.remark,
        "key": [(payer_colour(demand), words) for demand, words in close_up.key],
    }


def _shortened(block: Block, most: int) -> Block:
    def urgency(row: Row) -> tuple[bool, bool]:
        return not row.is_alternative or most == 1, not row.is_decisive

    rows = sorted(foremost(block.rows, urgency, most), key=lambda row: row.is_alternative)
    return block._replace(rows=rows, left_out=block.left_out + len(block.rows) - len(rows))


def _block(block: Block, is_coloured: bool) -> dict[str, Any]:
    span, line = block.span or _span(block), block.line
    data: dict[str, Any] = {
        "heading": block.heading,
        "span": float(span),
        "rows": [_row(row, span, is_coloured) for row in block.rows],
        "more": f"and {block.left_out:,} more" if block.left_out else "",
    }
    if line is not None:
        label = equation(block.line_name, line) if block.line_name else brief(line)
        data["line"] = float(line), block.line_name if block.span else label
    if block.span:
        data["overfill"] = "alert"  # the colour of the teeth on a bar that passes the line
    return data


def _span(block: Block) -> Number:
    """Return the amount that the full width of a bar stands for.

    If the block compares its bars with a line, much longer bars are allowed to run off the end.
    """
    totals = [sum(part.amount for part in row.parts) for row in block.rows]
    finite = [total for total in totals if total != INF]
    filled = [
        sum(p.amount for p in row.parts if p.style != "room" and p.amount != INF)
        for row in block.rows
    ]
    if block.line is None:
        return max([*finite, *filled], default=0) or 1
    least = max(block.line, min(finite, default=0))
    needed = max([least, *(min(total, 2 * least) if least else total for total in finite)])
    return (_HEADROOM * needed if INF in totals or needed == least else needed) or 1


def _row(row: Row, span: Number, is_coloured: bool) -> dict[str, Any]:
    parts, room = [], span * row.unit
    for part in row.parts:
        if part.amount and room > 0:
            parts.append(_part(part, min(part.amount, room) / row.unit, is_coloured))
        room -= part.amount
    return {
        "name": row.name,
        "parts": parts,
        "runsOff": room < 0,
        "note": row.note,
        "place": row.place,
        "isDecisive": row.is_decisive,
        **({"exact": _exactly(row)} if any("≈" in part[-1] for part in parts) else {}),
        **({"alsoWeighs": row.also_weighs} if row.also_weighs else {}),
    }


def _exactly(row: Row) -> str:
    """Return a tooltip with the row's exact amounts, for a bar that shows a rounded amount."""
    amounts = (
        f"{part.label} {show(part.amount)}{' left' * (part.style == 'room')}".strip()
        for part in row.parts
        if part.amount
    )
    return f"Exactly: {', '.join(amounts)}"


def _part(part: Part, shown: Number, is_coloured: bool) -> tuple[float, str, str, str, str]:
    """Return the part's length, fill colour ("" if hollow), text colour, label and amount."""
    colour = payer_colour(part.payer if is_coloured else None)
    fill, ink = {
        "node": (colour, f"{colour}Text"),
        "edge": (f"{colour}Soft", "ink"),
        "penalty": ("alertBand", "ink"),
        "room": ("", "muted"),
    }[part.style]
    # Without the colon, the node 5 with the amount 7 would read as 57.
    label = part.label + ":" * part.label[-1:].isdigit()
    return float(f"{float(shown):.4g}"), fill, ink, label, part.figure or brief(part.amount)
