"""Prints the types of rustdoc's JSON as Rust, by paths that a program outside the crates can use."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

Json = Mapping[str, Any]

# Rustdoc gives the module that defines an item. These are public under a shorter path.
PUBLIC_MODULES = {
    "std": 2,
    "ndarray": 1,
    "prost": 1,
    "bytes": 1,
    "schemars": 1,
    "serde": 1,
    "serde_json": 1,
    "rand": 1,
    "rand_core": 1,
    "rand_chacha": 1,
    "tonic": 1,
    "tokio": 2,
}
CRATE_NAMES = {"core": "std", "alloc": "std", "serde_core": "serde", "rand_core": "rand", "bytes": "prost::bytes"}
EXCEPTIONS = {
    "prost::WireType": "prost::encoding::WireType",
    "prost::DecodeContext": "prost::encoding::DecodeContext",
    "std::sync::AtomicBool": "std::sync::atomic::AtomicBool",
    "serde::DeserializeOwned": "serde::de::DeserializeOwned",
}
PRELUDE = {
    "Box",
    "Clone",
    "Copy",
    "Default",
    "Eq",
    "From",
    "Into",
    "Option",
    "PartialEq",
    "Send",
    "String",
    "Sync",
    "Unpin",
    "Vec",
}


class Unnameable(Exception):
    """A type that has no public path."""


@dataclass
class Syntax:
    """`own` maps the defining path of each of our items to a public one. `self_type` stands for `Self`."""

    crate: Json
    own: Mapping[str, str]
    self_type: str = "Self"

    def path(self, path: Json) -> str:
        parts = self.crate["paths"].get(str(path["id"]), {}).get("path")
        if parts is None:
            raise Unnameable(path["path"])
        name = "::".join(parts)
        if parts[0].startswith("mindpace"):
            if name not in self.own:
                raise Unnameable(name)
            name = self.own[name]
        else:
            crate = CRATE_NAMES.get(parts[0], parts[0])
            depth = PUBLIC_MODULES.get(crate, PUBLIC_MODULES.get(parts[0], len(parts)))
            name = "::".join([crate, *parts[1:-1][: depth - 1], parts[-1]])
            name = parts[-1] if crate == "std" and parts[-1] in PRELUDE else name
        return EXCEPTIONS.get(name, name) + self.arguments(path.get("args"))

    def arguments(self, arguments: Json | None) -> str:
        if not arguments:
            return ""
        if call := arguments.get("parenthesized"):
            output = f" -> {self.type(call['output'])}" if call["output"] else ""
            return f"({', '.join(map(self.type, call['inputs']))}){output}"
        given = arguments["angle_bracketed"]
        listed = [self.argument(argument) for argument in given["args"]]
        for constraint in given["constraints"]:
            listed.append(f"{constraint['name']} = {self.type(constraint['binding']['equality']['type'])}")
        return f"<{', '.join(listed)}>" if listed else ""

    def argument(self, argument: Json) -> str:
        if "type" in argument:
            return self.type(argument["type"])
        return str(argument.get("lifetime") or argument["const"]["expr"])

    def bounds(self, bounds: list[Json]) -> str:
        printed = []
        for bound in bounds:
            if trait := bound.get("trait_bound"):
                printed.append(("?" if trait["modifier"] == "maybe" else "") + self.path(trait["trait"]))
            elif "outlives" in bound:
                printed.append(bound["outlives"])
        return " + ".join(printed)

    def type(self, described: Json) -> str:
        [(kind, it)] = described.items()
        match kind:
            case "resolved_path":
                return self.path(it)
            case "generic":
                return self.self_type if it == "Self" else str(it)
            case "primitive":
                return "!" if it == "never" else str(it)
            case "tuple":
                return f"({''.join(f'{self.type(part)}, ' for part in it)})"
            case "slice":
                return f"[{self.type(it)}]"
            case "array":
                return f"[{self.type(it['type'])}; {it['len']}]"
            case "borrowed_ref":
                inner = self.type(it["type"])
                inner = f"({inner})" if " + " in inner and inner.startswith(("dyn", "impl")) else inner
                return f"&{it['lifetime'] or ''} {'mut ' if it['is_mutable'] else ''}{inner}"
            case "impl_trait":
                return f"impl {self.bounds(it)}"
            case "dyn_trait":
                parts = [self.path(trait["trait"]) for trait in it["traits"]]
                return "dyn " + " + ".join(parts + [it["lifetime"]] * bool(it["lifetime"]))
            case "qualified_path" if it["trait"] and it["trait"]["path"]:
                return f"<{self.type(it['self_type'])} as {self.path(it['trait'])}>::{it['name']}"
            case "qualified_path":
                return f"{self.type(it['self_type'])}::{it['name']}"
            case "function_pointer":
                inputs = ", ".join(self.type(input_type) for _, input_type in it["sig"]["inputs"])
                return f"fn({inputs}) -> {self.type(it['sig']['output'] or {'tuple': []})}"
        raise Unnameable(kind)

    def generics(self, *all_generics: Json) -> tuple[list[str], list[str]]:
        """The parameters, lifetimes first, and the predicates of a `where`."""
        lifetimes, others, predicates = [], [], []
        for generics in all_generics:
            for parameter in generics["params"]:
                name, [(kind, it)] = parameter["name"], parameter["kind"].items()
                if kind == "lifetime":
                    lifetimes.append(name)
                elif kind == "const":
                    others.append(f"const {name}: {self.type(it['type'])}")
                elif not it["is_synthetic"]:
                    others.append(name)
                    predicates += [f"{name}: {self.bounds(it['bounds'])}"] * bool(it["bounds"])
            for predicate in generics["where_predicates"]:
                if bound := predicate.get("bound_predicate"):
                    predicates.append(f"{self.type(bound['type'])}: {self.bounds(bound['bounds'])}")
        return [name for name in lifetimes if name != "'_"] + others, predicates
