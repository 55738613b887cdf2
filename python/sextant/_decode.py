"""From the parts of a request to what a player is shown."""

from __future__ import annotations

from typing import Any

from ._lines import Message
from .messages import (
    Block,
    Commitment,
    Mechanism,
    Observation,
    Observed,
    Reading,
    ReplySituation,
    Round,
    RoundCount,
    Scenario,
    Situation,
    Stretch,
    Table,
    Tally,
)

READINGS: dict[str, Reading] = {
    "READING_UNSPECIFIED": "nothing",
    "READING_REPORTS": "reports",
    "READING_FIRST_REWARD": "first_reward",
    "READING_TALLIES": "tallies",
}


def _floats(values: list[float]) -> tuple[float, ...]:
    """JSON writes 1.0 as 1. A tuple, since one menu is shown for many rounds."""
    return tuple(map(float, values))


def scenario(wire: Message) -> Scenario:
    def table(name: str) -> Table:
        nested: Any = _floats(wire[name])
        for axis in ("outcomes", "agentActions", "principalActions"):
            size = len(wire[axis])
            nested = tuple(nested[start : start + size] for start in range(0, len(nested), size))
        return tuple(nested)

    return Scenario(
        tuple(wire["types"]),
        _floats(wire["prior"]),
        tuple(wire["principalActions"]),
        tuple(wire["agentActions"]),
        tuple(wire["outcomes"]),
        table("outcomeProbabilities"),
        table("principalRewards"),
        table("agentRewards"),
    )


def agent_setup(wire: Message) -> dict[str, Any]:
    """An agent's attributes."""
    return {
        "scenario": scenario(wire["scenario"]),
        "horizon": int(wire["horizon"]),
        "seed": int(wire.get("seed", 0)),
        "values": tuple(_floats(profile["agentValues"]) for profile in wire["profiles"]),
    }


def principal_setup(wire: Message) -> dict[str, Any]:
    """A principal's attributes."""
    return {
        "types": wire["types"],
        "principal_actions": wire["principalActions"],
        "agent_actions": wire["agentActions"],
        "outcomes": wire["outcomes"],
        "action_names": tuple(wire.get("actionNames", ())),
        "reward_range": _floats([wire.get("minReward", 0), wire.get("maxReward", 0)]),
        "horizon": int(wire["horizon"]),
        "seed": int(wire.get("seed", 0)),
    }


def mechanism(rows: list[Message]) -> Mechanism:
    return tuple([_floats(row["values"]) for row in rows])


def situation(pick_row: Message, menu_before: Mechanism) -> Situation:
    get = pick_row.get
    menu = mechanism(pick_row["mechanism"]) if "mechanism" in pick_row else menu_before
    return Situation(int(get("round", 0)), get("type", 0), menu, get("bestReport", 0))


def reply_situation(pick_action: Message, before: Situation, report: int) -> ReplySituation:
    hers, best = pick_action.get("principalAction", 0), pick_action.get("bestAction", 0)
    return ReplySituation(
        before.round, before.type, before.mechanism, before.best_report, report, hers, best
    )


def played_round(wire: Message, game: Scenario) -> Round:
    get = wire.get
    kind, hers, his = get("type", 0), get("principalAction", 0), get("agentAction", 0)
    outcome = get("outcome", 0)
    reward = game.agent_rewards[kind][hers][his][outcome]
    return Round(kind, get("report", 0), hers, his, outcome, reward)


def stretch(wire: Message, game: Scenario) -> Stretch:
    counts = [
        RoundCount(**vars(played_round(alike, game)), count=int(alike["count"]))
        for alike in wire["counts"]
    ]
    return Stretch(wire.get("block", 0), int(wire["rounds"]), counts)


def commitment(wire: Message) -> Commitment:
    blocks = [
        Block(
            mechanism(block["mechanism"]),
            int(block["rounds"]),
            _reading(block),
            tuple(block.get("reports", ())),
        )
        for block in wire["blocks"]
    ]
    return Commitment(tuple(blocks), wire.get("stage"))


def feedback(wire: Message) -> list[Observation]:
    return [
        Observation(
            _reading(seen),
            seen.get("occurred", ()),
            float(seen.get("firstReward", 0)),
            [_tally(tally) for tally in seen.get("tallies", ())],
        )
        for seen in wire["observations"]
    ]


def observed(wire: Message) -> Observed:
    """The feedback of a commitment to one round."""
    get = wire["observations"][0]["tallies"][0].get
    reward = float(get("reward", 0))
    return Observed(get("report", 0), get("principalAction", 0), get("outcome", 0), reward)


def _reading(wire: Message) -> Reading:
    return READINGS[wire.get("reading", "READING_UNSPECIFIED")]


def _tally(wire: Message) -> Tally:
    get = wire.get
    reward, count = float(get("reward", 0)), int(wire["count"])
    return Tally(get("report", 0), get("principalAction", 0), get("outcome", 0), reward, count)
