# Written by `make docs` from the bundled questions. Edit those, not this file.
# fmt: off
# ruff: noqa

import datetime as _dt
from collections.abc import Iterable
from decimal import Decimal
from typing import Generic, Literal, NotRequired, TypedDict, TypeVar

from rulebook.query.answers.answer import Answer
from rulebook.query.book import Book

_V = TypeVar("_V")

class _Answer(Answer, Generic[_V]):
    value: _V  # type: ignore[assignment]

class _Tick(TypedDict):
    size: Decimal
    value: NotRequired[Decimal | None]

class _SpreadTick(TypedDict):
    size: Decimal
    value: Decimal

class _ValidPrice(TypedDict):
    valid: bool
    reason: str

class _ValidTrade(TypedDict):
    valid: NotRequired[bool | None]
    reasons: list[str]

class _RoundPrice(TypedDict):
    below: NotRequired[Decimal | None]
    above: Decimal

class _LegsLegs(TypedDict):
    contract: str
    ratio: int

class _Legs(TypedDict):
    legs: list[_LegsLegs]

class _PriceValue(TypedDict):
    amount: Decimal

class _Expiry(TypedDict):
    date: _dt.date
    time: _dt.datetime
    scheduled_date: _dt.date

class _Underlying(TypedDict):
    contract: str

class _Strikes(TypedDict):
    atm: Decimal
    strikes: list[Decimal]
    added: list[Decimal]

class _ValidStrike(TypedDict):
    valid: bool
    possible: NotRequired[bool | None]
    reason: str

class _ExercisePositions(TypedDict):
    holder: Literal['buyer', 'seller']
    side: Literal['long', 'short']
    contract: str
    price: Decimal

class _Exercise(TypedDict):
    in_the_money: NotRequired[bool | None]
    exercised: bool
    reason: str
    deadline: NotRequired[_dt.datetime | None]
    positions: list[_ExercisePositions]

class _AssignmentAssignments(TypedDict):
    member: str
    quantity: int

class _Assignment(TypedDict):
    assignments: list[_AssignmentAssignments]
    notice_date: NotRequired[_dt.date | None]
    notice_minutes: NotRequired[int | None]

class _Listed(TypedDict):
    contracts: list[str]

class _ReferencePeriod(TypedDict):
    start: _dt.date
    end: _dt.date
    days: int

class _Settlement(TypedDict):
    price: Decimal
    rate: NotRequired[Decimal | None]
    unrounded_rate: NotRequired[Decimal | None]
    a: NotRequired[Decimal | None]
    b: NotRequired[Decimal | None]
    c: NotRequired[Decimal | None]

class _ProjectedSettlement(TypedDict):
    price: Decimal
    rate: Decimal

class _Conversion(TypedDict):
    converted: bool
    reason: str
    date: NotRequired[_dt.date | None]
    contract: NotRequired[str | None]
    quantity: NotRequired[int | None]
    price: NotRequired[Decimal | None]
    strike: NotRequired[Decimal | None]
    cash: NotRequired[Decimal | None]

class _Quote(TypedDict):
    price: Decimal
    rate: NotRequired[Decimal | None]
    quote: NotRequired[str | None]

class _Constituents(TypedDict):
    contracts: list[str]
    notional: Decimal

class _DailySettlement(TypedDict):
    price: Decimal
    a: NotRequired[Decimal | None]
    b: NotRequired[Decimal | None]
    c: NotRequired[Decimal | None]

class _SettlementHistoryDays(TypedDict):
    date: _dt.date
    price: Decimal
    a: Decimal
    b: Decimal
    c: Decimal

class _SettlementHistory(TypedDict):
    days: list[_SettlementHistoryDays]

class _DeliveryLegs(TypedDict):
    contract: str
    price: Decimal

class _Delivery(TypedDict):
    date: _dt.date
    legs: NotRequired[list[_DeliveryLegs] | None]
    mark: NotRequired[Decimal | None]
    amount: NotRequired[Decimal | None]
    amount_per_lot: NotRequired[Decimal | None]
    payer: NotRequired[Literal['long', 'short'] | None]
    acceptance_date: NotRequired[_dt.date | None]
    payment_date: NotRequired[_dt.date | None]
    payment_deadline: NotRequired[_dt.datetime | None]

class _DeliverySchedule(TypedDict):
    reporting_days: list[_dt.date]
    close_begins: _dt.datetime
    acceptance_date: _dt.date
    dispute_deadline: _dt.datetime
    date: _dt.date

class _MayDeliver(TypedDict):
    allowed: bool
    reason: str

class _SwapPeriods(TypedDict):
    start: _dt.date
    end: _dt.date
    days: int
    payment_date: _dt.date
    fixed_amount: NotRequired[Decimal | None]

class _Swap(TypedDict):
    effective_date: _dt.date
    alignment_date: _dt.date
    maturity_date: _dt.date
    years: int
    remaining_days: NotRequired[int | None]
    notional: Decimal
    fixed_payer: Literal['long', 'short']
    periods: list[_SwapPeriods]

class _ValidCoupon(TypedDict):
    valid: bool
    reason: str

class _CashFlowsPeriods(TypedDict):
    start: _dt.date
    end: _dt.date
    payment_date: _dt.date
    floating_rate: Decimal
    fixed: Decimal
    floating: Decimal
    net: Decimal

class _CashFlows(TypedDict):
    periods: list[_CashFlowsPeriods]

class _Block(TypedDict):
    session: NotRequired[Literal['RTH', 'ETH', 'ATH'] | None]
    minimum: NotRequired[int | None]
    report_minutes: NotRequired[int | None]
    large_enough: NotRequired[bool | None]

class _PositionLevels(TypedDict):
    reportable: NotRequired[int | None]
    accountability: NotRequired[int | None]
    has_limit: NotRequired[bool | None]
    is_reportable: NotRequired[bool | None]
    is_accountable: NotRequired[bool | None]

class _ReviewRange(TypedDict):
    range: NotRequired[Decimal | None]
    ticks: NotRequired[int | None]
    globex_format: NotRequired[Decimal | None]
    low: NotRequired[Decimal | None]
    high: NotRequired[Decimal | None]
    reasonability: NotRequired[Decimal | None]

class _PriceLimit(TypedDict):
    limit: NotRequired[Decimal | None]
    reason: str
    associated_with: NotRequired[str | None]
    low: NotRequired[Decimal | None]
    high: NotRequired[Decimal | None]

class _HoursSessions(TypedDict):
    venue: Literal['open_outcry', 'globex', 'globex_pre_open', 'clearport', 'screen']
    days: str
    opens: _dt.time
    closes: _dt.time

class _Hours(TypedDict):
    sessions: NotRequired[list[_HoursSessions] | None]
    algorithm: NotRequired[str | None]
    algorithm_name: NotRequired[str | None]
    top_order_share: NotRequired[Decimal | None]
    top_order_minimum: NotRequired[int | None]
    top_order_maximum: NotRequired[int | None]

class _Fee(TypedDict):
    amount: NotRequired[Decimal | None]
    clearing: NotRequired[Decimal | None]
    globex: NotRequired[Decimal | None]

class _TierFee(TypedDict):
    equivalents: int
    base_fee: NotRequired[Decimal | None]
    discounted_fee: NotRequired[Decimal | None]
    amount: NotRequired[Decimal | None]

class _ProcessingFeesFees(TypedDict):
    name: str
    amount: Decimal

class _ProcessingFees(TypedDict):
    fees: list[_ProcessingFeesFees]

class _Fixing(TypedDict):
    rate: Decimal
    volume: NotRequired[Decimal | None]
    dropped_volume: NotRequired[Decimal | None]
    averaged: NotRequired[list[Decimal] | None]
    to_confirm: NotRequired[list[int] | None]

class _Deliverable(TypedDict):
    deliverable: bool
    reason: str

class _ConversionFactor(TypedDict):
    factor: Decimal

class _Invoice(TypedDict):
    principal: Decimal
    accrued: Decimal
    amount: Decimal

class _DeliveryDates(TypedDict):
    first_intention: _dt.date
    first_delivery: _dt.date
    last_intention: _dt.date
    last_delivery: _dt.date
    first_notice: NotRequired[_dt.date | None]

class TypedBook:
    def __init__(self, book: Book) -> None: ...
    def tick(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        premium: Decimal | float | str | None = None,
        purpose: Literal['trade', 'intermonth', 'settlement', 'volatility'] | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Tick]:
        'The smallest step in which the price moves.'
    def spread_tick(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        legs: Iterable[str] | str | None = None,
        premium: Decimal | float | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_SpreadTick]:
        'The smallest price step of an option spread or combination.'
    def valid_price(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        dollars: Decimal | float | str | None = None,
        venue: Literal['globex', 'open_outcry', 'clearport', 'block', 'efrp', 'screen'] | str | None = None,
        purpose: Literal['trade', 'intermonth', 'settlement', 'volatility'] | str | None = None,
        legs: Iterable[str] | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
        rounded: bool | str | None = None,
    ) -> _Answer[_ValidPrice]:
        'Whether a trade may be made at a price.'
    def valid_trade(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        dollars: Decimal | float | str | None = None,
        quantity: int | str | None = None,
        venue: Literal['globex', 'open_outcry', 'clearport', 'block', 'efrp', 'screen'] | str | None = None,
        time: _dt.datetime | str | None = None,
        distant: int | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
        rounded: bool | str | None = None,
    ) -> _Answer[_ValidTrade]:
        "Whether a trade may be made, given the market's hours, the contract's life, the price and the size."
    def round_price(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        dollars: Decimal | float | str | None = None,
        venue: Literal['globex', 'open_outcry', 'clearport', 'block', 'efrp', 'screen'] | str | None = None,
        purpose: Literal['trade', 'intermonth', 'settlement', 'volatility'] | str | None = None,
        legs: Iterable[str] | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_RoundPrice]:
        'The nearest valid prices on each side of a price.'
    def legs(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_Legs]:
        'The contracts that make up a spread.'
    def price_value(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
    ) -> _Answer[_PriceValue]:
        'What a price is worth in money.'
    def expiry(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Expiry]:
        'When trading ends.'
    def underlying(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        underlying: str | None = None,
    ) -> _Answer[_Underlying]:
        'The future that an option exercises into.'
    def strikes(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        settle: Decimal | float | str | None = None,
        listed: Iterable[Decimal | float | str] | str | None = None,
        added_elsewhere: Iterable[Decimal | float | str] | str | None = None,
        fine_strikes: bool | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Strikes]:
        'The strikes that must be listed.'
    def valid_strike(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        strike: Decimal | float | str | None = None,
        fine_strikes: bool | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_ValidStrike]:
        'Whether a strike may be listed on demand.'
    def exercise(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        settle: Decimal | float | str | None = None,
        instruction: Literal['none', 'exercise', 'abandon'] | str | None = None,
        underlying: str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Exercise]:
        'Whether an option is exercised on the trade date, or at expiry if that has passed, and what follows.'
    def assignment(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        shorts: object | None = None,
        quantity: int | str | None = None,
        seed: int | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Assignment]:
        'Which short clearing members are assigned exercise notices, by a seeded random draw.'
    def listed(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        months: int | str | None = None,
        quarters: int | str | None = None,
        serials: int | str | None = None,
        weeks: int | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Listed]:
        'The contracts of a product that are open for trading.'
    def reference_period(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_ReferencePeriod]:
        'The days whose rates set the final settlement price.'
    def settlement(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        fixings: object | None = None,
        unpublished: Iterable[_dt.date | str] | str | None = None,
        rate: Decimal | float | str | None = None,
        prices: object | None = None,
        coupon: Decimal | float | str | None = None,
        paa: Decimal | float | str | None = None,
        npvs: object | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Settlement]:
        'The final settlement price of a future.'
    def projected_settlement(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        fixings: object | None = None,
        assume: object | None = None,
        unpublished: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_ProjectedSettlement]:
        'Where a future will settle, on the fixings so far and assumed rates for the rest of its period.'
    def conversion(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        settle: Decimal | float | str | None = None,
        quantity: int | str | None = None,
        differential: Decimal | float | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_Conversion]:
        'What the LIBOR fallback turns a Eurodollar position into.'
    def quote(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        rate: Decimal | float | str | None = None,
    ) -> _Answer[_Quote]:
        'A price in the forms in which it is quoted.'
    def constituents(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_Constituents]:
        'The futures that make up a bundle.'
    def daily_settlement(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        prices: object | None = None,
        coupon: Decimal | float | str | None = None,
        fixings: object | None = None,
        unpublished: Iterable[_dt.date | str] | str | None = None,
        npv: Decimal | float | str | None = None,
        curve: object | None = None,
        paa: Decimal | float | str | None = None,
        npvs: object | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_DailySettlement]:
        'The settlement price of a future on the trade date.'
    def settlement_history(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        coupon: Decimal | float | str | None = None,
        fixings: object | None = None,
        unpublished: Iterable[_dt.date | str] | str | None = None,
        npvs: object | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_SettlementHistory]:
        "A swap future's daily settlement price, with its parts, on each date of a history."
    def delivery(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        prices: object | None = None,
        price: Decimal | float | str | None = None,
        quantity: int | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_Delivery]:
        'What is delivered and paid when a future expires.'
    def delivery_schedule(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_DeliverySchedule]:
        'The dates and deadlines that lead up to the delivery of a swap.'
    def may_deliver(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        eligible_participant: bool | str | None = None,
        registration: Literal['clearing_member', 'participant', 'none'] | str | None = None,
    ) -> _Answer[_MayDeliver]:
        'Whether an account may make or take delivery of a swap.'
    def swap(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        coupon: Decimal | float | str | None = None,
    ) -> _Answer[_Swap]:
        'The swap that a swap future stands for or delivers.'
    def valid_coupon(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        coupon: Decimal | float | str | None = None,
    ) -> _Answer[_ValidCoupon]:
        "Whether the Exchange may set a swap future's fixed rate at a level."
    def cash_flows(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        coupon: Decimal | float | str | None = None,
        fixings: object | None = None,
        unpublished: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_CashFlows]:
        'The floating rate and the payments of each accrual period that has ended by the trade date.'
    def block(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        time: _dt.datetime | str | None = None,
        quantity: int | str | None = None,
        distant: int | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_Block]:
        'The smallest block trade at a time, and how soon it must be reported.'
    def position_levels(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        position: int | str | None = None,
    ) -> _Answer[_PositionLevels]:
        'The positions at which reporting and accountability begin.'
    def review_range(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        premium: Decimal | float | str | None = None,
        delta: Decimal | float | str | None = None,
        underlying_range: Decimal | float | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
        fallback_date: _dt.date | str | None = None,
        last_libor_date: _dt.date | str | None = None,
    ) -> _Answer[_ReviewRange]:
        'How far from fair value a Globex trade stands without review.'
    def price_limit(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
    ) -> _Answer[_PriceLimit]:
        'The special price fluctuation limit.'
    def hours(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_Hours]:
        'When and how a product trades.'
    def fee(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        membership: Literal['non_member', 'individual', 'clearing', '106.D', '106.F', '106.H', '106.I', '106.J', '106.N', '106.R', '106.R_volume', '106.S', 'aip', 'bip', 'cbip', 'cboe', 'cta', 'embip', 'fmip', 'iip', 'ivip', 'labip', 'lacip', 'outside_division', 'delegate', 'equity_member', 'equity_fund', 'trading_member'] | str | None = None,
        venue: Literal['globex', 'open_outcry', 'clearport', 'block', 'efrp', 'screen'] | str | None = None,
        transaction: Literal['trade', 'spread', 'bundle', 'delivery', 'exercise'] | str | None = None,
        executor: Literal['member', 'non_member'] | str | None = None,
        time: _dt.datetime | str | None = None,
        closed: Iterable[_dt.date | str] | str | None = None,
    ) -> _Answer[_Fee]:
        "The Exchange's fee for one side of one contract, or of one spread."
    def tier_fee(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        quantity: int | str | None = None,
        volume: int | str | None = None,
    ) -> _Answer[_TierFee]:
        "A day's clearing fees under the Eurodollar volume tiers."
    def processing_fees(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_ProcessingFees]:
        'The fees for brokerage, transfers and other processing.'
    def fixing(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        trades: object | None = None,
        submissions: Iterable[Decimal | float | str] | str | None = None,
        previous_submissions: Iterable[Decimal | float | str] | str | None = None,
    ) -> _Answer[_Fixing]:
        'A benchmark rate, from the data that it is made of.'
    def deliverable(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        maturity: _dt.date | str | None = None,
        issued: _dt.date | str | None = None,
        inflation_indexed: bool | str | None = None,
        floating_rate: bool | str | None = None,
    ) -> _Answer[_Deliverable]:
        'Whether a note or bond may be delivered on a future.'
    def conversion_factor(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        coupon: Decimal | float | str | None = None,
        maturity: _dt.date | str | None = None,
    ) -> _Answer[_ConversionFactor]:
        "The factor by which a future's price is multiplied when a note or bond is delivered."
    def invoice(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
        *,
        price: Decimal | float | str | None = None,
        coupon: Decimal | float | str | None = None,
        maturity: _dt.date | str | None = None,
        delivery_date: _dt.date | str | None = None,
    ) -> _Answer[_Invoice]:
        'What the long pays for the notes or bonds delivered on one contract.'
    def delivery_dates(
        self,
        contract: str,
        as_of: _dt.date | str | None = None,
    ) -> _Answer[_DeliveryDates]:
        'The first and last days for notices and deliveries of notes or bonds.'
