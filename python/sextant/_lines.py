"""The protocol on a pair of pipes: one message a line, in protobuf's canonical JSON.

A field at its default may be left out, and a 64-bit number travels as text.
"""

from __future__ import annotations

import json
from typing import IO, Any, Union

VERSION = 1

Message = dict[str, Any]

Body = Union[Message, str]
"""A reply without its version and sequence: a dict, or one field that is JSON already."""

to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_decode = json.JSONDecoder().raw_decode


class Lines:
    """The answering end, whether Sextant is this process's parent or its child."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming = incoming
        self._outgoing = outgoing

    def receive(self) -> Message | None:
        """The next request, or None once Sextant has closed its end."""
        for line in self._incoming:
            try:
                request, _ = _decode(line.decode())
            except ValueError:
                continue
            if isinstance(request, dict):
                return request
        return None

    def send(self, message: Message) -> None:
        self._write(to_json(message))

    def answer(self, request: Message, body: Body) -> None:
        sequence = request.get("sequence", "0")
        if isinstance(body, str):
            self._write(f'{{"version":{VERSION},"sequence":"{sequence}",{body}}}')
        else:
            self.send({"version": VERSION, "sequence": sequence, **body})

    def _write(self, line: str) -> None:
        self._outgoing.write(line.encode() + b"\n")
        self._outgoing.flush()
