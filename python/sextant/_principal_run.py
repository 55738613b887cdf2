"""A principal's part in one run, and the copies of her that an agent looks ahead with."""

from __future__ import annotations

import contextlib
import copy
import functools
import os
from types import ModuleType
from typing import Any, TextIO

from . import _decode, _encode
from ._coins import Coins
from ._lines import Body, Message, to_json
from .players import BasePrincipal, BlockPrincipal, Principal


@functools.cache
def _nowhere() -> TextIO:
    return open(os.devnull, "w", encoding="utf-8")


def _at_once(result: Any, method: str) -> Any:
    if not hasattr(result, "__await__"):
        return result
    result.close()
    raise TypeError(f'{method} is async, but a principal answers at once. Remove "async".')


class PrincipalRun:
    def __init__(
        self, principal: Principal | BlockPrincipal, coins: Coins, sizes: tuple[int, int]
    ) -> None:
        """`sizes` are the numbers of types and of her actions, whose attributes she may rebind."""
        self._principal = principal
        self._coins = coins
        self._sizes = sizes
        self._keys = callable(principal.key) and type(principal).key is not BasePrincipal.key
        self._copies: dict[int, PrincipalRun] = {}
        abilities = {"forks": bool(principal.forks), "keys": self._keys}
        self.opened: Message = {"opened": {}, "abilities": abilities}

    def answer(self, request: Message) -> Body | None:
        if "commit" in request:
            self._observe(request["commit"])
            return f'"commitment":{self._commit()}'
        if "fork" in request:
            # What a copy prints never happened.
            with contextlib.redirect_stdout(_nowhere()), contextlib.redirect_stderr(_nowhere()):
                return f'"forked":{self._fork(request["fork"])}'
        if "closePrincipal" in request:
            self._observe(request["closePrincipal"])
            return {"principalSummary": self._summary()}
        return None

    def _observe(self, wire: Message) -> None:
        self._coins.use()
        if "feedback" not in wire:
            return
        if isinstance(self._principal, BlockPrincipal):
            _at_once(self._principal.observe(_decode.feedback(wire["feedback"])), "observe()")
        else:
            _at_once(self._principal.update(_decode.observed(wire["feedback"])), "update()")

    def _commit(self) -> str:
        """Her next commitment, as JSON."""
        if isinstance(self._principal, BlockPrincipal):
            answer = _at_once(self._principal.commit(), "commit()")
            return to_json(_encode.commitment(answer, *self._sizes))
        return _encode.one_round(_at_once(self._principal.choose(), "choose()"), *self._sizes)

    def _summary(self) -> Message:
        summary = self._principal.summary()
        wire: Message = {"warnings": _encode.warnings(summary)}
        if summary is not None and summary.menu is not None:
            wire["menu"] = _encode.menu(summary.menu, *self._sizes, "menu")
        return wire

    def _fork(self, wire: Message) -> str:
        source = int(wire.get("source", 0))
        twin = (self._copies[source] if source else self)._twin()
        key, commitment = "", "null"
        for commit in wire["commits"]:
            twin._observe(commit)
            if self._keys:
                key = _encode.key(twin._principal.key())
            commitment = twin._commit()
        self._copies[int(wire["copy"])] = twin
        for number in wire.get("release", ()):
            self._copies.pop(int(number), None)
        return f'{{"commitment":{commitment},"key":{to_json(key)}}}'

    def _twin(self) -> PrincipalRun:
        parts = vars(self._principal).values()
        modules = {id(part): part for part in parts if isinstance(part, ModuleType)}
        try:
            principal = copy.deepcopy(self._principal, modules)
        except Exception as error:
            raise TypeError(
                f"copy.deepcopy fails on her: {str(error).rstrip('.')}. Give her a __deepcopy__, "
                "or set forks = False in her class, and she is copied by replay"
            ) from error
        return PrincipalRun(principal, self._coins.copy(), self._sizes)
