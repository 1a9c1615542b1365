"""`typemaps.explore`, and the web application that it serves: a few fixed files, and one route for each job.

Each kind of job has a worker process, so that a long job never holds up a quick one and can be dropped.
"""

import asyncio
import errno
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import webbrowser
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Mapping
from contextlib import asynccontextmanager, suppress
from typing import Any

import numpy as np
import uvicorn
from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from typemaps._io.errors import InputError, JobError, ignoring_warnings, quoted, warn
from typemaps._io.former_names import takes_former_names
from typemaps._linkage.designs.placement import split_joints
from typemaps._linkage.designs.sources import keyword_design, starting_point
from typemaps._linkage.families import FAMILIES
from typemaps._linkage.family import Family
from typemaps._linkage.requirements.parsing import Levels, parse_requirements
from typemaps._linkage.selection import select
from typemaps._maps.viewer import STATIC

from .addresses import address_of, with_opened
from .dimensions import with_values
from .state import level_words, read_state
from .text import CONVERTED, assignments_of, page_reader

MAX_WAITING = 64  # requests for one worker
_GRACE = 0.7  # seconds that an unwanted job may take to end by itself, which is about what a new process costs
_LONGEST_LINE = 2**31  # a download is one line
_STOPPED = "The explorer has stopped. Start it again with `typemaps explore`."
_DIED = "The calculation stopped unexpectedly, perhaps for lack of memory. Try again."
Deliver = Callable[[bytes], Awaitable[None]]


def failure(status: int, message: str) -> bytes:
    return json.dumps({"status": status, "error": message}).encode() + b"\n"


class Worker:
    def __init__(self, niceness: int) -> None:
        self._niceness = niceness
        self._turn = asyncio.Lock()
        self._waiting = 0
        self._process: asyncio.subprocess.Process | None = None
        self._scratch = ""
        self._closed = False

    async def run(self, job: str, state: Any, deliver: Deliver) -> None:
        """Deliver each line of the answer. Cancelling this drops the job, whether it waits or runs."""
        if self._waiting >= MAX_WAITING:
            return await deliver(failure(503, "The explorer has too many requests waiting. Try again in a moment."))
        self._waiting += 1
        try:
            async with self._turn:
                await self.start()
                if not (self._process and self._process.stdin and self._process.stdout):
                    return await deliver(failure(503, _STOPPED))
                self._process.stdin.write(json.dumps([job, state]).encode() + b"\n")
                await deliver(await self._last_line_or_drop(self._process.stdout, deliver))
        finally:
            self._waiting -= 1

    async def start(self) -> None:
        if not self._closed and (self._process is None or self._process.returncode is not None):
            await self._stop()
            # Its temporary files go where they can be removed after it is killed.
            self._scratch = tempfile.mkdtemp(prefix="typemaps-explore-")
            surroundings = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "TMPDIR": self._scratch}
            # Not multiprocessing, which would run the caller's script again. A group of its own spares it Ctrl-C.
            self._process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", f"{__package__}.jobs", str(self._niceness)),
                stdin=asyncio.subprocess.PIPE,
                stdout=asyncio.subprocess.PIPE,
                env={"OPENBLAS_NUM_THREADS": "1", **os.environ, **surroundings},
                limit=_LONGEST_LINE,
                start_new_session=True,  # which Windows ignores
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
            if self._closed:  # while it was starting
                await self._stop()

    async def close(self) -> None:
        self._closed = True
        await self._stop()

    async def _stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)

    async def _last_line_or_drop(self, answers: asyncio.StreamReader, deliver: Deliver) -> bytes:
        reading = asyncio.ensure_future(self._last_line(answers, deliver))
        try:
            return await asyncio.shield(reading)
        except asyncio.CancelledError:
            await asyncio.wait([reading], timeout=_GRACE)
            if not reading.done():
                reading.cancel()
                await self._stop()
                await self.start()
            raise

    async def _last_line(self, answers: asyncio.StreamReader, deliver: Deliver) -> bytes:
        while (line := await answers.readline()).startswith(b'{"progress"'):
            await deliver(line)
        if line.endswith(b"\n"):
            return line
        await self._stop()
        return failure(503, _STOPPED) if self._closed else failure(500, _DIED)


MAX_REQUEST, MAX_UPLOAD = 65_536, 8_000_000  # bytes; the second for the job "open", which holds a file
_FILES = {
    "/": ("explorer.html", "text/html"),
    "/explorer.js": ("explorer.js", "text/javascript"),
    "/explorer.css": ("explorer.css", "text/css"),
    "/LICENCES.txt": ("LICENCES.txt", "text/plain"),
}
# The jobs of each worker, with how readily it gives way to the others.
_WORKERS = {
    ("view", "open", "design-file", "loads-file"): 0,
    ("plain-section", "designs"): 0,  # the page wants only one of the two at a time, and so for the next
    ("section", "solutions"): 2,
    ("coarse-map", "fine-map"): 5,
    ("pick",): 5,
    ("map-files",): 10,
    ("chart-files", "parts-files", "designs-files"): 5,
}
_IDLE = 19  # the niceness of work that nobody waits for
_READY_AT_START = ("view", "plain-section", "coarse-map")
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")  # any port, for one that is forwarded over SSH
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_LINES = "application/x-ndjson"


def _refusal(status: int, message: str) -> Response:
    return Response(failure(status, message), status, _HEADERS, _LINES)


class _OwnPageOnly:
    """Any site can make a browser call a local port, directly or under a name that it points at this machine."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] != "lifespan":
            headers = Headers(scope=scope)
            host = headers.get("host", "").lower()
            if not _LOOPBACK.fullmatch(host) or set(headers.getlist("origin")) - {f"http://{host}"}:
                app = _refusal(403, "The explorer answers only its own page. Open the address that it printed.")
        await app(scope, receive, send)


class _Answer(Response):
    """A job's lines as they come. The job is dropped as soon as the page stops listening."""

    def __init__(self, worker: Worker, job: str, state: Any) -> None:
        super().__init__()
        self._worker, self._job, self._state = worker, job, state

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def deliver(line: bytes) -> None:
            nonlocal started
            if not started:
                started = True
                status = json.loads(line)["status"] if line.startswith(b'{"status"') else 200
                headers = Headers(_HEADERS | {"Content-Type": _LINES}).raw
                await send({"type": "http.response.start", "status": status, "headers": headers})
            await send({"type": "http.response.body", "body": line, "more_body": True})

        work = asyncio.ensure_future(self._worker.run(self._job, self._state, deliver))
        departure = asyncio.ensure_future(receive())  # the body is read, so only a disconnection can follow
        await asyncio.wait([work, departure], return_when=asyncio.FIRST_COMPLETED)
        if work.done():
            departure.cancel()
            work.result()
            await send({"type": "http.response.body", "body": b""})
        else:
            work.cancel()
            await asyncio.wait([work])


async def _compile_solver(worker: Worker) -> None:
    """After an install that takes about 20 s, which the user would otherwise wait for at the first six-bar."""
    await worker.run("view", {"family": "watt-2"}, lambda _: asyncio.sleep(0))
    await worker.close()


def create_app(stopping: threading.Event) -> Starlette:
    """Setting `stopping` ends the jobs, for which the server would otherwise wait before it stops."""
    workers: dict[str, Worker] = {}
    for jobs, niceness in _WORKERS.items():
        workers |= dict.fromkeys(jobs, Worker(niceness))

    async def serve_file(request: Request) -> Response:
        name, kind = _FILES[request.scope["path"]]
        return FileResponse(STATIC / name, headers=_HEADERS, media_type=kind)

    async def start_job(request: Request) -> Response:
        job, body = request.path_params["job"], b""
        if job not in workers:
            return _refusal(404, f"There is no such job. Choose from: {', '.join(workers)}.")
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > (limit := MAX_UPLOAD if job == "open" else MAX_REQUEST):
                    return _refusal(413, f"That is too long. A request may hold {limit:,} bytes at most.")
            state = json.loads(body)
        except (ValueError, RecursionError, ClientDisconnect):
            return _refusal(400, "A request must be one JSON object.")
        return _Answer(workers[job], job, state)

    async def until_stopped() -> None:
        compiling = asyncio.ensure_future(_compile_solver(spare := Worker(_IDLE)))
        while not stopping.is_set():
            await asyncio.sleep(0.1)
        await spare.close()
        await compiling
        for worker in workers.values():
            await worker.close()

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        for job in _READY_AT_START:
            await workers[job].start()
        closing = asyncio.ensure_future(until_stopped())
        yield
        stopping.set()
        await closing

    routes = [*(Route(path, serve_file) for path in _FILES), Route("/api/{job}", start_job, methods=["POST"])]
    return Starlette(routes=routes, middleware=[Middleware(_OwnPageOnly)], lifespan=lifespan)


_HOST = "127.0.0.1"
_USUAL_PORT = 8737  # the same from day to day, so that bookmarks keep working
_PATIENCE = 5.0  # seconds to wait for connections to close


@takes_former_names
def explore(
    family: str | None = None,
    /,
    *,
    divide_by: str = "types",
    where: str | Iterable[str] | None = None,
    contour: Levels = None,
    surface: Levels = None,
    design: Any = None,
    rank: int | None = None,
    port: int | None = None,
    browser: bool = True,
    **parameters: Any,
) -> None:
    """Serve the explorer to this machine alone, print its address, and return when interrupted (Ctrl-C).

    The arguments choose what it opens on, as in `build` and `chart`. The family is planar-4r unless named. Where
    numbers would leave fewer than three axes, they place the first linkage in the default map instead.

    design, rank: a design to open, as for `typemaps.linkage`. Joints among the parameters make one too.
    port: by default 8737, or any free one if that is taken. 0 is any free one.
    browser: whether to open the address in the default browser.
    """
    stored = starting_point(family or (None if design is not None else "planar-4r"), design, rank)
    found, reader = stored.family.bare, page_reader()
    if found.name not in FAMILIES and not found.solver:  # the workers are other processes, which run no user's code
        raise InputError(f"The explorer serves no families written in Python. Build a map of {found.name} instead.")
    if design is not None or found.solver or split_joints(found, parameters)[1]:
        ranges = {name: parameters.pop(name) for name, at in list(parameters.items()) if found.solver and np.ndim(at)}
        drawn = keyword_design(stored, parameters, parameters.pop("coupler_point", None))
        state = with_opened(read_state({}), drawn)
        if ranges:
            opened = read_state(state)
            with ignoring_warnings("The axes that matter most"):  # the page shows them
                axes = select(opened.family, ranges, axes=3).axes
            state = with_values(opened, {}, False, axes) | {"across": ""}
    else:
        settings, point = _map_and_point(found, found.read(parameters, reader))
        kept = [
            name if name in point or not isinstance(at, tuple) else f"{name}_range" for name, at in settings.items()
        ]
        state = {"family": found.name, "settings": assignments_of(settings), "point": assignments_of(point)}
        state["kept"] = " ".join(kept) if point else ""
    state |= {
        "regions": divide_by,
        "where": [requirement.text for requirement in parse_requirements(found, where, reader, targets=True)],
        "contour": level_words(found, contour, reader),
        "surface": level_words(found, surface, reader),
    }
    read_state(state)
    if reader.converted:
        warn(CONVERTED)
    with _listen(port) as listener:
        _serve(listener, f"http://{_HOST}:{listener.getsockname()[1]}/?{address_of(state)}", browser)


def _map_and_point(family: Family, given: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    selection = select(family, given)
    checked: dict[str, Any] = selection.axes | selection.fixed
    settings, point = {name: checked[name] for name in given}, {}
    usual = select(family, {name: at for name, at in selection.fixed.items() if name == "ground"}).axes
    for name in [name for name in usual if name in selection.fixed][: max(3 - len(selection.axes), 0)]:
        point[name] = value = selection.fixed[name]
        (low, high), (least, most) = usual[name], family.parameter(name).bounds
        wider = (max(min(low, 1.5 * value), least), min(max(high, 1.5 * value), most))
        settings[name] = (low, high) if low <= value <= high else wider
    return settings, point


def _listen(port: int | None) -> socket.socket:
    if port is None:
        with suppress(JobError):
            return _listen(_USUAL_PORT)
        return _listen(0)
    if isinstance(port, bool) or not isinstance(port, int) or not 0 <= port <= 65535:
        raise InputError(f"The port must be a whole number from 0 to 65535, not {quoted(port)}.")
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        cause = "another program is using it" if error.errno == errno.EADDRINUSE else error.strerror
        raise JobError(f"Cannot listen on port {port}: {cause}. Choose another port, or leave it out.") from error
    # Connections inherit this. Without it, the end of each answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _serve(listener: socket.socket, address: str, browser: bool) -> None:
    """From a thread, which has an event loop of its own even in a notebook."""
    stopping, ended = threading.Event(), threading.Event()
    server = uvicorn.Server(uvicorn.Config(create_app(stopping), log_config=None, ws="none", proxy_headers=False))

    def run() -> None:
        try:
            server.run([listener])
        finally:
            ended.set()

    threading.Thread(target=run, daemon=True).start()
    try:
        print(f"The explorer is at {address}\nPress Ctrl-C to stop it.", flush=True)
        if browser:
            # Some browsers hold their caller until they close.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        while not ended.wait(0.25):
            continue
        raise JobError("The explorer's server stopped by itself. Start it again.")
    except KeyboardInterrupt:
        return
    finally:
        stopping.set()
        server.should_exit = True
        ended.wait(_PATIENCE)
