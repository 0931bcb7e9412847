"""Offers the component from a process of its own, where LibreOffice cannot load Python itself.

This file is copied into the extension. The Basic module starts it in the system's Python, with
the name of a local pipe and the address of the profile. It takes one connection and ends with it.
"""

from __future__ import annotations

import os
import signal
import sys
import threading
from pathlib import Path

import uno
import unohelper
from com.sun.star.bridge import XInstanceProvider
from com.sun.star.lang import XEventListener

_CONNECT_SECONDS = 30


class _Provider(unohelper.Base, XInstanceProvider, XEventListener):  # type: ignore[misc]
    def __init__(self, functions: object) -> None:
        self._functions = functions
        self.disconnected = threading.Event()

    def getInstance(self, name: str) -> object:
        return self._functions

    def disposing(self, event: object) -> None:
        self.disconnected.set()


def serve(pipe: str, user: str) -> None:
    """Serve LibreOffice until it disconnects."""
    sys.path.append(str(Path(__file__).with_name("pythonpath")))
    from component import Functions

    create = uno.getComponentContext().ServiceManager.createInstance
    acceptor = create("com.sun.star.connection.Acceptor")
    os.umask(0o077)  # Only this user may connect.
    signal.alarm(_CONNECT_SECONDS)
    connection = acceptor.accept(f"pipe,name={pipe}")
    signal.alarm(0)
    acceptor.stopAccepting()
    provider = _Provider(Functions(None, user))
    bridge = create("com.sun.star.bridge.BridgeFactory").createBridge(
        "", "urp", connection, provider
    )
    bridge.addEventListener(provider)
    provider.disconnected.wait()
    os._exit(0)  # UNO's threads would hold up an orderly end.


if __name__ == "__main__":
    serve(*sys.argv[1:])
