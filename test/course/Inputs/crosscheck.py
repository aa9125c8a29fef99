"""crosscheck.py grammars|expressions COUNT COMMAND... tries the course programs on random input.

Grammars are judged by listing their short sentences, and expressions by Python's own matcher.
"""

import itertools
import random
import re
import shlex
import subprocess
import sys

LONGEST = 4
SENTENCES = [s for n in range(LONGEST + 1) for s in itertools.product("ab", repeat=n)]


def run(command, *arguments, text=""):
    done = subprocess.run(
        shlex.split(command) + list(arguments), input=text, capture_output=True, text=True
    )
    assert done.returncode in (0, 1), (arguments, text, done.stderr)
    return done


def read_rules(text):
    rules = {}
    for line in text.splitlines():
        if not line.startswith("#"):
            head, bodies = line.split(" -> ")
            for body in bodies.split(" | "):
                rules.setdefault(head, []).append([] if body == "eps" else body.split())
    return rules


def language(rules):
    """The sentences of up to LONGEST tokens."""
    derived = {head: set() for head in rules}
    before = -1
    while before < (before := sum(map(len, derived.values()))):
        for head, bodies in rules.items():
            for body in bodies:
                starts = {()}
                for symbol in body:
                    parts = derived.get(symbol, {(symbol,)})
                    starts = {s + p for s in starts for p in parts if len(s + p) <= LONGEST}
                derived[head] |= starts
    return derived[next(iter(rules))]


def check_rewritings(text, sentences, grammar):
    factored = read_rules(run(grammar, "--factor", "-", text=text).stdout)
    assert language(factored) == sentences
    for bodies in factored.values():
        leaders = [body[0] for body in bodies if body]
        assert len(leaders) == len(set(leaders))

    chomsky = read_rules(run(grammar, "--chomsky", "-", text=text).stdout)
    assert language(chomsky) == sentences - {()}
    for body in itertools.chain(*chomsky.values()):
        assert [symbol in chomsky for symbol in body] in ([False], [True, True])

    straight = run(grammar, "--no-left-recursion", "-", text=text)
    if straight.returncode == 0:
        assert language(read_rules(straight.stdout)) == sentences
        assert "Left-recursive: {}" in run(grammar, "-", text=straight.stdout).stdout


def check_grammar(chance, grammar, lr):
    heads = "SABC"[: chance.randint(1, 4)]

    def body():
        return " ".join(chance.choices(heads + "aabb", k=chance.randint(0, 3))) or "eps"

    text = "".join(
        f"{head} -> {' | '.join(body() for _ in range(chance.randint(1, 3)))}\n" for head in heads
    )
    print(text, file=sys.stderr)
    sentences = language(read_rules(text))
    check_rewritings(text, sentences, grammar)

    # A parser with no conflicts is exact. One with conflicts must still end, and accept no more.
    parsers = [(grammar, ["--cyk"], True)]
    if "Not LL(1)" not in run(grammar, "-", text=text).stdout:
        parsers.append((grammar, [], True))
    counts = re.findall(r"states, (\d+) conflict", run(lr, "--conflicts", "-", text=text).stdout)
    for method, count in zip(["--lr0", "--slr", "--lalr", "--lr1"], counts, strict=True):
        parsers.append((lr, [method], count == "0"))
    inside = chance.sample(sorted(sentences), min(2, len(sentences)))
    for sentence in inside + chance.sample(SENTENCES, 2):
        for command, options, exact in parsers:
            done = run(command, *options, "--parse", " ".join(sentence), "-", text=text)
            accepted = done.returncode == 0
            assert accepted == (sentence in sentences) or not (exact or accepted), sentence


def check_expression(chance, regex):
    def expression(depth):
        if depth == 0:
            return chance.choice(["a", "b", "a", "b", "[ab]", "[^a]", ".", ""])
        left, right = expression(depth - 1), expression(chance.randrange(depth))
        return chance.choice([left + right, f"({left}|{right})", f"({left}){chance.choice('*+?')}"])

    pattern = expression(4)
    print(pattern, file=sys.stderr)
    strings = ["".join(s) for s in SENTENCES]
    said = run(regex, "-e", pattern, *(f"--match={s}" for s in strings)).stdout.splitlines()
    for string, line in zip(strings, said, strict=True):
        assert line.startswith("Accepted") == bool(re.fullmatch(pattern, string)), string


check = {"grammars": check_grammar, "expressions": check_expression}[sys.argv[1]]
for seed in range(int(sys.argv[2])):
    check(random.Random(seed), *sys.argv[3:])
print("all agree")
