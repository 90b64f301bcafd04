"""A process that works for another must not outlive it, or it could overwrite newer results."""

import multiprocessing
import os
import time
from collections.abc import Callable
from contextlib import suppress
from threading import Thread

import psutil

STARTED_BY = "SWARMCHECK_STARTED_BY"  # `swarmcheck run` gives Snakemake its process id in this


def end_with_parent() -> None:
    """For a process that `multiprocessing` has started."""
    if parent := multiprocessing.parent_process():
        _end_after(parent.join)


def end_with_command() -> bool:
    """For Snakemake. False if `swarmcheck run` has not started it."""
    command = os.getppid()
    if os.environ.get(STARTED_BY) != str(command):
        return False

    def wait() -> None:
        while os.getppid() == command:
            time.sleep(0.1)

    _end_after(wait)
    return True


def _end_after(wait: Callable[[], None]) -> None:
    def watch() -> None:
        wait()
        for child in psutil.Process().children(recursive=True):
            with suppress(psutil.Error):
                child.kill()
        os._exit(1)

    Thread(target=watch, daemon=True).start()
