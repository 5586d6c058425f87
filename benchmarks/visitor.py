"""A visitor who speaks Streamlit's protocol on loopback, and draws nothing."""

from __future__ import annotations

import asyncio
import json
import zlib
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import urlencode
from uuid import uuid4

import requests
from streamlit.proto.Alert_pb2 import Alert
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ClientState_pb2 import ClientState
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from .harness import Server

PATIENCE_SECONDS = 600


class Visitor:
    def __init__(self, socket: ClientConnection) -> None:
        self.socket = socket
        self.cache: dict[str, ForwardMsg] = {}
        self.fragments: dict[str, str] = {}  # by a component's id
        self.page_hash = self.session = ""

    @classmethod
    @asynccontextmanager
    async def arriving(cls, server: Server) -> AsyncIterator[Visitor]:
        stream = f"ws://127.0.0.1:{server.port}/_stcore/stream"
        async with connect(stream, max_size=None, open_timeout=60, ping_timeout=None, proxy=None) as socket:
            yield cls(socket)

    async def rerun(self, state: ClientState, may_warn: bool = False) -> list[Element]:
        """What the page shows once it has run. That must include no error."""
        faults = (Alert.ERROR,) if may_warn else (Alert.ERROR, Alert.WARNING)
        request = BackMsg(rerun_script=state)
        request.rerun_script.cached_message_hashes.extend(self.cache)
        await self.socket.send(request.SerializeToString())
        elements = []
        while not _ends_the_page(message := await self._receive()):
            element = message.delta.new_element
            if element.HasField("exception") or element.alert.format in faults:
                raise RuntimeError(f"The page showed an error: {element}")
            elements.append(element)
            self.page_hash = message.navigation.page_script_hash or self.page_hash
            self.session = message.new_session.initialize.session_id or self.session
            self.fragments[element.bidi_component.id] = message.delta.fragment_id
        return elements

    async def upload(self, server: Server, content: bytes) -> None:
        """Hands a JSON file to the editor."""
        state = ClientState(page_name="editor")
        (field,) = (element.file_uploader.id for element in await self.rerun(state) if element.file_uploader.id)
        name = uuid4().hex
        await asyncio.to_thread(_put, server, f"{self.session}/{name}", content)
        uploaded = state.widget_states.widgets.add(id=field).file_uploader_state_value
        uploaded.uploaded_file_info.add(name="instance.json", size=len(content), file_id=name)
        state.page_script_hash = self.page_hash
        await self.rerun(state, may_warn=True)

    async def _receive(self) -> ForwardMsg:
        message = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(decode=False), PATIENCE_SECONDS))
        if message.metadata.cacheable:
            self.cache[message.hash] = message
        return self.cache.get(message.ref_hash, message)


def deck_among(elements: list[Element]) -> bytes:
    """The page's main deck, as JSON. There must be one."""
    (deck,) = (e.bidi_component.bytes for e in elements if e.bidi_component.id.endswith("player"))
    return zlib.decompress(deck)


def _ends_the_page(message: ForwardMsg) -> bool:
    return message.HasField("script_finished") and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN


def _put(server: Server, place: str, content: bytes) -> None:
    with requests.Session() as browser:
        browser.trust_env = False
        token = browser.get(f"{server.url}/_stcore/health").cookies["_streamlit_xsrf"] or ""
        url, file = f"{server.url}/_stcore/upload_file/{place}", {"file": ("instance.json", content)}
        browser.put(url, files=file, headers={"X-Xsrftoken": token}).raise_for_status()


class Hand:
    """Holds a handle of Curve on four teams."""

    def __init__(self, visitor: Visitor, wire: str) -> None:
        self.visitor, self.wire = visitor, wire
        self.query = {"instance": "teams"}
        self.page = urlencode(self.query)

    @classmethod
    async def on_curve(cls, visitor: Visitor) -> Hand:
        elements = await visitor.rerun(ClientState(page_name="curve", query_string="instance=teams"))
        (wire,) = (e.bidi_component.id for e in elements if e.bidi_component.id.endswith("wire"))
        return cls(visitor, wire)

    async def move(self, size: int, worth: int) -> None:
        """Waits for the draft."""
        self.query["whatif"] = f"4-{size}-{worth}"
        state = ClientState(query_string=self.page, fragment_id=self.visitor.fragments[self.wire])
        state.page_script_hash = self.visitor.page_hash
        move = json.dumps({"message": {"id": uuid4().hex, "whatif": self.query["whatif"]}})
        state.widget_states.widgets.add(id=self.wire, json_value=move)
        draft = b"".join(element.bidi_component.bytes for element in await self.visitor.rerun(state))
        if json.loads(zlib.decompress(draft))["whatif"]["handles"][-1]["size"] != size:
            raise RuntimeError("A visitor was shown another move than their own.")

    async def let_go(self) -> None:
        self.page = urlencode(self.query)
        await self.visitor.rerun(ClientState(page_name="curve", query_string=self.page))
