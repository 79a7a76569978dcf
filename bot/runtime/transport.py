"""HTTP for python-telegram-bot, by aiohttp.

Its own transport, httpx, scans every connection for every request, and so slows down under load.
It also reads a download whole, however large.
"""

import ssl
from typing import Any
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import aiohttp
import certifi
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from nlp.speech.audio import MAX_BYTES

_TIMEOUT_S = 15
_DOWNLOAD_TIMEOUT_S = 60


class HttpTransport(BaseRequest):
    def __init__(self, api_url: str) -> None:
        address = urlsplit(api_url)
        self._proxy = None if proxy_bypass(address.netloc) else getproxies().get(address.scheme)
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return _TIMEOUT_S

    async def initialize(self) -> None:
        if not self._session:
            tls = ssl.create_default_context()
            tls.load_verify_locations(certifi.where())  # some Pythons come with no certificates
            connector = aiohttp.TCPConnector(ssl=tls, limit=0)  # the worker sets the limit
            self._session = aiohttp.ClientSession(connector=connector, proxy=self._proxy)

    async def shutdown(self) -> None:
        session, self._session = self._session, None
        if session:
            await session.close()

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: object = None,
        *_: Any,
        **__: Any,
    ) -> tuple[int, bytes]:
        assert self._session
        usual_s = _DOWNLOAD_TIMEOUT_S if method == "GET" else _TIMEOUT_S
        timeout = aiohttp.ClientTimeout(read_timeout if isinstance(read_timeout, int) else usual_s)
        form = _form(request_data) if request_data else None
        # aiohttp's errors, and a proxy's error pages, can quote the address, which holds the token.
        try:
            async with self._session.request(method, url, data=form, timeout=timeout) as response:
                is_readable = response.ok or response.content_type == "application/json"
                return response.status, await _body(response) if is_readable else b"{}"
        except TimeoutError:
            raise TimedOut from None
        except aiohttp.ClientError as error:
            raise NetworkError(getattr(error, "strerror", None) or type(error).__name__) from None


def _form(request_data: RequestData) -> aiohttp.FormData:
    form = aiohttp.FormData(request_data.json_parameters)
    for field, (filename, content, mime_type) in request_data.multipart_data.items():
        form.add_field(field, content, filename=filename, content_type=mime_type)
    return form


async def _body(response: aiohttp.ClientResponse) -> bytes:
    """Of an oversized file, just enough for the decoder to refuse it."""
    body = bytearray()
    async for chunk in response.content.iter_any():
        body += chunk
        if len(body) > MAX_BYTES:
            break
    return bytes(body)
