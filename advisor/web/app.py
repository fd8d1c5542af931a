"""The application: its routes, its errors, and the life of its workers."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.staticfiles import StaticFiles

from advisor.common.documents import Document
from advisor.common.errors import Fault, InputError, SetupError
from advisor.common.version import VERSION
from advisor.web import api_routes, form_routes, question_routes, result_routes, rule_routes, work
from advisor.web.guard import Guard
from advisor.web.pages import FOLDER, page
from advisor.web.settings import Settings
from advisor.web.site import Site

_ANY_DUTY = {"power": "5 kW", "input_speed": "1000 rpm", "ratio": "2"}


def create_app(settings: Settings) -> FastAPI:
    site = Site(settings)

    async def warm_up() -> None:
        """The first user should not wait for a worker's imports."""
        with suppress(InputError, HTTPException):
            await site.calculators.run(work.result, settings, "advise", Document(_ANY_DUTY), False)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        warming = asyncio.create_task(warm_up())
        yield
        warming.cancel()
        site.calculators.close()
        site.printers.close()

    app = FastAPI(
        title="Bevel Advisor",
        version=VERSION,
        description="Choose, rate, mount and set up bevel and hypoid gears.",
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
    )
    app.state.site = site
    app.openapi = lambda: api_routes.openapi(app)  # type: ignore[method-assign]
    for module in (question_routes, result_routes, form_routes, rule_routes, api_routes):
        app.include_router(module.router)
    app.mount("/static", _Assets(directory=FOLDER / "static"))
    for kind in (InputError, SetupError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, _refusal)
    app.add_middleware(Guard, hosts=settings.hosts)
    return app


class _Assets(StaticFiles):
    def file_response(self, *args, **kwargs) -> Response:  # type: ignore[no-untyped-def]
        response = super().file_response(*args, **kwargs)
        response.headers["Cache-Control"] = "no-cache"
        return response


async def _refusal(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        error = InputError(Fault(f"{each['msg']}.", str(each["loc"][-1])) for each in error.errors())
    if isinstance(error, HTTPException):
        status, message = error.status_code, str(error.detail)
    elif isinstance(error, InputError | SetupError):
        status, message = 422 if isinstance(error, InputError) else 503, str(error)
    else:
        status, message = 500, "A fault in this program stopped the work. Your answers are kept."
    if request.url.path.startswith("/api/"):
        response: Response = api_routes.refusal(status, message, error if isinstance(error, InputError) else None)
    else:
        name = request.path_params.get("name") if status != 404 else None
        response = page(request, "error.html", status, status=status, message=message, name=name)
    response.headers.update(getattr(error, "headers", None) or {})
    return response
