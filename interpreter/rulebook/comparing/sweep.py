"""Takes a probe through the trade dates of its contract's life, with one trial for the days that go the same way."""

from bisect import bisect_left
from datetime import date, timedelta

from rulebook.comparing.outcomes import Result, Weight, compared
from rulebook.comparing.rounds import HORIZON_DAYS, Round
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.probing.inputs import shifted
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Prober
from rulebook.probing.trial import Trial

# The contract or the question is unknown to a side, whatever the day.
_FOR_GOOD = {"not_in_force", "unknown_question", "unknown_contract"}
# A rule may look this far ahead for a business day.
_DAYS_BEFORE_A_HOLIDAY = 5
_MOST_SINGLE_DAYS = 20_000
# A question that reads a table is slow.
_MOST_SINGLE_DAYS_WITH_TABLES = 100
# A life may start on days when both sides say no, for different reasons.
_DAYS_FOR_A_PLAIN_CASE = 4


class Sweep:
    """For one question in one round."""

    def __init__(self, round: Round, prober: Prober, moved_days: list[date], samples_days: bool) -> None:
        """With `samples_days`, single days are asked even where only an unchanged rule reads the day itself."""
        self._round = round
        self._prober = prober
        question, chapter = prober.question, round.chapter
        self._while_trading = any(view.library.questions[question]["while_trading"] for view in prober.answering)
        own = {key for view in prober.answering for key in view.reach_of(chapter, [answer_rule(question)])}
        own |= round.reach([question]) if round.compares_status(question) else set()
        others = {key for key in round.reached_changes([question]) if key[0] in ("", chapter) and not all(key)}
        # If not, only the end of trading can have moved, and the days before it are all alike.
        self.answer_changed = bool(round.changed & own) or any(not key[1].startswith("calendar/") for key in others)
        self._life_reads_the_date = round.reads_the_date(
            [(chapter, CONTRACT_EXISTS), *[(chapter, LAST_TRADING_DAY)] * self._while_trading]
        )
        self._asks_every_day = round.reads_the_day(round.changed & own)
        self._holidays = {
            day.toordinal() - each for day in moved_days for each in range(-1, _DAYS_BEFORE_A_HOLIDAY + 1)
        }
        only_calendars = bool(moved_days) and not any(key[0] for key in round.reached_changes([question]))
        self._days_asked: set[int] = set()
        self._samples_days = samples_days and not only_calendars
        self._days_left = _MOST_SINGLE_DAYS_WITH_TABLES if prober.samples.has_tables else _MOST_SINGLE_DAYS
        # Whether some contract's days were passed over, though the rules may tell them apart.
        self.sampled = False

    def results(self, probe: Probe, far: bool) -> list[tuple[Trial, Result]]:
        """From the probe's day. For a contract that is `far` out, that day and then its last year."""
        round, ends, day = self._round, self._prober.last_days(probe), probe.as_of
        if not self._while_trading and all(each < day for each in ends):
            ends = []
        # The day after trading ends stands for all that follow.
        last = min(round.period[1], max(day, shifted(max(ends), 1) or date.max) if ends else date.max)
        horizon = last if far and ends else round.through
        if not self.answer_changed and not self._life_reads_the_date and len(set(ends)) > 1:
            day = min(max(day, min(ends) + timedelta(1)), last)
        found: list[tuple[Trial, Result]] = []
        while True:
            trials = self._prober.trials(probe.on(day))
            trial, result = trials[-1], compared(trials[-1])
            if found and (turn := self._unseen_turn(probe, *found[-1], result)):
                found[-1] = found[-1][0], found[-1][1]._replace(through=turn - timedelta(1))
                day = turn
                continue
            if (
                result.weight >= Weight.WORDING
                and not (self._while_trading or trial.daily)
                and trial.through(round.period[1]) < round.period[1]
            ):
                # A difference that outlasts the contract is followed to its end.
                last = round.period[1]
            through = self._through(trial, result, ends, last, horizon)
            if trial.daily and (day - probe.as_of).days < _DAYS_FOR_A_PLAIN_CASE and result.only_in_prose:
                through = day
            # Past the horizon, only a threshold is followed.
            is_last = through >= last or (through >= horizon and (trial.daily or trial.monthly))
            is_over = self._while_trading and ends and through >= max(ends) and not self._life_reads_the_date
            if (is_last or is_over) and trial.daily and day < through <= horizon:
                # The last day is asked too, to see whether the sides have parted in between.
                through, is_last, is_over = through - timedelta(1), False, False
            told = date.max if is_last and through < round.period[1] else through
            found += [*((each, compared(each, told)) for each in trials[:-1]), (trial, result._replace(through=told))]
            if is_last or is_over:
                return found
            day = through + timedelta(1)
            if far and ends and (trial.daily or trial.monthly):
                day = max(day, shifted(last, -HORIZON_DAYS) or day)

    def _unseen_turn(self, probe: Probe, trial: Trial, before: Result, result: Result) -> date | None:
        """The day, among those passed over, on which the sides parted or met again."""
        if not trial.daily or before.differs == result.differs:
            return None
        if before.differs and trial.paths == Trial(probe, (result.old, result.new)).paths:
            # A difference came and went, and may do so on other days for other contracts.
            self._asks_every_day = self._asks_every_day or self._samples_days

        def has_turned(ordinal: int) -> bool:
            return compared(self._prober.completed(probe.on(date.fromordinal(ordinal)))).differs != before.differs

        days = range(before.probe.as_of.toordinal() + 1, before.through.toordinal() + 1)
        if not days or not has_turned(days[-1]):
            return None
        return date.fromordinal(days[bisect_left(days, True, key=has_turned)])

    def _through(self, trial: Trial, result: Result, ends: list[date], last: date, horizon: date) -> date:
        day, codes = trial.probe.as_of, {each.code for each in trial.seen}
        ends = self._prober.last_days(trial.probe) if self._life_reads_the_date else ends
        if self._while_trading:
            last = min([last, *(each for each in ends if each >= day)])
        if self._life_reads_the_date:
            # Nothing tells until when a contract stays unknown.
            is_open_ended = trial.daily or "unknown_contract" in codes
            return trial.through(last) if not is_open_ended else day if day < horizon else last
        if codes & _FOR_GOOD or "not_trading" in codes or not self.answer_changed:
            return last
        through = trial.through(last)
        if not trial.daily:
            return through
        return self._before_next_single_day(day, max(min(through, horizon), day), result.differs, max(ends or [day]))

    def _before_next_single_day(self, day: date, through: date, differs: bool, end: date) -> date:
        """Unless the change itself turns on the day, each date and each count of days to expiry is asked only once."""
        self._days_left -= 1
        if self._asks_every_day and self._days_left > 0:
            return day
        if (not self._samples_days or self._days_left <= 0) and not self._holidays:
            self.sampled = self.sampled or through > day
            return through
        today, expiry = day.toordinal(), end.toordinal()
        self._days_asked |= set() if differs else {today, today - expiry}
        for each in range(today + 1, through.toordinal() + 1):
            is_new = not differs and not self._days_asked.issuperset((each, each - expiry))
            if each in self._holidays or today in self._holidays or (is_new and self._samples_days):
                return date.fromordinal(each - 1)
            self.sampled = True
        return through
