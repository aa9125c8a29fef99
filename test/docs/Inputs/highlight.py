"""Prints the pieces of a file that an editor highlights, each with its kind.

    highlight.py vim|vscode EDITORS FILE
"""

import ctypes
import itertools
import json
import subprocess
import sys
import tempfile
from pathlib import Path

VIM_KINDS = {
    "Comment": "comment", "PreProc": "directive", "String": "string", "SpecialChar": "escape",
    "Number": "number", "Constant": "constant", "Type": "type", "Operator": "operator",
    "Identifier": "standard", "Function": "heading", "Keyword": "keyword",
    "Statement": "keyword", "Conditional": "keyword", "Repeat": "keyword", "salgolName": "", "": "",
}
# The first that starts a scope's name counts.
TEXTMATE_KINDS = {
    "comment": "comment", "keyword.control.directive": "directive", "string": "string",
    "constant.character": "escape", "constant.numeric": "number", "constant.language": "constant",
    "storage.type": "type", "keyword.operator": "operator", "support": "standard",
    "entity.name": "heading", "keyword": "keyword", "variable": "", "source": "",
}


def vim_kinds(editors, path):
    """For each line, the kind of each byte."""
    group = "synIDattr(synID(n + 1, c, 1), 'name')"
    link = "{_, g -> g == '' ? '' : get(hlget(g)[0], 'linksto', g)}"
    lines = f"getline(1, '$')->map({{n, l -> range(1, len(l))->map({{_, c -> {group}}})}})"
    with tempfile.NamedTemporaryFile() as result:
        subprocess.run(
            ["vim", "-es", "-n", "-N", "-u", "NONE", "-i", "NONE",
             "--cmd", f"set encoding=utf-8 | let &runtimepath .= ',{editors / 'vim'}' | syntax on",
             "-c", f"let g:groups = {lines}->map({{_, groups -> groups->map({link})}})",
             "-c", f"call writefile([json_encode(g:groups)], '{result.name}')", "-c", "quit", path],
            check=True)
        return [[VIM_KINDS[name] for name in line] for line in json.load(result)]


class Regex:
    """A pattern in Oniguruma, which is the engine that VS Code uses."""

    class Region(ctypes.Structure):
        _fields_ = [("allocated", ctypes.c_int), ("count", ctypes.c_int),
                    ("starts", ctypes.POINTER(ctypes.c_int)),
                    ("ends", ctypes.POINTER(ctypes.c_int)), ("history", ctypes.c_void_p)]

    def __init__(self, pattern):
        self.onig = ctypes.CDLL("libonig.so.5")
        utf8, syntax = (ctypes.byref(ctypes.c_char.in_dll(self.onig, name))
                        for name in ("OnigEncodingUTF8", "OnigSyntaxOniguruma"))
        self.compiled, self.region = ctypes.c_void_p(), Regex.Region()
        text = ctypes.create_string_buffer(pattern.encode())
        error = self.onig.onig_new(ctypes.byref(self.compiled), text,
                                   ctypes.byref(text, len(text) - 1), 0, utf8, syntax, None)
        assert error == 0, f"Oniguruma refuses {pattern}"

    def search(self, line, start):
        """The span of each group in the first match, or None."""
        text = ctypes.create_string_buffer(line)
        end = ctypes.byref(text, len(line))
        if self.onig.onig_search(self.compiled, text, end, ctypes.byref(text, start), end,
                                 ctypes.byref(self.region), 0) < 0:
            return None
        return [(self.region.starts[i], self.region.ends[i]) for i in range(self.region.count)]


def compile_rule(rule):
    for key in {"match", "begin", "end"} & set(rule):
        rule[key] = Regex(rule[key])
    return rule


def textmate_kinds(editors, path):
    """Follows the extension's manifest, and applies its grammar as TextMate does."""
    extension = editors / "vscode"
    manifest = json.loads((extension / "package.json").read_bytes())["contributes"]
    (language,), (entry,) = manifest["languages"], manifest["grammars"]
    json.loads((extension / language["configuration"]).read_bytes())
    grammar = json.loads((extension / entry["path"]).read_bytes(), object_hook=compile_rule)
    assert path.suffix in language["extensions"] and entry["language"] == language["id"]
    assert entry["scopeName"] == grammar["scopeName"]

    inside = [{"name": grammar["scopeName"], "patterns": grammar["patterns"]}]
    for line in path.read_bytes().splitlines():
        scopes, place = [inside[-1]["name"]] * len(line), 0
        while True:
            rules = [(inside[-1], "end")] + [(rule, "begin" if "begin" in rule else "match")
                                             for rule in inside[-1].get("patterns", [])]
            found = [(groups, rule, key) for rule, key in rules
                     if key in rule and (groups := rule[key].search(line, place))]
            if not found:
                break
            groups, rule, key = min(found, key=lambda match: match[0][0][0])
            for number, capture in {"0": rule, **rule.get("captures", {})}.items():
                start, end = groups[int(number)]
                if "name" in capture:
                    scopes[start:end] = [capture["name"]] * (end - start)
            if key != "match":
                inside = inside + [rule] if key == "begin" else inside[:-1]
            place = groups[0][1]
            scopes[place:] = [inside[-1]["name"]] * (len(line) - place)
        yield [next(kind for prefix, kind in TEXTMATE_KINDS.items() if scope.startswith(prefix))
               for scope in scopes]


def pieces(editor, editors, path):
    """For each line, its highlighted pieces and their kinds."""
    kinds = {"vim": vim_kinds, "vscode": textmate_kinds}[editor](editors, path)
    for line, line_kinds in zip(path.read_bytes().splitlines(), kinds, strict=True):
        runs = itertools.groupby(zip(line_kinds, line), key=lambda pair: pair[0])
        yield [(kind, bytes(byte for _, byte in run).decode()) for kind, run in runs if kind]


if __name__ == "__main__":
    for line in pieces(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])):
        print(*(f"{kind}<{text}>" for kind, text in line))
