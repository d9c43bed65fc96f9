"""The stream of cases."""

import hashlib
import json

from conftest import vincent


def test_generated_cases_are_the_same_everywhere():
    """The digest is that of builds with g++ and with clang, which order operands differently."""
    cases = vincent("generate", "--cases", 4000, "--seed", 7).out
    assert hashlib.sha256(cases.encode()).hexdigest()[:16] == "a01e351363548338"
    assert vincent("generate", "--cases", 4000, "--seed", 8).out != cases


def test_the_default_mix_starts_with_the_corpus_and_small_cases():
    families = [record["family"] for record in vincent("generate", "--cases", 1000).records]
    assert list(dict.fromkeys(families))[:3] == ["corpus", "exhaustive", "small"]
    assert len(set(families)) > 20


def test_shards_together_are_the_whole():
    parts = [vincent("generate", "--cases", 800, "--shard", f"{i}/3").records for i in (1, 2, 3)]
    assert (
        sorted(sum(parts, []), key=lambda r: r["id"]) == vincent("generate", "--cases", 800).records
    )


def test_generate_keeps_to_its_constraints():
    records = vincent(
        "generate", "--max-degree", 5, "--max-bits", 70, "--binary64", "--square-free"
    ).out
    for line in records.splitlines():
        coefficients = [int(c) for c in json.loads(line)["coefficients"]]
        assert len(coefficients) <= 6 and all(
            c == float(c) and abs(c) < 2**70 for c in coefficients
        )
    counts = vincent("count", "--json", "-f", "-", stdin=records).records
    assert all(count["distinct"] == count["with_multiplicity"] for count in counts)


def test_max_bits_limits_the_exponents_of_floats():
    run = vincent("generate", "--precision", "binary64", "--max-bits", 8, "--cases", 600)
    sizes = {abs(float(word)) for record in run.records for word in record["coefficients"]} - {0}
    assert 2**-8 <= min(sizes) < 2**-6 and 2**6 < max(sizes) <= 2**8
