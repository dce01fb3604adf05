"""All the probes of one round, the cheapest first, and what they left out."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from rulebook.comparing.inquiry import Found, Inquiry
from rulebook.comparing.ledger import Ledger
from rulebook.comparing.outcomes import Weight, compared
from rulebook.comparing.rounds import Round
from rulebook.comparing.sweep import Sweep
from rulebook.loading.program import answer_rule
from rulebook.probing.contracts import Population, population
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Examples
from rulebook.probing.views import Key

_UNLISTED = "No rule says which months are listed for some or all products of {}, so likely months stood in."
_NO_EVENTS = "The sweep supposed no date for {}. Give such dates in --cases."
_SAMPLED = (
    "An unchanged rule reads the day itself in {}. Its days were asked where a comparison turns and where the sides "
    "part, and not one by one."
)
_NOT_LATER = (
    "Once every change had a witness, some chapters were asked {} only for the contracts listed on the first day."
)
_PAST = "Past versions of {} were swept on their first days, and only until one question had differed."
_FEW_TABLES = "Made-up tables were given only to the nearest contracts of each product, for {}."
_UNANSWERED = "In Chapter {} from {}, neither side answered any probe of {{}}."


class Survey:
    def __init__(self, round: Round, examples: Examples, ledger: Ledger) -> None:
        self._round = round
        self._examples = examples
        self._ledger = ledger
        # Sentences with a gap, each with one of the names that fill it. Whole once the results have been read.
        self.limits: list[tuple[str, str]] = []

    def results(self) -> Iterator[Found]:
        return self._of_the_past() if self._round.is_past else self._in_full()

    def _of_the_past(self) -> Iterator[Found]:
        """One question that differs is enough, and the likeliest is one that has shown a change already."""
        round, has_differed = self._round, False
        witnesses = (each for entry in self._ledger.entries(round.changed) for each in entry.candidates)
        self.limits.append((_PAST, f"Chapter {round.chapter}"))
        telling = {each.result.probe.question for each in witnesses if each.result.differs}
        for question in sorted(round.questions, key=lambda each: (each not in telling, self._intricacy(each))):
            if has_differed and not self._ledger.needs_more(round, question):
                continue
            inquiry = self._inquiry(question, samples_days=False)
            for found in chain(inquiry.first_pass(set(), is_first=True), inquiry.varied()):
                has_differed = has_differed or found.result.differs
                yield found
            self._note_limits(inquiry)

    def _in_full(self) -> Iterator[Found]:
        inquiries, shown = [], set[Key]()
        for question in sorted(self._round.questions, key=self._intricacy):
            inquiries.append(self._inquiry(question, samples_days=False))
            yield from inquiries[-1].first_pass(shown, is_first=len(inquiries) == 1)
        for inquiry in inquiries:
            yield from inquiry.varied()
            self._note_limits(inquiry)

    def following(self, lead: Probe) -> Iterator[Found]:
        """The days and the contracts for which a probe's inputs show a difference, in each question that they do."""
        for question in sorted(self._round.questions, key=self._intricacy):
            inquiry = self._inquiry(question, samples_days=True)
            taken = {name: each for name, each in lead.inputs.items() if name in inquiry.prober.samples.specs}
            probe = lead if question == lead.question else Probe(question, lead.contract, lead.as_of, taken)
            if probe is lead or compared(inquiry.prober.completed(probe)).strength > Weight.WORDING:
                yield from inquiry.following(probe)
                self._note_limits(inquiry)

    @cached_property
    def _contracts(self) -> Population:
        round = self._round
        return population(round.views, round.chapter, (round.as_of, round.through), round.named_months())

    def _inquiry(self, question: str, samples_days: bool) -> Inquiry:
        round = self._round
        prober = round.prober(question, self._contracts, self._examples)
        return Inquiry(round, prober, Sweep(round, prober, round.moved_days(), samples_days), self._ledger)

    def _note_limits(self, inquiry: Inquiry) -> None:
        round, prober = self._round, inquiry.prober
        asked = f"'{prober.question}' of {round.chapter}"
        self.limits += [(_NO_EVENTS, f"'{name}'") for name in sorted(prober.samples.events)]
        if any(each.standing == "likely" for each in prober.members):
            self.limits.append((_UNLISTED, f"Chapter {round.chapter}"))
        self.limits += [(_FEW_TABLES, asked)] * inquiry.left_out_tables
        self.limits += [(_NOT_LATER, f"'{prober.question}'")] * inquiry.left_out_later
        self.limits += [(_SAMPLED, f"'{prober.question}'")] * inquiry.sweep.sampled
        if not inquiry.answered:
            self.limits.append((_UNANSWERED.format(round.chapter, round.as_of), f"'{prober.question}'"))

    def _intricacy(self, question: str) -> tuple[bool, bool, int]:
        """Questions that read the least are the cheapest, and show a change most plainly."""
        round, own = self._round, [(self._round.chapter, answer_rule(question))]
        return round.reads_the_day(own), round.reads_the_date(own), len(round.reach([question]))
