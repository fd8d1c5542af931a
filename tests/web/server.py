import os
import re
import subprocess
import sys
from contextlib import contextmanager

import httpx

from advisor.common.paths import RULES

DUTY = {"power": "7.5 kW", "input_speed": "1450 rpm", "ratio": "3"}


@contextmanager
def serving(state, *arguments):
    """The address of a real server, and its process."""
    command = [sys.executable, "-m", "advisor", "serve", "--port", "0", "--state", str(state), *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(RULES.parent)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield re.search(r"http://[^/]+", process.stdout.readline())[0], process
        finally:
            process.terminate()


def visitor(address, **options):
    return httpx.Client(base_url=address, follow_redirects=True, timeout=120, trust_env=False, **options)


def fill_in(client, answers, job="advise"):
    """The address of a new interview with these answers."""
    page = client.post(f"/form/{job}", data=answers)
    assert page.status_code == 200, page.text
    return re.match(r"/i/\w+", page.url.path)[0]
