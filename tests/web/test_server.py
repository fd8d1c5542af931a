import html
import json
import os
import re
import time

import pytest

import advisor
from advisor.common.paths import RULES
from advisor.interview.answers import load
from advisor.web import store
from tests.web.server import DUTY, fill_in, serving, visitor

EXAMPLES = RULES.parent / "examples"
MARKUP = "<script>alert(1)</script>\"'><img src=x>{{ 7*191 }}{% raw %}"


def answers_at(client, base):
    return load(client.get(f"{base}/answers.yaml").content, "answers.yaml").answers


@pytest.mark.parametrize(
    ("job", "name"),
    [("advise", "conveyor"), ("check", "existing-set"), ("diagnose", "observations/axle-second-attempt")],
)
def test_the_api_gives_what_the_library_gives(client, job, name):
    path = EXAMPLES / f"{name}.yaml"
    reply = client.post(f"/api/{job}", json=load(path.read_bytes(), path.name).answers)
    assert reply.json() == getattr(advisor, job)(path).model_dump(mode="json")


def test_the_api_asks_the_next_question(client):
    assert client.post("/api/next-question", json={"power": None}).json()["field"] == "input_torque"
    assert client.post("/api/next-question?job=diagnose", json={"gears.type": None}).json() is None
    assert client.post("/api/next-question?job=nope", json={}).json()["faults"][0]["key"] == "job"


def test_bad_input_gets_422_with_every_fault(client):
    reply = client.post("/api/advise", json={"power": "fast", "input_sped": "5", "ratio": 3})
    assert reply.status_code == 422
    assert {fault["key"] for fault in reply.json()["faults"]} == {"power", "input_sped"}


@pytest.mark.parametrize("route", ["advise", "check", "diagnose", "next-question"])
def test_a_body_that_is_no_mapping_is_refused_and_never_read_as_a_path(client, route):
    path = json.dumps(str(EXAMPLES / "conveyor.yaml"))
    for body in (path, f"[{path}]", "{", "[" * 100_000, b"\xff\xfe\x00", '{"title": "\\ud800", "power": NaN}'):
        reply = client.post(f"/api/{route}", content=body)
        assert reply.status_code == 422 and "conveyor head" not in reply.text.lower()


def test_the_openapi_description_is_whole_and_its_examples_work(client):
    spec = client.get("/openapi.json").json()
    assert set(re.findall(r"#/components/schemas/([\w-]+)", json.dumps(spec))) <= spec["components"]["schemas"].keys()
    for route, methods in spec["paths"].items():
        example = methods["post"]["requestBody"]["content"]["application/json"]["example"]
        assert client.post(route, json=example).status_code == 200
        assert route in client.get("/docs").text


def test_a_request_past_the_limit_is_refused_whether_or_not_it_says_its_length(client):
    assert client.post("/api/advise", content=b" " * 1_000_001).status_code == 413
    assert client.post("/api/advise", content=(b" " * 100_000 for _ in range(11))).status_code == 413
    assert client.post("/upload", files={"file": ("a.pdf", b"x" * 20_100_000)}).status_code == 413
    assert "limit of 1 MB" in client.post("/upload", files={"file": ("a.yaml", b"#" * 1_100_000)}).text


def test_a_foreign_host_and_a_post_from_another_site_are_refused(client):
    for host in ("example.com", "localhost.example.com", "127.0.0.1.example.com:80"):
        assert client.get("/", headers={"Host": host}).status_code == 400
    assert client.get("/", headers={"Host": "localhost:1"}).status_code == 200
    for headers in ({"Origin": "http://example.com"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}):
        assert client.post("/start", data={"job": "advise"}, headers=headers).status_code == 403


def test_two_users_never_see_each_others_answers(address, client):
    base = fill_in(client, DUTY | {"title": "Secret mixer"})
    with visitor(address) as other:
        fill_in(other, DUTY)
        assert "Secret" in client.get("/").text and "Secret" not in other.get("/").text
        for page in ("", "/review", "/result", "/panel", "/form", "/answers.yaml", "/report.pdf", "/q/title"):
            assert other.get(base + page).status_code == 404
        assert other.post(f"{base}/q/title", data={"answer": "Mine"}).status_code == 404
        other.post(f"{base}/delete")
    assert answers_at(client, base)["title"] == "Secret mixer"


def test_markup_and_template_syntax_stay_text(client):
    base = fill_in(client, DUTY | dict.fromkeys(("title", "customer", "notes", "application"), MARKUP))
    pages = [
        client.get(base + page) for page in ("/review", "/result", "/form", "/q/title", "/q/notes", "/report.html")
    ]
    pages += [client.get("/"), client.get("/rules", params={"q": MARKUP})]
    pages += [client.get(f"{base}/explain", params={"topic": MARKUP})]
    pages += [client.post(f"{base}/q/{key}", data={"answer": MARKUP}) for key in ("life", "driven_machine", "rotation")]
    pages += [client.post(f"{base}/form", data={"rotation": MARKUP, "duty_cycle": MARKUP})]
    pages += [client.post("/upload", files={"file": ("a.json", json.dumps({MARKUP: 1}))})]
    for page in pages:
        assert page.status_code in (200, 422) and "&lt;script&gt;" in page.text, page.url
        assert "<script>" not in page.text and "<img src=x" not in page.text and not re.search(r"\b1337\b", page.text)
        assert "default-src 'none'" in page.headers["Content-Security-Policy"]


def test_a_restarted_server_resumes_and_a_house_brings_its_name_and_its_question(tmp_path):
    (rules := tmp_path / "rules").mkdir()
    (rules / "house.yaml").write_text("name: Acme Gears\n")
    (rules / "food.yaml").write_text(
        "facts: {food: {type: bool, question: Could oil drip onto food}}\n"
        "rules: [{id: house.food, kind: warning, when: {food: yes}, reason: Use food-grade oil., source: Works}]\n"
    )
    with serving(tmp_path / "state", "--rules", rules) as (address, process), visitor(address) as client:
        page = client.post("/start", data={"job": "advise"})
        for answer in DUTY.values():
            page = client.post(page.url, data={"answer": answer})
        page = client.post(page.url, data={"action": "unknown"})
        process.kill()
    with (
        serving(tmp_path / "state", "--rules", rules) as (address, _),
        visitor(address, cookies=client.cookies) as again,
    ):
        base = page.url.path.partition("/q/")[0]
        page = again.get(base)
        assert page.url.path.endswith("/q/prime_mover") and "Acme Gears" in page.text
        while "Could oil drip" not in page.text:
            page = again.post(page.url, data={"action": "unknown"}).raise_for_status()
        again.post(page.url, data={"answer": "yes"})
        assert "Use food-grade oil." in again.get(f"{base}/result").text
        assert "house.food" in again.get("/rules?q=food-grade").text


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.yaml")), ids=lambda path: path.stem)
def test_an_uploaded_example_has_a_result_page_and_keeps_its_keys(client, path):
    page = client.post("/upload", files={"file": (path.name, path.read_bytes())})
    base = page.raise_for_status().url.path.removesuffix("/review")
    assert answers_at(client, base) == load(path.read_bytes(), path.name).answers
    for each in ("/result", "/form"):
        client.get(base + each).raise_for_status()


def test_every_chain_on_a_result_page_opens(client):
    base = fill_in(client, DUTY | {"ratio": "3.4"})
    chains = re.findall(r'data-chain="(.*?)"', client.get(f"{base}/result").text)
    assert len(chains) > 10
    for chain in [*chains[:7], *chains[-2:]]:
        assert 'class="depth-0"' in client.get(html.unescape(chain)).text, chain


def test_a_faulty_upload_is_told_by_its_line(client):
    page = client.post("/upload", files={"file": ("C:\\jobs\\a.yaml", "power: 5 kW\ninput_speed: 5 kW\n")})
    assert page.status_code == 422 and "a.yaml, line 2: input_speed" in page.text
    assert "is not a PDF" in client.post("/upload", files={"file": ("a.pdf", "power: 5 kW")}).text


def test_a_row_of_an_uploaded_table_opens(client):
    table = "power (kW),input_speed,ratio\n5,1450,3\nmuch,1450,3\n"
    page = client.post("/upload", files={"file": ("a.csv", table)}).text
    (row,) = re.findall(r'name="row" value="(.*?)"', page)
    assert "much" in page and "5 kW" in client.post("/open-row", data={"row": html.unescape(row)}).text


def test_a_move_that_is_sent_twice_is_logged_once(client):
    base = fill_in(client, {"gears.type": "spiral", "flanks.convex.height": "tip"}, "diagnose")
    move = {"attempt": "1", "pinion_way": "in", "pinion_by": "0.1 mm"}
    assert client.post(f"{base}/next-attempt", data=move | {"pinion_by": "0.1"}).status_code == 422
    for _ in range(2):
        client.post(f"{base}/next-attempt", data=move).raise_for_status()
    assert len(answers_at(client, base)["attempts"]) == 1


def test_the_store_is_bounded_and_drops_the_empty_and_the_old_first(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "MOST_IN_ALL", 3)
    kept = store.Store(tmp_path)
    names = {
        user: kept.create(user, "advise", {} if user == "empty" else DUTY) for user in ("old", "a", "b", "c", "empty")
    }
    (old,) = tmp_path.glob(f"*/{names['old']}.yaml")
    os.utime(old, (time.time() - 1000,) * 2)
    kept = store.Store(tmp_path)
    assert {user for user, name in names.items() if kept.read(user, name)} == {"a", "b", "c"}
