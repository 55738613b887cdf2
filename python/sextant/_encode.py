"""From a player's answers to the parts of a reply. Arrays and tensors count as lists and numbers.

Sextant checks every reply, so only what could not be written down is refused here.
"""

from __future__ import annotations

import functools
import json
import math
import reprlib
from collections.abc import Sequence
from typing import Any

from ._decode import READINGS
from ._lines import Message, to_json
from .messages import ActionRule, Block, Commitment, Scenario, Span, Summary

_READING_NAMES = {reading: name for name, reading in READINGS.items()}

# Chances in single precision, as torch makes them, miss a sum of 1 by about 1e-7, and the protocol
# allows 1e-9. Between these two bounds a row is rescaled. The upper one is chosen, not tuned.
_PROTOCOL_ROUNDING = 1e-9
_SINGLE_ROUNDING = 1e-5


class InvalidAnswer(Exception):
    """`rule` and `path` are those of the protocol's `Failure`."""

    def __init__(self, rule: str, path: str, expected: str, value: object) -> None:
        super().__init__(f"must be {expected}, but is {reprlib.repr(value)}")
        self.rule = rule
        self.path = path


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else value


def _is_whole(value: Any) -> bool:
    return isinstance(value, int) or (isinstance(value, float) and value.is_integer())


def _list(value: Any, path: str, of: type = object) -> Sequence[Any]:
    items = _plain(value)
    if isinstance(items, (list, tuple, range)) and all(isinstance(item, of) for item in items):
        return items
    raise InvalidAnswer("shape", path, "a list" + f" of {of.__name__}" * (of is not object), value)


def index(value: Any, size: int, path: str) -> int:
    if type(value) is int and 0 <= value < size:
        return value
    number = _plain(value)
    if _is_whole(number) and 0 <= number < size:
        return int(number)
    raise InvalidAnswer("index", path, f"a whole number from 0 to {size - 1}", number)


def _rounds(value: Any, path: str) -> str:
    number = _plain(value)
    if _is_whole(number) and 1 <= number < 2**53:
        return str(int(number))
    raise InvalidAnswer("rounds", path, "a whole number from 1 to 2^53 - 1", number)


def _chances(choice: Any, size: int, path: str) -> list[float]:
    choice = _plain(choice)
    if not isinstance(choice, (list, tuple)):
        row = [0.0] * size
        row[index(choice, size, path)] = 1.0
        return row
    try:
        row = [float(chance) for chance in choice]
    except (TypeError, ValueError):
        raise InvalidAnswer("finite", path, "a list of numbers", choice) from None
    total = sum(row)
    if not math.isfinite(total):
        raise InvalidAnswer("finite", path, "a list of finite numbers", row)
    if _PROTOCOL_ROUNDING < abs(total - 1) <= _SINGLE_ROUNDING:
        return [chance / total for chance in row]
    return row


def menu(offer: Any, types: int, actions: int, path: str) -> list[Message]:
    offer = _plain(offer)
    is_list = isinstance(offer, (list, tuple))
    if is_list and any(isinstance(_plain(row), (list, tuple)) for row in offer):
        return [{"values": _chances(row, actions, f"{path}[{i}]")} for i, row in enumerate(offer)]
    return [{"values": _chances(offer, actions, path)}] * types


def one_round(offer: Any, types: int, actions: int) -> str:
    """The commitment to what `choose()` returned, as JSON."""
    offer = _plain(offer)
    if type(offer) is int:
        return _one_action(offer, types, actions)
    return _one_round(offer, types, actions)


def _one_round(offer: Any, types: int, actions: int) -> str:
    rows = menu(offer, types, actions, "choose()")
    return to_json({"blocks": [{"mechanism": rows, "rounds": "1", "reading": "READING_TALLIES"}]})


# A bandit offers the same few actions again and again. The size is chosen, not tuned.
_one_action = functools.lru_cache(maxsize=256)(_one_round)


def commitment(answer: Any, types: int, actions: int) -> Message:
    whole = answer if isinstance(answer, Commitment) else Commitment(answer)
    blocks = []
    for number, block in enumerate(_list(whole.blocks, "commit()", Block)):
        path = f"blocks[{number}]"
        if block.reading not in _READING_NAMES:
            expected = "one of " + ", ".join(_READING_NAMES)
            raise InvalidAnswer("shape", f"{path}.reading", expected, block.reading)
        blocks.append(
            {
                "mechanism": menu(block.mechanism, types, actions, f"{path}.mechanism"),
                "rounds": _rounds(block.rounds, f"{path}.rounds"),
                "reading": _READING_NAMES[block.reading],
                "reports": _reports(block.reports, types, f"{path}.reports"),
            }
        )
    return {"blocks": blocks, "stage": None if whole.stage is None else str(whole.stage)}


def _reports(reports: Any, types: int, path: str) -> list[int]:
    return [index(report, types, path) for report in _list(reports, path)]


def plan(spans: Any, game: Scenario) -> Message:
    spans = _list(spans, "plan()", Span)
    return {"spans": [_span(span, game, f"spans[{i}]") for i, span in enumerate(spans)]}


def _span(span: Span, game: Scenario, path: str) -> Message:
    types = len(game.types)
    reports = _list(span.reports, f"{path}.reports")
    rules = _list(span.actions, f"{path}.actions", ActionRule)
    return {
        "rounds": _rounds(span.rounds, f"{path}.rounds"),
        "reports": [{"values": _chances(row, types, f"{path}.reports")} for row in reports],
        "actions": [_rule(rule, game, f"{path}.actions[{i}]") for i, rule in enumerate(rules)],
        "wakeOn": _reports(span.wake_on, types, f"{path}.wake_on"),
    }


def _rule(rule: ActionRule, game: Scenario, path: str) -> Message:
    types, hers = len(game.types), len(game.principal_actions)
    return {
        "type": index(rule.type, types, f"{path}.type"),
        "report": None if rule.report is None else index(rule.report, types, f"{path}.report"),
        "principalAction": index(rule.principal_action, hers, f"{path}.principal_action"),
        "distribution": _chances(rule.action, len(game.agent_actions), f"{path}.action"),
    }


def key(value: Any) -> str:
    """Not by repr, which shortens an array and so would merge states that differ."""
    try:
        if value is not None:
            return value if isinstance(value, str) else json.dumps(value, default=_plain)
    except (TypeError, ValueError):
        pass
    raise InvalidAnswer("shape", "key()", "text, or numbers in lists and tuples", value)


def discount(value: Any) -> float | None:
    number = _plain(value)
    if number is None or (isinstance(number, (int, float)) and 0 <= number < 1):
        return None if number is None else float(number)
    raise InvalidAnswer("shape", "discount", "at least 0 and below 1", number)


def warnings(summary: Any) -> list[str]:
    if summary is None:
        return []
    if not isinstance(summary, Summary):
        raise InvalidAnswer("shape", "summary()", "a sextant.Summary or None", summary)
    return list(_list(summary.warnings, "warnings", str))
