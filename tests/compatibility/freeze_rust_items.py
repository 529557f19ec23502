"""Writes Rust that uses every public item of a release, so that a later change which breaks one fails to compile.

In a checkout of the release:

    RUSTC_BOOTSTRAP=1 RUSTDOCFLAGS='-Zunstable-options --output-format json' cargo doc --workspace --lib --no-deps
    python freeze_rust_items.py target/doc > released_items.rs
"""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

from rust_syntax import Json, Syntax, Unnameable

HEADER = """\
//! Uses every released public item by its path and signature, as an outside program may.
//! `freeze_rust_items.py` wrote this file. Never edit it to make a change compile.
#![allow(warnings, clippy::all, missing_docs, unreachable_pub)]
"""
# The service stubs are generated from `proto/`, which buf guards. Only their trait is implemented here.
STUB_MODULE = re.compile(r"::\w+_(client|server)::")
UNSTABLE_TRAITS = {"StructuralPartialEq", "Freeze", "UnsafeUnpin", "TrivialClone"}
# Unwinding safety comes and goes with private fields, and nothing here is meant to be caught in a panic.
UNGUARDED_TRAITS = UNSTABLE_TRAITS | {"UnwindSafe", "RefUnwindSafe"}
NUMBERS = count()


def public_items(crate: Json, module: Json, prefix: str) -> Iterator[tuple[str, Json | None]]:
    """Each public path in a module, with its item unless another crate defines that."""
    for item_id in module["inner"]["module"]["items"]:
        item = crate["index"].get(str(item_id))
        name = item["name"]
        if used := item["inner"].get("use"):
            name, item = used["name"], crate["index"].get(str(used["id"]))
            if used["is_glob"]:
                yield from public_items(crate, item, prefix)
                continue
        if item and "module" in item["inner"]:
            yield from public_items(crate, item, f"{prefix}::{name}")
        else:
            yield f"{prefix}::{name}", item


def function(parameters: list[str], predicates: list[str], inputs: str, body: str, is_async: bool = False) -> str:
    generics = f"<{', '.join(parameters)}>" if parameters else ""
    where = f" where {', '.join(predicates)}" if predicates else ""
    return f"{'async ' * is_async}fn f{next(NUMBERS)}{generics}({inputs}){where} {{ {body} }}"


def call(syntax: Syntax, callee: str, item: Json, outer: list[Json], extra: tuple[str, str] | None = None) -> str:
    """Calls a function with arguments of its released types, and takes its result as the released type."""
    signature = item["inner"]["function"]
    parameters, predicates = syntax.generics(*outer, signature["generics"])
    if extra:
        parameters, predicates = [*parameters, extra[0]], [*predicates, extra[1]]
    types = [syntax.type(input_type) for _, input_type in signature["sig"]["inputs"]]
    own = [name.split()[1].rstrip(":") if " " in name else name for name in syntax.generics(signature["generics"])[0]]
    own = [name for name in own if not name.startswith("'")]
    is_async = signature["header"]["is_async"]
    arguments = ", ".join(f"a{index}" for index in range(len(types)))
    called = f"{callee}{'::<' + ', '.join(own) + '>' if own else ''}({arguments}){'.await' * is_async}"
    output = syntax.type(signature["sig"]["output"] or {"tuple": []})
    if item_type := re.match(r"impl std::iter::\w*Iterator<Item = (.*)>( \+ '\w+)?$", output):
        body = f"let _: Option<{item_type[1]}> = {called}.next();"
    else:
        body = f"let _ = {called};" if "impl " in output else f"let _: {output} = {called};"
    inputs = ", ".join(f"a{index}: {input_type}" for index, input_type in enumerate(types))
    return function(parameters, predicates, inputs, body, is_async)


def pattern(syntax: Syntax, path: str, shape: Json | str, is_open: bool) -> tuple[str, str]:
    """A pattern with every public field of a struct or variant, and statements that check their types."""
    if isinstance(shape, str):
        return path, ""
    [(kind, it)] = shape.items()
    ids = it if kind == "tuple" else it["fields"]
    is_open = is_open or None in ids or kind != "tuple" and it["has_stripped_fields"]
    fields = [syntax.crate["index"][str(field)] for field in ids if field is not None]
    bindings = [f"{field['name']}: f_{field['name']}" for field in fields]
    checks = []
    for field in fields:
        with suppress(Unnameable):
            checks.append(f"let _: &{syntax.type(field['inner']['struct_field'])} = f_{field['name']};")
    return f"{path} {{ {', '.join(bindings + ['..'] * is_open)} }}", " ".join(checks)


def data_type(syntax: Syntax, path: str, item: Json) -> Iterator[str]:
    [(kind, it)] = item["inner"].items()
    index = syntax.crate["index"]
    blocks = [index[str(block)]["inner"]["impl"] for block in it["impls"]]
    traits = [block for block in blocks if block["trait"] and not block["blanket_impl"] and not block["is_negative"]]
    names = {block["trait"]["path"].split("::")[-1] for block in traits}
    # Generated protobuf types and settings tables may gain fields and variants.
    may_grow = "::generated::" in "::".join(syntax.crate["paths"][str(item["id"])]["path"]) or "JsonSchema" in names
    is_open = may_grow or "non_exhaustive" in str(item["attrs"])

    parameters, predicates = syntax.generics(it["generics"])
    whole = path + (f"<{', '.join(parameters)}>" if parameters else "")
    syntax = replace(syntax, self_type=whole)
    if kind == "struct":
        arms = [pattern(syntax, path, it["kind"], is_open)]
    else:
        variants = [index[str(variant)] for variant in it["variants"]]
        arms = [pattern(syntax, f"{path}::{v['name']}", v["inner"]["variant"]["kind"], False) for v in variants]
        arms += [("_", "")] * is_open
    body = " ".join(f"{matched} => {{ {checks} }}" for matched, checks in arms)
    yield function(parameters, predicates, f"it: &{whole}", f"match it {{ {body} }}")

    bounds = []
    for block in traits:
        is_own = block["for"].get("resolved_path", {}).get("id") == item["id"]
        name = block["trait"]["path"].split("::")[-1]
        if is_own and not parameters and name not in UNGUARDED_TRAITS | {"Drop"}:
            if name == "Deserialize":
                bounds.append("serde::de::DeserializeOwned")
            elif not block["generics"]["params"] and "&" not in syntax.path(block["trait"]):
                bounds.append(syntax.path(block["trait"]))
    if bounds:
        yield function([], [f"{whole}: {' + '.join(bounds)}"], "", "")

    for block in (block for block in blocks if not block["trait"]):
        within = replace(syntax, self_type=syntax.type(block["for"]))
        for member in (index[str(member)] for member in block["items"]):
            named = f"<{within.self_type}>::{member['name']}"
            if "function" in member["inner"]:
                yield call(within, named, member, [block["generics"]])
            else:
                yield function([], [], "", f"let _: {within.type(member['inner']['assoc_const']['type'])} = {named};")


def trait(syntax: Syntax, path: str, item: Json) -> Iterator[str]:
    """Implements the trait with only what it required, and calls each of its methods."""
    it = item["inner"]["trait"]
    parameters, _ = syntax.generics(it["generics"])
    whole = path + (f"<{', '.join(parameters)}>" if parameters else "")
    members = [syntax.crate["index"][str(member)] for member in it["items"]]
    required = []
    for member in members:
        [(kind, inner)] = member["inner"].items()
        if kind == "assoc_type":
            streams = re.search(r"Item = (.*)> \+ Send", syntax.bounds(inner["bounds"]))
            chosen = f"tonic::codegen::tokio_stream::Empty<{streams[1]}>" if streams else "()"
            required.append(f"type {member['name']} = {chosen};")
        elif kind == "assoc_const":
            required.append(f'const {member["name"]}: {syntax.type(inner["type"])} = "";')
        elif not inner["has_body"]:
            own, predicates = syntax.generics(inner["generics"])
            lifetimes = [f"{name}: 'async_trait" for name in own if name.startswith("'life")]
            inputs = ", ".join(
                f"{name if name == 'self' else '_'}: {syntax.type(it)}" for name, it in inner["sig"]["inputs"]
            )
            output = syntax.type(inner["sig"]["output"] or {"tuple": []})
            where = f" where {', '.join(predicates + lifetimes)}" if predicates else ""
            required.append(f"fn {member['name']}<{', '.join(own)}>({inputs}) -> {output}{where} {{ loop {{}} }}")
    # A trait that builds on `Role` is implemented for a wrapper of any role.
    needs = [bound for bound in syntax.bounds(it["bounds"]).split(" + ") if bound.startswith("mindpace")]
    implementer, generics = f"T{next(NUMBERS)}", ", ".join([*parameters, "X: 'static"])
    condition = f" where Self: {' + '.join(needs)}" if needs else ""
    yield f"struct {implementer}<X>(std::marker::PhantomData<fn() -> X>);"
    yield f"impl<{generics}> {whole} for {implementer}<X>{condition} {{ {' '.join(required)} }}"
    if not STUB_MODULE.search(path):
        within = replace(syntax, self_type="X")
        for member in (member for member in members if "function" in member["inner"]):
            yield call(within, f"<X as {whole}>::{member['name']}", member, [it["generics"]], ("X", f"X: {whole}"))


def uses(syntax: Syntax, path: str, item: Json | None) -> Iterator[str]:
    yield f"const _: () = {{ use {path}; }};"
    if item is None:
        return
    [(kind, it)] = item["inner"].items()
    if kind == "trait":
        yield from trait(syntax, path, item)
    elif STUB_MODULE.search(path):
        return
    elif kind == "function":
        yield call(syntax, path, item, [])
    elif kind in ("struct", "enum"):
        yield from data_type(syntax, path, item)
    elif kind == "constant":
        yield function([], [], "", f"let _: {syntax.type(it['type'])} = {path};")
    elif kind == "type_alias" and not it["generics"]["params"]:
        yield function([], [], f"it: {path}", f"let _: {syntax.type(it['type'])} = it;")


def main(folder: Path) -> None:
    crates = {file.stem: json.loads(file.read_text()) for file in sorted(folder.glob("mindpace_*.json"))}
    items = {
        name: sorted(public_items(crate, crate["index"][str(crate["root"])], name), key=lambda it: it[0])
        for name, crate in crates.items()
    }
    own: dict[str, str] = {}
    for name, found in items.items():
        for path, item in found:
            if item and (defined := crates[name]["paths"].get(str(item["id"]))):
                own.setdefault("::".join(defined["path"]), path)
    print(HEADER)
    for name, found in items.items():
        print(f"#[rustfmt::skip]\nmod {name.removeprefix('mindpace_')} {{")
        for path, item in found:
            try:
                for line in uses(Syntax(crates[name], own), path, item):
                    print(f"    {line}")
            except Unnameable as unnameable:
                print(f"{path} is guarded in part, since {unnameable} has no public path", file=sys.stderr)
        print("}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
