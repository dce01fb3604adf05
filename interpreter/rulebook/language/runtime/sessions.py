"""Sessions are a calendar's trading hours, which may have breaks and may change from a trade date."""

from datetime import date, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo


class Hours(NamedTuple):
    """These are the usual hours of each trade date from `effective` on. Each break is a start and an end."""

    effective: date
    opens: time
    closes: time
    breaks: tuple[tuple[time, time], ...] = ()

    @property
    def is_overnight(self) -> bool:
        return self.opens >= self.closes

    def on(self, day: date, clock: time) -> datetime:
        """Return when the clock shows this time during a trade date, which may have begun on the evening before."""
        is_on_the_eve = self.is_overnight and clock >= self.opens
        return datetime.combine(day - timedelta(1) if is_on_the_eve else day, clock)


class Sessions(NamedTuple):
    zone: ZoneInfo
    # The hours are oldest first, and the first are effective from the earliest date there is.
    hours: tuple[Hours, ...]
    early_closes: dict[date, time]

    def hours_on(self, day: date) -> Hours:
        for hours in reversed(self.hours):
            if hours.effective <= day:
                break
        return hours

    def opens_at(self, day: date) -> datetime:
        hours = self.hours_on(day)
        return self._during(day, hours, hours.opens)

    def usually_closes_at(self, day: date) -> datetime:
        return datetime.combine(day, self.hours_on(day).closes, self.zone)

    def closes_at(self, day: date) -> datetime:
        """Return the last close. If an early close falls in a break, the market closes when that break starts."""
        if day not in self.early_closes:
            return self.usually_closes_at(day)
        close = datetime.combine(day, self.early_closes[day], self.zone)
        return next((start for start, end in self._usual_breaks(day) if start < close <= end), close)

    def session_breaks(self, day: date) -> list[tuple[datetime, datetime]]:
        """Return the breaks after which the market opens again on that trade date."""
        return [(start, end) for start, end in self._usual_breaks(day) if end < self.closes_at(day)]

    def _usual_breaks(self, day: date) -> list[tuple[datetime, datetime]]:
        hours = self.hours_on(day)
        return [(self._during(day, hours, start), self._during(day, hours, end)) for start, end in hours.breaks]

    def _during(self, day: date, hours: Hours, clock: time) -> datetime:
        return hours.on(day, clock).replace(tzinfo=self.zone)
