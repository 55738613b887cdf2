"""An agent's part in one run."""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING, Any

from . import _decode, _encode
from ._coins import Coins
from ._lines import Body, Message
from .messages import Commitment, Situation, Turn
from .players import Agent, PlanningAgent

if TYPE_CHECKING:
    from asyncio import AbstractEventLoop

# A live agent sends two a round, and this is much cheaper than the encoder.
_CHOICE = '"choice":{"index":%d}'


@functools.cache
def _event_loop() -> AbstractEventLoop:
    """One for all calls, so that an agent's connections last. Most agents never load asyncio."""
    import asyncio

    return asyncio.new_event_loop()


def _awaited(result: Any) -> Any:
    return _event_loop().run_until_complete(result) if hasattr(result, "__await__") else result


def _opened(agent: Agent | PlanningAgent) -> Message:
    traits = {"discount": _encode.discount(agent.discount), "live": isinstance(agent, Agent)}
    return {"agentTraits": traits}


def _closed(agent: Agent | PlanningAgent) -> Message:
    return {"agentSummary": {"warnings": _encode.warnings(_awaited(agent.summary()))}}


class LiveRun:
    def __init__(self, agent: Agent, coins: Coins) -> None:
        self.opened = _opened(agent)
        self._agent = agent
        self._coins = coins
        self._game = agent.scenario
        self._situation = Situation(0, 0, (), 0)
        self._report = 0

    def answer(self, request: Message) -> Body | None:
        self._coins.use()
        if "pickRow" in request:
            return _CHOICE % self._pick(request["pickRow"])
        if "pickAction" in request:
            return _CHOICE % self._reply(request["pickAction"])
        if "closeAgent" in request:
            for stretch in request.get("played", ()):
                self._learn(stretch["counts"][0])
            return _closed(self._agent)
        return None

    def _pick(self, wire: Message) -> int:
        if "previous" in wire:
            self._learn(wire["previous"])
        self._situation = _decode.situation(wire, self._situation.mechanism)
        report = _awaited(self._agent.pick(self._situation))
        self._report = _encode.index(report, len(self._game.types), "pick()")
        return self._report

    def _reply(self, wire: Message) -> int:
        situation = _decode.reply_situation(wire, self._situation, self._report)
        action = _awaited(self._agent.reply(situation))
        return _encode.index(action, len(self._game.agent_actions), "reply()")

    def _learn(self, wire: Message) -> None:
        _awaited(self._agent.learn(_decode.played_round(wire, self._game)))


class PlanningRun:
    def __init__(self, agent: PlanningAgent, coins: Coins) -> None:
        self.opened = _opened(agent)
        self._agent = agent
        self._coins = coins
        self._game = agent.scenario
        self._commitment = Commitment(())

    def answer(self, request: Message) -> Message | None:
        self._coins.use()
        if "turn" in request:
            return {"plan": self._plan(request["turn"])}
        if "closeAgent" in request:
            self._learn(request)
            return _closed(self._agent)
        return None

    def _plan(self, wire: Message) -> Message:
        self._learn(wire)
        if "commitment" in wire:
            self._commitment = _decode.commitment(wire["commitment"])
        turn = Turn(int(wire.get("round", 0)), self._commitment, int(wire.get("offset", 0)))
        return _encode.plan(_awaited(self._agent.plan(turn)), self._game)

    def _learn(self, wire: Message) -> None:
        if "played" in wire:
            played = [_decode.stretch(stretch, self._game) for stretch in wire["played"]]
            _awaited(self._agent.learn(played))
