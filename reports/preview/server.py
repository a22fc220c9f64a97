"""Serve a live report to a browser on the same computer. No address names a file."""

import errno
import json
import os
import re
import socketserver
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from importlib.resources import files
from typing import Any
from urllib.parse import parse_qsl

from tepc.reports.preview.figures import drawn, font_files
from tepc.reports.preview.live_report import LiveReport
from tepc.reports.problems import BadValueError, InputError, Location, Problem

LOOPBACK = "127.0.0.1"
_LONGEST_WAIT_S = 25
_HTML, _CSS = "text/html; charset=utf-8", "text/css; charset=utf-8"
_STATIC = {
    "/": ("index.html", _HTML),
    "/preview.css": ("preview.css", _CSS),
    "/preview.js": ("preview.js", "text/javascript; charset=utf-8"),
}
# The templates set widths and indents in style attributes, which can fetch nothing from elsewhere.
_PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; font-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'"
)
# All else stays inert, even a user's SVG that is opened in a tab of its own.
_INERT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"
_FONT_SCHEME = re.compile(r"""(?<=["'(])font:""")
_NAMED_BY_CONTENT = ("/figures/", "/fonts/")


class PreviewServer(socketserver.ThreadingTCPServer):
    """Listens on loopback; port 0 takes any that is free."""

    daemon_threads = True
    block_on_close = False
    allow_reuse_address = os.name == "posix"  # on Windows it would take over a port in use
    request_queue_size = 64

    def __init__(self, report: LiveReport, port: int) -> None:
        try:
            super().__init__((LOOPBACK, port), _Handler)
        except OSError as error:
            why = "it is in use" if error.errno == errno.EADDRINUSE else error.strerror
            cause = f"the preview cannot listen on port {port}: {why}."
            mend = "Give another port, or leave out --port to take any that is free."
            raise InputError(Problem(Location("--port"), cause, mend)) from None
        self.report = report
        self.port = self.server_address[1]

    @property
    def address(self) -> str:
        """What to open in the browser."""
        return f"http://{LOOPBACK}:{self.port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Pass over a browser that has stopped waiting."""
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        # A site that points its own name at this computer would otherwise read the report.
        name, _, port = self.headers.get("Host", "").lower().partition(":")
        if name not in (LOOPBACK, "localhost") or (port or "80") != str(self.server.port):
            self._refuse(HTTPStatus.FORBIDDEN, f"Open {self.server.address}")
        elif answer := self._answer(path, dict(parse_qsl(query))):
            self._send(HTTPStatus.OK, *answer, path)
        else:
            self._refuse(HTTPStatus.NOT_FOUND, "The report has no such page.")

    def log_message(self, format: str, *args: Any) -> None:
        """Keep requests off the terminal."""

    def _answer(self, path: str, query: dict[str, str]) -> tuple[str, bytes] | None:
        report, file = self.server.report, query.get("document", "")
        if path in _STATIC:
            name, media_type = _STATIC[path]
            return media_type, (files(__package__) / "static" / name).read_bytes()
        match path.split("/")[1:]:
            case ["state"]:
                report.wait(query.get("after", ""), _LONGEST_WAIT_S)
                state = report.state(file, query.get("have", "").split(","))
                return "application/json", json.dumps(state).encode()
            case ["trace"]:
                part, place, result = (query.get(key, "") for key in ("part", "place", "result"))
                html = report.trace(file, part, place, result)
                return None if html is None else (_HTML, html.encode(errors="replace"))
            case ["print.css"]:
                return _CSS, _FONT_SCHEME.sub("/fonts/", report.stylesheet()).encode()
            case ["fonts", name] if name in font_files():
                return "font/ttf", font_files()[name].read_bytes()
            case ["figures", key] if figure := report.figure(key):
                try:
                    return drawn(figure)
                except (OSError, SyntaxError, ValueError, BadValueError):  # a damaged picture
                    return None
        return None

    def _refuse(self, status: HTTPStatus, text: str) -> None:
        self._send(status, "text/plain; charset=utf-8", text.encode())

    def _send(self, status: HTTPStatus, media_type: str, content: bytes, path: str = "") -> None:
        headers = {
            "Content-Type": media_type,
            "Content-Length": str(len(content)),
            "Content-Security-Policy": _PAGE_POLICY if path == "/" else _INERT_POLICY,
            "Cache-Control": "max-age=3600" if path.startswith(_NAMED_BY_CONTENT) else "no-store",
            "Cross-Origin-Resource-Policy": "same-origin",
            "Referrer-Policy": "no-referrer",
            "X-Content-Type-Options": "nosniff",
        }
        self.send_response(status)
        for name, text in headers.items():
            self.send_header(name, text)
        self.end_headers()
        self.wfile.write(content)
