"""The HTML report: its markup, and what a browser makes of it."""

import json
import os
import re
import shutil
from html.parser import HTMLParser
from pathlib import Path

import pytest
from conftest import STORED, execute, lines, vincent
from linear import campaign, solver

HOSTILE = "</dd><script>document.title = 1</script><img src=x> & '\""


class Page(HTMLParser):
    """Every element as a dictionary of its attributes, with its `tag` and first `text`."""

    def __init__(self, markup=None):
        super().__init__()
        self.markup = markup or Path("page.html").read_text()
        self.elements = []
        self.feed(self.markup)

    def handle_starttag(self, tag, attributes):
        self.elements.append({**dict(attributes), "tag": tag})

    def handle_data(self, data):
        if self.elements:
            self.elements[-1].setdefault("text", data)

    def find(self, name):
        return [e for e in self.elements if name in (e["tag"], *e.get("class", "").split())]

    def texts(self, name):
        return [element.get("text", "") for element in self.find(name)]

    def figures(self):
        """Those of the counterexamples."""
        rest = self.markup.partition("<article>")[2]
        return [Page(figure) for figure in re.findall("<figure>.*?</figure>", rest, re.S)]

    def roots(self):
        return [float(dot["cx"]) for dot in self.find("real")]

    def crosses(self):
        return [float(cross["d"][1:].split()[0]) + 7 for cross in self.find("claimed")]

    def curve(self):
        (line,) = self.find("curve")
        return [tuple(map(float, point.split(","))) for point in line["points"].split()]


def figures_for(problem, reply, tolerance=True):
    """A stored report, with this as its counterexample and the witness that `check` gives."""
    flags = ["--rel", "1e-16"] if tolerance else []
    verdict = vincent("check", "--json", *flags, json.dumps({**problem, **reply}), status=1).record
    report = json.loads((STORED / "failing-merged.json").read_text())
    example = {**report["failures"][0], **problem, **verdict["faults"][0]}
    report["failures"] = [{**example, "reply": json.dumps(reply)}]
    vincent("merge", "--html", "page.html", "-", stdin=lines(report), status=1)
    return Page().figures()


def ratio(a, b, c):
    return pytest.approx((b - a) / (c - a), abs=0.002)


@pytest.mark.parametrize(
    "problem, roots",
    [
        ({"coefficients": ["3", "-4", "1"]}, (1, 3)),
        ({"coefficients": ["3e900", "-4e450", "1"]}, ("1e450", "3e450")),
        ({"coefficients": ["3e-900", "-4e-450", "1"]}, ("1e-450", "3e-450")),
        ({"coefficients": ["3", "-5", "3"], "basis": "bernstein", "domain": ["0", "4"]}, (1, 3)),
        ({"coefficients": ["1", "0", "2"], "basis": "chebyshev", "domain": ["0", "4"]}, (1, 3)),
    ],
)
def test_roots_claims_and_curve_lie_where_they_should(problem, roots):
    """Each is a multiple of (x - s)(x - 3s), and 3s is claimed to be 2s."""
    values = [str(roots[0]), str(roots[1]).replace("3", "2", 1)]
    (figure,) = figures_for(problem, {"values": values})
    (first, second), (right, wrong) = figure.roots(), figure.crosses()
    assert 0 < first < second < 540 and right == pytest.approx(first, abs=0.11)
    assert ratio(first, wrong, second) == 0.5
    assert all((y > 100) == (first < x < second) for x, y in figure.curve() if abs(y - 100) > 0.1)
    assert max(figure.curve(), key=lambda point: point[1])[0] == pytest.approx(wrong, abs=8)


def test_roots_of_far_different_sizes_are_all_seen():
    problem = {"coefficients": [str(10**300), str(-(10**300) - 1), str(1)]}
    figure = figures_for(problem, {"values": ["1e150", "1e300"]})[0]
    first, second = figure.roots()
    assert 0 < first < second < 540 and ratio(first, figure.crosses()[0], second) == 0.5


def test_a_close_up_shows_an_error_of_a_few_ulps():
    values = [-(2**0.5), 2**0.5 + 1e-15]
    whole, near = figures_for({"coefficients": ["-2", "0", "1"]}, {"values": values})
    assert whole.roots() == pytest.approx(whole.crosses(), abs=0.11)
    assert 0 < near.roots()[1] < near.crosses()[1] - 100 < 440


def test_a_close_up_shows_that_a_dip_has_no_root():
    problem = {"coefficients": [str(10**30 + 1), str(-2 * 10**30), str(10**30)]}
    whole, near = (max(y for _, y in f.curve()) for f in figures_for(problem, {"values": [1]}))
    assert near < 90 and whole == 100


def test_a_range_and_intervals_are_drawn():
    problem = {"coefficients": ["-1", "4"], "range": "[0, 1]"}
    (figure,) = figures_for(problem, {"roots": [["1/2", "1"]]}, tolerance=False)
    before, after = figure.find("outside")
    lo, hi = float(before["width"]), float(after["x"])
    assert ratio(lo, figure.roots()[0], hi) == 0.25
    assert ratio(lo, figure.crosses()[0] - 7, hi) == 0.5


def test_a_bound_is_drawn_and_a_steep_curve_is_compressed():
    problem = {"coefficients": ["-1"] + ["0"] * 39 + ["1"]}
    figure = figures_for(problem, {"upper_bound": "1/2"}, tolerance=False)[0]
    (bound,) = figure.find("limit")
    low, high = figure.roots()
    assert (float(bound["x1"]) - low) / (high - low) == ratio(-1, 0.5, 1)
    assert "compressed" in figure.texts("figcaption")[0]


def test_each_regime_has_its_article_even_with_no_reply():
    crash = solver("if p[0] == 63 or p[0] > 200_000: sys.exit(1)")
    campaign("--html", "page.html", "--no-shrink", *crash, cases=600, status=1)
    page = Page()
    assert len(page.find("article")) == len(page.find("curve")) == 2
    assert not page.find("claimed") and page.markup.count("no claim is drawn") == 2


def test_complex_values_are_drawn_in_the_plane():
    reply = {"complex_values": [[0, -1], [0, 3]]}
    plane = figures_for({"coefficients": ["1", "0", "1"]}, reply)[-1]
    lower, upper = (float(dot["cy"]) for dot in plane.find("pair"))
    right, wrong = (float(c["d"].split()[1].partition("l")[0]) + 7 for c in plane.find("claimed"))
    assert right == pytest.approx(lower, abs=0.11) and ratio(lower, upper, wrong) == 0.5


def test_a_small_complex_fault_gets_a_close_up():
    reply = {"complex_values": [[1, -1], ["1.000000000000003", "1.000000000000004"]]}
    _, whole, close = figures_for({"coefficients": ["2", "-2", "1"]}, reply)
    assert whole.crosses() == [float(dot["cx"]) for dot in whole.find("pair")]
    (dot,), (cross,) = close.find("pair"), close.find("claimed")
    right = close.crosses()[0] - float(dot["cx"])
    up = float(dot["cy"]) - float(cross["d"].split()[1].partition("l")[0]) - 7
    assert up > 400 and right / up == pytest.approx(3 / 4, abs=0.002)


def test_a_complex_value_that_is_claimed_twice_is_counted():
    reply = {"complex_values": [[0, 1], [0, 1]]}
    assert "×2 claimed" in figures_for({"coefficients": ["1", "0", "1"]}, reply)[-1].texts("text")


@pytest.mark.parametrize("error, is_cut", [(10**20, False), (10**40, True)])
def test_the_histogram_says_when_its_axis_is_cut(error, is_cut):
    words = solver(f"reply = dict(values=[root + {error} for root in roots])")
    campaign("--abs", 1, "--no-shrink", "--html", "page.html", *words, status=1)
    assert ("share the outermost bars" in Page().markup) == is_cut


def test_the_input_is_what_the_solver_was_sent_and_the_command_repeats_it():
    words = solver("print(line, end='', file=open('sent', 'a')); reply = 'count 0'")
    campaign("--protocol", "plain", "--html", "page.html", *words, status=1)
    sent, command = Page().texts("copy")[:2]
    Path("sent").unlink()
    execute(command, shell=True, status=1)
    assert Path("sent").read_text().splitlines()[0] == sent


def test_merge_gives_the_page_of_the_campaign():
    words = solver("reply = {'values': [float(root) for root in roots]}")
    run = campaign("--json", "--ulps", 1, "--html", "page.html", *words)
    vincent("merge", "--html", "merged.html", "-", stdin=run.out)
    page = Page()
    assert Path("merged.html").read_text() == page.markup and page.texts("b") == ["passed"]
    counts = re.findall(r"(\d+) cases?, up to [\d.e-]+<", page.markup)
    assert sum(map(int, counts)) == run.record["errors"]["ulps"]["cases"] > 0


@pytest.mark.parametrize("name, status, examples", [("failing", 1, 2), ("passing", 0, 0)])
def test_reports_of_the_first_release_give_a_page(name, status, examples):
    shards = [STORED / f"{name}-{number}.json" for number in (1, 2)]
    vincent("merge", "--html", "page.html", *shards, status=status)
    page = Page()
    assert len(page.find("article")) == len(page.find("copy")) // 2 == examples
    assert len(page.find("claimed")) >= 2 * examples


def test_in_a_browser_a_solvers_text_stays_text():
    statements = f"reply = {{'values': [0.5], 'remark': {HOSTILE!r}}}"
    run = campaign("--json", "--abs", 1, "--html", "page.html", *solver(statements), status=1)
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    flags = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom
        --disable-background-networking --disable-component-update""".split()
    flags += ["--no-sandbox"] * (os.geteuid() == 0) + [f"--user-data-dir={Path.cwd()}/profile"]
    page = Page(execute([browser, *flags, Path("page.html").resolve().as_uri()]).out)
    assert run.record["failures"][0]["reply"] in page.texts("code")
    assert page.texts("h1")[0].strip() == run.record["settings"]["solver"]
    assert page.find("bar") and page.find("curve") and page.find("meter")
    assert [e for e in page.elements if e["tag"] == "script" or {"src", "href"} & set(e)] == []
    assert not re.search(r"url\(|@import|://", page.markup)
