"""A fault in one name doesn't hide a fault in another."""

from invented import chapter, load
from support import failure


def test_an_unknown_function_and_its_misspelt_argument_are_both_reported():
    error = failure(load, kelp=chapter("rate: 2\nresult: flor_to(rtae, 1)"))
    assert [(problem.column, problem.message, problem.suggestion.meant) for problem in error.problems] == [
        (11, "There is no function called 'flor_to'. Did you mean 'floor_to'?", "floor_to"),
        (19, "Nothing is called 'rtae'. Did you mean 'rate'?", "rate"),
    ]
