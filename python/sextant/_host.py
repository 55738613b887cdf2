"""The life of a Python player's process: it answers on its pipes until Sextant closes them."""

from __future__ import annotations

import faulthandler
import json
import os
import signal
import sys
from typing import Any, NoReturn, Union

from . import _decode
from ._agent_run import LiveRun, PlanningRun
from ._coins import Coins, seed_on_import
from ._encode import InvalidAnswer
from ._lines import VERSION, Body, Lines, Message
from ._player_file import BadFile, PlayerFile
from ._principal_run import PrincipalRun
from .players import Agent

Run = Union[LiveRun, PlanningRun, PrincipalRun]

_LAST_REPLIES = frozenset(["failure", "agentSummary", "principalSummary"])


class Stopped(BaseException):
    """Sextant has given up waiting."""


class _Unexpected(Exception):
    """The request is at fault, not the player."""


class Host:
    """Keeps any number of runs. Whatever happens in one fails only that one."""

    def __init__(self, file: PlayerFile, role: str) -> None:
        self._file = file
        self._opening = "openAgent" if role == "agent" else "openPrincipal"
        self._loaded = False
        self._runs: dict[str, Run] = {}

    def serve(self, lines: Lines) -> None:
        while (request := lines.receive()) is not None:
            name = request.get("replyTo", "")
            if "abandon" in request:
                self._runs.pop(name, None)
                continue
            try:
                body = self._answer(name, request)
            except BaseException as error:
                for cause in (error, error.__cause__):
                    if isinstance(cause, Stopped):
                        where = self._file.line_of(cause)
                        message = f"It was at {where}." if where else ""
                        return lines.answer(request, {"failure": {"message": message}})
                body = {"failure": self._failure(error)}
            if isinstance(body, dict) and not _LAST_REPLIES.isdisjoint(body):
                self._runs.pop(name, None)
            lines.answer(request, body)

    def _answer(self, name: str, request: Message) -> Body:
        if request.get("version") != VERSION:
            raise _Unexpected(f"it speaks protocol version {VERSION}, not {request.get('version')}")
        if not self._loaded:
            Coins(0).use()  # What the file draws as it loads is the same in every process.
            self._file.load()
            self._loaded = True
        if "hello" in request:
            return {"welcome": {}}
        if name in self._runs:
            body = self._runs[name].answer(request)
            if body is not None:
                return body
        elif self._opening in request:
            run = self._runs[name] = self._open(request)
            return run.opened
        raise _Unexpected("it did not expect this request")

    def _open(self, request: Message) -> Run:
        options = json.loads(request.get("options", "{}"))
        chosen = self._file.player_class(options.pop("class", None))
        is_agent = self._opening == "openAgent"
        read = _decode.agent_setup if is_agent else _decode.principal_setup
        setup = read(request[self._opening])
        coins = Coins(setup["seed"])
        coins.use()
        player: Any = chosen.__new__(chosen)
        vars(player).update(setup, options=options)
        player.__init__()
        if not is_agent:
            return PrincipalRun(player, coins, (setup["types"], setup["principal_actions"]))
        return LiveRun(player, coins) if isinstance(player, Agent) else PlanningRun(player, coins)

    def _failure(self, error: BaseException) -> Message:
        if isinstance(error, InvalidAnswer):
            return {"message": str(error), "rule": error.rule, "path": error.path}
        if isinstance(error, BadFile):
            return {"message": str(error), "kind": "FAILURE_KIND_BAD_INPUT"}
        if isinstance(error, _Unexpected):
            return {"message": str(error)}
        return {"message": self._file.describe(error)}


def _take_pipes() -> Lines:
    """Moves the protocol out of the way: all that is printed goes to standard error."""
    lines = Lines(os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return lines


def _stop(*_: object) -> NoReturn:
    raise Stopped


def main(role: str, path: str) -> None:
    lines = _take_pipes()
    faulthandler.enable()
    seed_on_import()
    signal.signal(signal.SIGTERM, _stop)
    # A player's own workers must end on that signal as they always do.
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: signal.signal(signal.SIGTERM, signal.SIG_DFL))
    try:
        Host(PlayerFile(path, role), role).serve(lines)
    except (Stopped, BrokenPipeError):
        pass
    # The player's atexit handlers get the time until Sextant kills the process.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
