import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from streamlit.testing.v1 import AppTest

from incmax_core import Budget, scaling
from incmax_instances import files, from_dict
from incmax_instances.families.cardinality import Cardinality
from incmax_instances.solvers import knapsacks
from incmax_ui import SITE
from incmax_ui.practice.random_instances import random_instance
from incmax_ui.shell import choice, jobs, mount


def hard_knapsack(seed):
    rng = random.Random(seed)
    sizes = [rng.randint(1, 10**7) for _ in range(24)]
    items = [{"name": f"i{k}", "size": size, "value": size + 10**6} for k, size in enumerate(sizes)]
    return from_dict({"format": 1, "family": "knapsack", "capacity": sum(sizes) // 2, "items": items})


def page(name, **params):
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60).switch_page(f"pages/{name}.py")
    app.query_params.update(params)
    return app


@pytest.fixture
def searches(monkeypatch):
    asked, search = [], knapsacks._searched
    monkeypatch.setattr(knapsacks, "_searched", lambda p, check: asked.append(tuple(p.items)) or search(p, check))
    return asked


def test_thirty_visitors_who_open_one_link_at_once_share_one_solve(monkeypatch):
    token = files.pack(random_instance("cardinality", 19, 77))
    solves, find, together = [], Cardinality.find_optima, threading.Barrier(30)
    monkeypatch.setattr(Cardinality, "find_optima", lambda f, budget: solves.append(f) or find(f, budget))

    def open_link(_):
        f = files.unpack(token)
        together.wait()
        return choice.solve(choice._custom(f, token))

    with ThreadPoolExecutor(30) as pool:
        assert all(pool.map(open_link, range(30)))
    assert len(solves) == 1


def test_a_solve_outlives_the_run_that_started_it(monkeypatch):
    solves, find, release = [], Cardinality.find_optima, threading.Event()

    def slow(f, budget):
        solves.append(f)
        release.wait(60)
        return find(f, budget)

    def cut_short(*_, **__):
        raise KeyError("the visitor went on")

    monkeypatch.setattr(Cardinality, "find_optima", slow)
    token = files.pack(random_instance("cardinality", 19, 78))
    with monkeypatch.context() as patch:
        patch.setattr("streamlit.progress", cut_short)
        assert "went on" in page("curve", data=token).run().exception[0].message
    release.set()
    app = page("phases", data=token, beta="1/2").run()
    assert not app.exception and not app.error and len(solves) == 1


def test_time_spent_waiting_is_not_taken_from_the_budget():
    def work():
        budget = Budget(0.05)
        time.sleep(0.1)
        budget.check(0.5)

    job = jobs.ask(object(), work)
    assert job.outcome.exception(10) is None and job.progress == 0.5


def test_a_job_that_nobody_wants_pauses_and_goes_on_where_it_was(monkeypatch):
    monkeypatch.setattr(jobs, "UNWANTED_SECONDS", 0.2)
    key, steps, left = object(), [], threading.Event()

    def work():
        steps.append("first")
        left.wait(10)
        Budget().check(0.5)
        steps.append("second")

    job = jobs.ask(key, work)
    time.sleep(0.25)
    left.set()
    with pytest.raises(TimeoutError):
        job.outcome.result(0.2)
    jobs.ask(key, work).outcome.result(10)
    assert steps == ["first", "second"]


def test_quick_jobs_do_not_push_out_a_dear_one():
    dear = jobs.ask("dear", lambda: None)
    dear.outcome.result(10)
    dear.dear = True
    for key in range(3 * jobs.KEPT):
        jobs.ask(key, lambda: None).outcome.result(10)
    assert jobs.ask("dear", lambda: None) is dear
    assert sum(job.outcome.done() for job in jobs._jobs.values()) <= jobs.KEPT + 1


def test_a_knapsack_searches_no_prefix_twice_across_pages_and_betas(searches):
    token = files.pack(hard_knapsack(0))
    instance = choice.from_link(token)
    instance.f.solve()
    searches.clear()
    for name, beta in (("phases", "1"), ("curve", "1"), ("curve", "1/2")):
        app = page(name, data=token, beta=beta).run()
        assert not app.exception and not app.error
    assert len(set(searches)) == len(searches) > 0


def test_what_a_knapsack_remembers_changes_no_result():
    used = hard_knapsack(1)
    scaling(used)
    again, fresh = scaling(used, "1/2"), scaling(hard_knapsack(1), "1/2")
    assert (again.order, again.values) == (fresh.order, fresh.values)


def begun(key, lane, release):
    """A job that is under way, and stays so until it is released."""
    started = threading.Event()
    job = jobs.ask(key, lambda: started.set() or release.wait(60), lane)
    assert started.wait(60)
    return job


def test_large_work_queues_and_small_work_passes_it(monkeypatch):
    monkeypatch.setattr(jobs, "UNWANTED_SECONDS", 600)
    release = threading.Event()
    first = begun(object(), jobs.LARGE, release)
    second = jobs.ask(object(), release.is_set, jobs.LARGE)
    try:
        assert page("curve", instance="teams", beta="7/19").run().main.get("bidi_component")
        assert jobs.ask(object(), lambda: "passed").outcome.result(60) == "passed"
        assert second.queued and not first.queued
    finally:
        release.set()
    assert second.outcome.result(60)


def test_a_long_solve_makes_way_and_a_second_one_waits_with_empty_hands(monkeypatch):
    monkeypatch.setattr(jobs, "TURN_SECONDS", -1)
    monkeypatch.setattr(jobs, "UNWANTED_SECONDS", 600)
    release, steps, at_work = threading.Event(), [], threading.Semaphore(0)

    def solve(name):
        steps.append(f"{name} begins")
        try:
            Budget().check(0.5)
        finally:
            at_work.release()
        release.wait(60)
        steps.append(f"{name} ends")

    long = []
    for name in "ab":
        long.append(jobs.ask(object(), lambda name=name: solve(name)))
        assert at_work.acquire(timeout=60)
    jobs.ask(object(), lambda: steps.append("quick")).outcome.result(60)
    release.set()
    long[1].outcome.result(60)
    assert steps == ["a begins", "b begins", "quick", "a ends", "b begins", "b ends"]


def test_a_large_instances_deck_is_built_in_its_lane_and_only_once(monkeypatch):
    held, pack = [], mount.to_json
    monkeypatch.setattr(mount, "to_json", lambda *deck, **more: held.append(jobs.LARGE.locked()) or pack(*deck, **more))
    token = files.pack(random_instance("separable", 201, 79))
    for _ in range(2):
        assert not page("phases", data=token).run().exception
        for job in [job for job in jobs._jobs.values() if job.outcome.done()]:
            jobs.forget(job)
    assert held == [True]
