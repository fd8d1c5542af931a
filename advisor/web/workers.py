"""Pools of processes, so that no calculation and no PDF holds up another user's next question."""

import asyncio
import multiprocessing
import os
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import Any, TypeVar

from starlette.exceptions import HTTPException

from advisor.common.processes import follow_parent

T = TypeVar("T")

_MOST_WAITING = 200
_LONGEST_SECONDS = 180


class Pool:
    """`niceness` lowers the workers' share of the processor."""

    def __init__(self, size: int, niceness: int) -> None:
        self._size, self._niceness = size, niceness
        self._executor: ProcessPoolExecutor | None = None
        self._places = asyncio.Semaphore(size)
        self._waiting = 0

    async def run(self, work: Callable[..., T], *arguments: Any) -> T:
        if self._waiting >= _MOST_WAITING:
            raise HTTPException(503, "The server is busy. Try again in a minute.", {"Retry-After": "60"})
        self._waiting += 1
        try:
            async with self._places:
                try:
                    return await self._once(work, arguments)
                except BrokenExecutor:  # A worker was killed, perhaps over another request.
                    return await self._once(work, arguments)
        except (BrokenExecutor, TimeoutError):
            raise HTTPException(503, "This took too long, or too much memory, and was stopped.") from None
        finally:
            self._waiting -= 1

    async def _once(self, work: Callable[..., T], arguments: tuple[Any, ...]) -> T:
        executor = self._executor = self._executor or ProcessPoolExecutor(
            self._size, multiprocessing.get_context("spawn"), _start_worker, (self._niceness,)
        )
        try:
            return await asyncio.wait_for(asyncio.wrap_future(executor.submit(work, *arguments)), _LONGEST_SECONDS)
        except (BrokenExecutor, TimeoutError):
            if executor is self._executor:
                self.close()
            raise

    def close(self) -> None:
        if executor := self._executor:
            self._executor = None
            for process in list((executor._processes or {}).values()):  # Before Python 3.14 there is no public way.
                process.kill()
            executor.shutdown(cancel_futures=True)


def _start_worker(niceness: int) -> None:
    follow_parent()
    if hasattr(os, "nice"):
        os.nice(niceness)
