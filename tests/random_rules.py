"""Seeded random rules for the invented market, with citations, notes, loops and inputs."""

RULES = 7
NOTES = "notes:\n" + "".join(f"  n{n}: {{kind: reading, text: Note {n}.}}\n" for n in range(RULES))
LEAVES = ["1", "2", "month_number(month)", "month_number(month_of(as_of))", "(if weight > 5 then 1 else 0)"]


def number(rng, names, depth=2):
    if not depth or rng.random() < 0.2:
        return rng.choice(names if names and rng.random() < 0.7 else LEAVES)
    a, b = number(rng, names, depth - 1), number(rng, names, depth - 1)
    forms = [f"({a} + {b})", f"({a} - {b})", f"(if {condition(rng, names, depth - 1)} then {a} else {b})"]
    return rng.choice([*forms, *forms, f"sum([{a} for n{depth}x in [1, 2]])", f"({a} with weight = 9)"])


def condition(rng, names, depth=1):
    a, b, c = (number(rng, names, depth) for _ in range(3))
    later = f"as_of > 2024-02-{rng.randint(10, 20)}"
    return rng.choice([f"{a} < {b}", f"{a} >= 2", f"{a} < {b} <= {c}", f"{later} and {a} > 1", f"{a} > 1 or {b} > 1"])


def rules(rng):
    lines = []
    for place in range(RULES):
        names = [f"r{earlier}" for earlier in range(max(0, place - 3), place)]
        tests = [*(condition(rng, names, rng.randint(0, 1)) for _ in range(rng.randint(0, 2))), "otherwise"]
        cases = (f'{{cite: K1.{place}.{n}, when: "{t}", value: "{number(rng, names)}"}}' for n, t in enumerate(tests))
        note = f'note: {{name: n{place}, when: "{condition(rng, names, 0)}"}}, ' * (rng.random() < 0.3)
        lines.append(f"r{place}: {{{note}match: first, cases: [{', '.join(cases)}]}}")
    return "\n".join([*lines, f"result: {number(rng, ['r4', 'r5', 'r6'])} + r6"])
