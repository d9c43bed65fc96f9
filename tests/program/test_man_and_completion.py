"""The man page and the completion script offer what --help does."""

import re
import shlex
from pathlib import Path

import pytest
from conftest import commands, execute, vincent

COMMANDS = commands()


def flags_of(command):
    rows = re.findall(r"^  (-[\w,-]+)", vincent(command, "--help").out, re.M)
    return set(",".join(rows).split(","))


def offered(*words):
    """What Tab offers for the last word, and what it asks bash itself to add."""
    Path("script").write_text(vincent("--completion").out)
    script = f"""source ./script; compopt() {{ echo "<$2>"; }}
        COMP_WORDS=(vincent {shlex.join(words)}); COMP_CWORD={len(words)}
        _vincent; echo "${{COMPREPLY[@]}}" """
    return set(execute(["bash", "-c", script]).out.split())


def test_the_man_page_has_every_flag_and_example():
    run = execute(["groff", "-man", "-ww", "-Tutf8", "-P-cbou"], stdin=vincent("--man").out)
    assert run.err == ""
    parts = re.split(r"^   ([a-z-]+)\n", run.out, flags=re.M)
    sections = dict(zip(parts[1::2], parts[2::2]))
    assert COMMANDS and list(sections) == COMMANDS
    for command, section in sections.items():
        assert flags_of(command) - set(re.findall(r"-[\w-]+", section)) == {"-h", "--help"}
        example = vincent(command, "--help").out.partition("Example:")[2]
        assert " ".join(example.split()) in " ".join(section.split())


def test_commands_and_flags_are_completed():
    assert offered("") == set(COMMANDS)
    assert offered("cer") == {"certify"}
    assert offered("--ver") == {"--version"}
    for command in COMMANDS:
        assert offered(command, "-") == flags_of(command)


@pytest.mark.parametrize(
    "words, expected",
    [
        (["isolate", "--method", "vc"], {"vca", "vca-mobius"}),
        (["isolate", "--format", "m"], {"msolve", "mpsolve"}),
        (["isolate", "--order", ""], {"ascending", "descending"}),
        (["generate", "--precision", ""], {"binary32", "binary64"}),
        (["check", "--intervals", "=", "l"], {"left-open"}),
        (["campaign", "--protocol", "="], {"json", "plain"}),
        (["campaign", "--solver", "num"], {"numpy"}),
        (["isolate", "--digits", ""], set()),
        (["isolate", "--svg", ""], {"<default>"}),
        (["campaign", "--save", ""], {"<dirnames>"}),
        (["replay", ""], {"<default>"}),
        (["campaign", "--", "mapfil"], {"<filenames>", "mapfile"}),
        (["campaign", "--", "python3", "-"], {"<default>"}),
    ],
)
def test_values_are_completed(words, expected):
    assert offered(*words) == expected


@pytest.mark.parametrize("command", ["isolate", "check", "generate"])
def test_each_choice_offered_is_listed_in_the_refusal(command):
    """The choices are read from the help, where other words could be taken for them."""
    script = vincent("--completion").out
    choices = re.findall(rf"'{command} (--\S+) '\*\) words='(.+)'", script)
    assert choices
    for flag, words in choices:
        refusal = vincent(command, flag, "?", *["x"][: command != "generate"], status=2).err
        assert set(words.split()) <= set(re.findall(r"[\w-]+", refusal)), flag


@pytest.mark.parametrize("command", [[], *([name] for name in COMMANDS)], ids=str)
def test_help_fits_a_hundred_columns_and_leaves_out_the_old_flag(command):
    text = vincent(*command, "--help").out
    assert max(map(len, text.splitlines())) <= 100 and "--binary64" not in text


@pytest.mark.parametrize("command", ["hunt", "campaign", "replay"])
def test_each_flag_for_a_solver_has_a_purpose(command):
    text = vincent(command, "--help").out
    assert text.index("a solver of your own") < text.index("Usage:")
    ungrouped = text.partition("Options:")[2].partition("\n\n")[0]
    assert "--" not in ungrouped
