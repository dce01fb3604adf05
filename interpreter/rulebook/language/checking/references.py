"""A name, a call or a dot is resolved here to a local, a rule, an input, a built-in or another contract's rule."""

from collections.abc import Sequence

from rulebook.errors import quote, suggest
from rulebook.language.checking import names, signatures, types
from rulebook.language.checking.scope import AlreadyReported, Rules, Scope, Typed
from rulebook.language.checking.types import Type
from rulebook.language.syntax.tree import (
    HAS_PART,
    AsOf,
    Attribute,
    BuiltinCall,
    CalendarRead,
    Charge,
    Constant,
    Data,
    ExpressionError,
    FieldRead,
    ForeignRuleRead,
    FunctionCall,
    InputRead,
    IsGiven,
    Local,
    MakeContract,
    MakeOption,
    MemberRead,
    MethodCall,
    Name,
    Node,
    Operation,
    Rebind,
    RuleRead,
    This,
    fault,
)

# These look at one end of a list, so its length is no cost to them.
_CONSTANT_TIME = ("count", "first", "last", "nth")


def resolve_name(scope: Scope, node: Name) -> Typed:
    name, module = node.name, scope.module
    if name in scope.locals:
        return Local(node.place, name), scope.locals[name]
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
        default = [] if declared.default is None else [declared.default]
        return InputRead(node.place, name, declared.summary, default), declared.type
    if name in module.calendars:
        return CalendarRead(node.place, name), types.CALENDAR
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
    raise fault(node, f"Nothing is called {quote(name)}.", advice)


def _sessions(scope: Scope, node: Node) -> Typed:
    if not scope.module.sessions:
        advice = "Name its calendar, as in 'instrument: {sessions: CALENDAR}'."
        raise fault(node, f"Chapter {scope.module.chapter} doesn't say on which days it trades. {advice}")
    if scope.module.sessions not in scope.module.calendars:
        # The misspelt name is reported where the chapter writes it.
        raise AlreadyReported
    return CalendarRead(node.place, scope.module.sessions), types.CALENDAR


def _context(scope: Scope, node: Name) -> Typed:
    if node.name == "chapter":
        return scope.constant(node, "text", scope.module.chapter)
    scope.reads.add(node.name)
    if node.name == "as_of":
        return AsOf(node.place), types.DATE
    this = This(node.place), types.contract_of(scope.module.chapter)
    return this if node.name == "this" else _attribute(scope, node, this)


def _rule(
    scope: Scope,
    node: Name | FunctionCall | MemberRead | MethodCall,
    versions: Sequence[Rules],
    target: Node | None,
    arguments: Sequence[Typed],
) -> Typed:
    """Resolve a rule of this contract, or of `target`, and check it against each version that may be in force."""
    name, found, fitted = node.name, [], []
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
        return RuleRead(node.place, name, target or This(node.place), fitted[0]), found[0]
    scope.reads.add("as_of")
    call: Node = ForeignRuleRead(node.place, name, target, fitted[0])
    shared = scope.common([(call, each) for each in found], f"The versions of '{name}'")[1]
    # Widening is harmless on a value that is a number already.
    for each in found:
        call = signatures.widened(call, each, shared)
    return call, shared


def resolve_call(scope: Scope, node: FunctionCall) -> Typed:
    name, definitions = node.name, scope.module.definitions
    if name == "given":
        return _given(scope, node)
    if name not in definitions and name not in _SPECIAL_FORMS and not signatures.overloads(name):
        # The name is reported first, because a fault in an argument would end the check of this call.
        scope.report(_unknown_function(scope, node))
        scope.infer_all(node.arguments)
        raise AlreadyReported
    arguments = scope.infer_all(node.arguments)
    if name in _SPECIAL_FORMS:
        return _SPECIAL_FORMS[name](scope, node, arguments)
    is_own = name in definitions and definitions[name].parameters and not names.reserved_as(name, True, scope.module)
    if not is_own and (overloads := signatures.overloads(name)):
        return _builtin(scope, node, overloads, arguments)
    return _rule(scope, node, [scope.checker], None, arguments)


def _unknown_function(scope: Scope, node: FunctionCall) -> ExpressionError:
    name, definitions = node.name, scope.module.definitions
    known = [*names.function_names(), *(each for each in definitions if definitions[each].parameters)]
    advice = suggest(name, known) or " Define it under 'rules', with 'takes'."
    return fault(node, f"There is no function called {quote(name)}.", advice)


def _builtin(
    scope: Scope, node: FunctionCall, overloads: Sequence[signatures.Overload], arguments: list[Typed]
) -> Typed:
    for written in overloads:
        given = arguments
        if written.parameters[len(arguments) :] == (types.ZONE,):
            given = [*arguments, (Constant(node.place, "zone", scope.module.zone), types.ZONE)]
        if overload := signatures.apply(written, [found for _, found in given]):
            nodes = []
            for (argument, found), wanted in zip(given, overload.parameters, strict=True):
                if found.kind == "list" and node.name not in _CONSTANT_TIME:
                    argument = Charge(argument.place, 1, argument)
                nodes.append(signatures.widened(argument, found, wanted))
            return BuiltinCall(node.place, node.name, overload.signature, nodes), overload.result
    accepted = " or ".join(overload.signature.partition(" ->")[0] for overload in overloads)
    got = ", ".join(str(found) for _, found in arguments)
    raise fault(node, f"These arguments don't fit: {node.name}({got}). Write {accepted}.")


def _given(scope: Scope, node: FunctionCall) -> Typed:
    match node.arguments:
        case [Name() as argument]:
            name = _input_name(scope, argument, argument.name)
            scope.inputs.add(name)
            return IsGiven(node.place, name), types.BOOLEAN
        case [MemberRead() as argument]:
            part, _ = scope.infer(argument)
            if isinstance(part, Attribute) and part.name in HAS_PART:
                return Operation(part.place, HAS_PART[part.name], [part.target]), types.BOOLEAN
    raise fault(node, "given() takes the name of one input, or a part of a contract such as this.strike.")


def _input_name(scope: Scope, at: Node, name: str) -> str:
    if name not in scope.module.inputs:
        raise fault(at, f"There is no input called {quote(name)}.", suggest(name, scope.module.inputs))
    return name


def _written_text(at: Node, arguments: Sequence[Typed], counts: tuple[int, ...], usage: str) -> str:
    """Return the fixed text that is a call's first argument. `counts` says how many arguments the call may have."""
    if len(arguments) not in counts or arguments[0][1].kind != "text" or len(arguments[0][1].names) != 1:
        raise fault(at, f"Write {usage}, with the first argument as fixed text.")
    return arguments[0][1].names[0]


def _zone(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    return scope.constant(node, "zone", _written_text(node, arguments, (1,), 'zone("Area/City")'))


def _versions(scope: Scope, at: Node, chapter: str) -> Sequence[Rules]:
    if chapter == scope.module.chapter:
        return [scope.checker]
    scope.is_self_contained = False
    if versions := scope.checker.others(chapter):
        return versions
    raise fault(at, f"There is no chapter {quote(chapter)}.", suggest(chapter, scope.checker.chapters))


def _contract(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    chapter = _written_text(node, arguments, (2, 3), "contract(chapter, product, month)")
    products = {code for version in _versions(scope, node, chapter) for code in version.module.products or ()}
    code = scope.fitted(arguments[1], types.TEXT, "The product")
    if strays := set(arguments[1][1].names) - products:
        stray = min(strays)
        raise fault(code, f"Chapter {chapter} has no product {quote(stray)}.", suggest(stray, products))
    wanted = types.DATE if arguments[-1][1] == types.DATE else types.MONTH
    month = scope.fitted(arguments[2], wanted, "The month") if arguments[2:] else Data(node.place, None)
    return MakeContract(node.place, chapter, code, month), types.contract_of(chapter)


def _option(scope: Scope, node: Node, arguments: list[Typed]) -> Typed:
    if len(arguments) != 3:
        raise fault(node, "Write option(series, right, strike).")
    wanted = {"The series": types.CONTRACT, "The right": types.one_of(scope.module.rights), "The strike": types.NUMBER}
    nodes = [scope.fitted(given, each, role) for given, (role, each) in zip(arguments, wanted.items(), strict=True)]
    return MakeOption(node.place, *nodes), arguments[0][1]


def resolve_dotted(scope: Scope, node: MemberRead | MethodCall) -> Typed:
    (target, found), *arguments = scope.infer_all(node.children)
    name = node.name
    if found.kind == "record" and isinstance(node, MemberRead):
        if name not in found.names:
            advice = suggest(name, found.names) or f" It has: {', '.join(found.names)}."
            raise fault(node, f"This record has no field {quote(name)}.", advice)
        return FieldRead(node.place, name, found.fields[name].kind == "optional", target), found.fields[name]
    if found.kind != "contract":
        raise fault(node, f"Only a record or a contract has parts to read with '.', and this is {found.described}.")
    if name in names.ATTRIBUTES and isinstance(node, MemberRead):
        return _attribute(scope, node, (target, found))
    versions = _versions(scope, node, found.names[0]) if found.names else []
    is_a_rule = any(name in version.module.definitions for version in versions)
    if name in names.LATER_ATTRIBUTES and isinstance(node, MemberRead) and not is_a_rule:
        return _attribute(scope, node, (target, found))
    if not found.names:
        raise fault(node, f"This contract's chapter isn't known, so it has only: {', '.join(names.ATTRIBUTES)}.")
    for version in versions:
        if name not in version.module.definitions:
            advice = suggest(name, [*version.module.definitions, *names.ATTRIBUTES])
            where = "" if all(name not in each.module.definitions for each in versions) else " in one of its versions"
            raise fault(node, f"Chapter {found.names[0]} has no rule {quote(name)}{where}.", advice)
    return _rule(scope, node, versions, target, arguments)


def _attribute(scope: Scope, node: Name | MemberRead, contract: Typed) -> Typed:
    target, found = contract
    if node.name == "legs":
        leg = types.record_of({"contract": found, "ratio": types.INTEGER})
        return Operation(node.place, "legs", [target]), types.list_of(leg)
    own = found.names == (scope.module.chapter,)
    attribute_types: dict[str, Type] = {
        "month": types.MONTH,
        "day": types.DATE,
        "product": types.one_of(scope.module.products or ()) if own else types.TEXT,
        "right": types.one_of(scope.module.rights),
        "strike": types.NUMBER,
        "symbol": types.TEXT,
    }
    return Attribute(node.place, node.name, target), attribute_types[node.name]


def resolve_rebind(scope: Scope, node: Rebind) -> Typed:
    bound = [_input_name(scope, at, name) for name, at in zip(node.names, node.values, strict=True)]
    values = [
        scope.fitted(given, scope.module.inputs[name].type, f"The input '{name}'")
        for name, given in zip(bound, scope.infer_all(node.values), strict=True)
    ]
    inputs, needs, not_none = scope.inputs, scope.needs, scope.not_none
    # A value that was not none may be none for other inputs.
    scope.inputs, scope.needs, scope.not_none = set(), set(), frozenset()
    try:
        body, found = scope.infer(node.body)
    finally:
        scope.inputs, scope.needs = inputs | (scope.inputs - set(bound)), needs | (scope.needs - set(bound))
        scope.not_none = not_none
    return Rebind(node.place, bound, body, values), found


_SPECIAL_FORMS = {"contract": _contract, "option": _option, "zone": _zone}
