"""Resolves what a name, a call or a dot refers to: a local, a rule, an input, a built-in or another contract's rule."""

from collections.abc import Callable, Sequence

from rulebook.errors import quote, suggest
from rulebook.language.checking import names, signatures, types
from rulebook.language.checking.scope import Poisoned, Rules, Scope, Typed
from rulebook.language.checking.types import Type
from rulebook.language.runtime.operators import PYTHON
from rulebook.language.syntax.tree import Node, fault

# These look at one end of a list, so its length is no cost to them.
_CONSTANT_TIME = ("count", "first", "last", "nth")


def _name(scope: Scope, node: Node) -> Typed:
    name, module = node.value, scope.module
    if name in scope.locals:
        return node.becomes("local", name), scope.locals[name]
    if name in names.CONSTANTS:
        return scope.constant(node, names.CONSTANTS[name], name)
    if name in names.CONTEXT and module.products is not None:
        return _context(scope, node)
    if name in module.definitions:
        return _rule(scope, node, [scope.checker], None, [])
    if name in module.inputs:
        declared = module.inputs[name]
        scope.inputs.add(name)
        if declared.default is None:
            scope.needs.add(name)
        return node.becomes("input", [name, declared.summary], [declared.default] if declared.default else []), (
            declared.type
        )
    if name in module.calendars:
        return node.becomes("calendar", name), types.CALENDAR
    if name == names.SESSIONS and module.products is not None:
        return _sessions(scope, node)
    if name in names.function_names():
        raise fault(node, f"'{name}' is a function. Give its arguments in brackets.")
    known = [*scope.locals, *module.definitions, *module.inputs, *module.calendars, *names.CONSTANTS, *names.CONTEXT]
    if name in (module.products or ()):
        raise fault(node, f'Nothing is called {quote(name)}. Put a product code in quotes: "{name}".')
    advice = (
        suggest(name, [*known, "true", "false", "none"])
        or " Define it under 'rules', or put it in quotes if it is text."
    )
    raise fault(node, f"Nothing is called {quote(name)}.{advice}")


def _sessions(scope: Scope, node: Node) -> Typed:
    if not scope.module.sessions:
        advice = "Name its calendar, as in 'instrument: {sessions: CALENDAR}'."
        raise fault(node, f"Chapter {scope.module.chapter} doesn't say on which days it trades. {advice}")
    if scope.module.sessions not in scope.module.calendars:
        # The misspelt name is reported where the chapter writes it.
        raise Poisoned
    return node.becomes("calendar", scope.module.sessions), types.CALENDAR


def _context(scope: Scope, node: Node) -> Typed:
    if node.value == "chapter":
        return scope.constant(node, "text", scope.module.chapter)
    scope.reads.add(node.value)
    if node.value == "as_of":
        return node.becomes("as_of"), types.DATE
    this = node.becomes("this"), types.contract_of(scope.module.chapter)
    return this if node.value == "this" else _attribute(scope, node, this)


def _rule(
    scope: Scope, node: Node, versions: Sequence[Rules], target: Node | None, arguments: Sequence[Typed]
) -> Typed:
    """A rule of this contract, or of `target`, checked against each version that may be in force."""
    name, found, fitted = node.value, [], []
    for version in versions:
        parameters = version.module.definitions[name].parameters
        if len(parameters) != len(arguments):
            form = f"{name}({', '.join(parameters)})" if parameters else f"{name}, with no brackets"
            raise fault(node, f"'{name}' takes {len(parameters)} argument(s), not {len(arguments)}. Write {form}.")
        pairs = zip(arguments, parameters.items(), strict=True)
        fitted.append([scope.fitted(given, wanted, f"'{label}' of {name}") for given, (label, wanted) in pairs])
        checked = version.referenced(name, node)
        scope.named.append(name)
        scope.inputs.update(checked.rule.inputs)
        scope.needs.update(checked.needs)
        scope.reads.update(read for read in checked.rule.reads if target is None or read == "as_of")
        scope.depth = max(scope.depth, checked.depth)
        found.append(checked.type)
    if any(each != fitted[0] for each in fitted):
        raise fault(node, f"The parameters of '{name}' differ between versions of its chapter. Make them the same.")
    if target is None or versions[0] is scope.checker:
        return node.becomes("rule", name, [target or node.becomes("this"), *fitted[0]]), found[0]
    scope.reads.add("as_of")
    call = node.becomes("foreign_rule", name, [target, *fitted[0]])
    shared = scope.common([(call, each) for each in found], f"The versions of '{name}'")[1]
    # Widening is harmless on a value that is a number already.
    for each in found:
        call = signatures.widened(call, each, shared)
    return call, shared


def _call(scope: Scope, node: Node) -> Typed:
    name, definitions = node.value, scope.module.definitions
    if name == "given":
        return _given(scope, node)
    arguments = scope.infer_all(node.children)
    if name in _SPECIAL_FORMS:
        return _SPECIAL_FORMS[name](scope, node, arguments)
    is_own = name in definitions and definitions[name].parameters and not names.reserved_as(name, True, scope.module)
    if not is_own and (forms := signatures.forms(name)):
        return _builtin(scope, node, forms, arguments)
    if name in definitions:
        return _rule(scope, node, [scope.checker], None, arguments)
    known = [*names.function_names(), *(each for each in definitions if definitions[each].parameters)]
    advice = suggest(name, known) or " Define it under 'rules', with 'takes'."
    raise fault(node, f"There is no function called {quote(name)}.{advice}")


def _builtin(scope: Scope, node: Node, forms: Sequence[signatures.Overload], arguments: list[Typed]) -> Typed:
    for written in forms:
        given = arguments
        if written.parameters[len(arguments) :] == (types.ZONE,):
            given = [*arguments, (node.becomes("constant", ["zone", scope.module.zone]), types.ZONE)]
        if form := signatures.apply(written, [found for _, found in given]):
            nodes = []
            for (argument, found), wanted in zip(given, form.parameters, strict=True):
                if found.kind == "list" and node.value not in _CONSTANT_TIME:
                    argument = argument.becomes("charge", 1, [argument])
                nodes.append(signatures.widened(argument, found, wanted))
            return node.becomes("builtin", form.signature, nodes), form.result
    accepted = " or ".join(form.signature.partition(" ->")[0] for form in forms)
    got = ", ".join(str(found) for _, found in arguments)
    raise fault(node, f"These arguments don't fit: {node.value}({got}). Write {accepted}.")


def _given(scope: Scope, node: Node) -> Typed:
    if len(node.children) == 1 and node.children[0].kind == "member":
        part, _ = scope.infer(node.children[0])
        if part.kind == "attribute" and f"has_{part.value}" in PYTHON:
            return part.becomes("operation", f"has_{part.value}", part.children), types.BOOLEAN
    if len(node.children) != 1 or node.children[0].kind != "name":
        raise fault(node, "given() takes the name of one input, or a part of a contract such as this.strike.")
    name = _input_name(scope, node.children[0], node.children[0].value)
    scope.inputs.add(name)
    return node.becomes("given", name), types.BOOLEAN


def _input_name(scope: Scope, at: Node, name: str) -> str:
    if name not in scope.module.inputs:
        raise fault(at, f"There is no input called {quote(name)}.{suggest(name, scope.module.inputs)}")
    return name


def _written_text(at: Node, arguments: Sequence[Typed], usage: str) -> str:
    if not arguments or arguments[0][1].kind != "text" or len(arguments[0][1].names) != 1:
        raise fault(at, f"Write {usage}, with the first argument as fixed text.")
    return arguments[0][1].names[0]


def _zone(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    return scope.constant(
        node, "zone", _written_text(node, arguments if len(arguments) == 1 else [], 'zone("Area/City")')
    )


def _versions(scope: Scope, at: Node, chapter: str) -> Sequence[Rules]:
    if chapter == scope.module.chapter:
        return [scope.checker]
    scope.is_self_contained = False
    if versions := scope.checker.others(chapter):
        return versions
    raise fault(at, f"There is no chapter {quote(chapter)}.{suggest(chapter, scope.checker.chapters)}")


def _contract(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    chapter = _written_text(node, arguments if len(arguments) in (2, 3) else [], "contract(chapter, product, month)")
    products = {code for version in _versions(scope, node, chapter) for code in version.module.products or ()}
    code = scope.fitted(arguments[1], types.TEXT, "The product")
    for stray in sorted(set(arguments[1][1].names) - products):
        raise fault(code, f"Chapter {chapter} has no product {quote(stray)}.{suggest(stray, products)}")
    wanted = types.DATE if arguments[-1][1] == types.DATE else types.MONTH
    month = scope.fitted(arguments[2], wanted, "The month") if arguments[2:] else node.becomes("data", None)
    return node.becomes("contract", chapter, [code, month]), types.contract_of(chapter)


def _option(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    if len(arguments) != 3:
        raise fault(node, "Write option(series, right, strike).")
    wanted = {"The series": types.CONTRACT, "The right": types.one_of(scope.module.rights), "The strike": types.NUMBER}
    nodes = [scope.fitted(given, each, role) for given, (role, each) in zip(arguments, wanted.items(), strict=True)]
    return node.becomes("option", None, nodes), arguments[0][1]


def _member(scope: Scope, node: Node) -> Typed:
    (target, found), *arguments = scope.infer_all(node.children)
    name = node.value
    if found.kind == "record" and node.kind == "member":
        if name not in found.names:
            advice = suggest(name, found.names) or f" It has: {', '.join(found.names)}."
            raise fault(node, f"This record has no field {quote(name)}.{advice}")
        return node.becomes("field", [name, found.fields[name].kind == "optional"], [target]), found.fields[name]
    if found.kind != "contract":
        raise fault(node, f"Only a record or a contract has parts to read with '.', and this is {found.described}.")
    if name in names.ATTRIBUTES and node.kind == "member":
        return _attribute(scope, node, (target, found))
    versions = _versions(scope, node, found.names[0]) if found.names else []
    is_part = name in names.LATER_ATTRIBUTES and node.kind == "member"
    if is_part and all(name not in version.module.definitions for version in versions):
        return _attribute(scope, node, (target, found))
    if not found.names:
        raise fault(node, f"This contract's chapter isn't known, so it has only: {', '.join(names.ATTRIBUTES)}.")
    for version in versions:
        if name not in version.module.definitions:
            advice = suggest(name, [*version.module.definitions, *names.ATTRIBUTES])
            where = "" if all(name not in each.module.definitions for each in versions) else " in one of its versions"
            raise fault(node, f"Chapter {found.names[0]} has no rule {quote(name)}{where}.{advice}")
    return _rule(scope, node, versions, target, arguments)


def _attribute(scope: Scope, node: Node, contract: Typed) -> Typed:
    target, found = contract
    if node.value == "legs":
        leg = types.record_of({"contract": found, "ratio": types.INTEGER})
        return node.becomes("operation", "legs", [target]), types.list_of(leg)
    own = found.names == (scope.module.chapter,)
    attribute_types: dict[str, Type] = {
        "month": types.MONTH,
        "day": types.DATE,
        "product": types.one_of(scope.module.products or ()) if own else types.TEXT,
        "right": types.one_of(scope.module.rights),
        "strike": types.NUMBER,
        "symbol": types.TEXT,
    }
    return node.becomes("attribute", node.value, [target]), attribute_types[node.value]


def _rebind(scope: Scope, node: Node) -> Typed:
    bound = [_input_name(scope, at, name) for name, at in zip(node.value, node.children[1:], strict=True)]
    values = [
        scope.fitted(given, scope.module.inputs[name].type, f"The input '{name}'")
        for name, given in zip(bound, scope.infer_all(node.children[1:]), strict=True)
    ]
    inputs, needs, not_none = scope.inputs, scope.needs, scope.not_none
    # A value that was not none may be none for other inputs.
    scope.inputs, scope.needs, scope.not_none = set(), set(), frozenset()
    try:
        body, found = scope.infer(node.children[0])
    finally:
        scope.inputs, scope.needs = inputs | (scope.inputs - set(bound)), needs | (scope.needs - set(bound))
        scope.not_none = not_none
    return node.becomes("rebind", bound, [body, *values]), found


_SPECIAL_FORMS = {"contract": _contract, "option": _option, "zone": _zone}
HANDLERS: dict[str, Callable[[Scope, Node], Typed]] = {
    "name": _name,
    "call": _call,
    "member": _member,
    "method": _member,
    "rebind": _rebind,
}
