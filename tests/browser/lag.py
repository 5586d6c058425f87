"""A slow line on loopback, for browsers that take no init script. It delays every byte, both ways."""

import socket
import threading
import time
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from socketserver import BaseRequestHandler, ThreadingTCPServer


def _carry(source, target, seconds):
    under_way = SimpleQueue()

    def take():
        with suppress(OSError):
            while data := source.recv(2**16):
                under_way.put((time.monotonic() + seconds, data))
        under_way.put(None)

    threading.Thread(target=take, daemon=True).start()
    with suppress(OSError):
        for due, data in iter(under_way.get, None):
            time.sleep(max(0, due - time.monotonic()))
            target.sendall(data)
        target.shutdown(socket.SHUT_WR)


@contextmanager
def lagging(port, round_trip):
    """The address of the server on this port, with so many seconds of lag."""

    class Line(BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("127.0.0.1", port)) as server:
                threading.Thread(target=_carry, args=(self.request, server, round_trip / 2), daemon=True).start()
                _carry(server, self.request, round_trip / 2)

    with ThreadingTCPServer(("127.0.0.1", 0), Line) as line:
        line.daemon_threads = True
        threading.Thread(target=line.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{line.server_address[1]}"
        finally:
            line.shutdown()
