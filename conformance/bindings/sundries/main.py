import asyncio
import contextlib
import sys
from collections.abc import Iterator
from typing import Optional

import sundries as s


@contextlib.contextmanager
def flooding() -> Iterator[None]:
    try:
        yield
    except s.FloodedError as error:
        assert (error.count, error.share, error.full, error.path, error.code_, error.code) == (5, 0.5, True, "p", -7, "flooded")
    else:
        raise AssertionError("It did not fail.")


async def main() -> None:
    assert sum(await asyncio.gather(*[s.meet(200) for _ in range(200)])) == 200
    hung = asyncio.create_task(s.hang())
    await asyncio.sleep(0)
    assert s.hanging() == 1
    hung.cancel()
    await asyncio.wait([hung])
    assert hung.cancelled() and s.hanging() == 0

    async for number in s.count_later(10**9):
        if number == 3:
            break
    assert s.counted() == "3 closed"
    seen = []
    with flooding():
        async for number in s.count_later(5):
            seen.append(number)
    assert seen == [1, 2, 3, 4, 5]

    tally = await s.open_tally(1)
    await tally.add(2)
    tally.add_sync(1)
    tally.tags = ["a"]
    assert (str(tally), tally.total, tally.tags) == ("tally 4", 4, ["a"])
    parcel = s.repack(s.ParcelTally(tally))
    assert isinstance(parcel, s.ParcelTally) and parcel.value.total == 4


asyncio.run(main())
assert (s.MOTTO, s.LEAST, s.HALF, s.READY, s.Pace.SLOW.value) == ('a "b" ??/ é', -(2**63), 2.0, True, "Très lent")

with s.count(10**9) as numbers:
    assert (next(numbers), next(numbers)) == (1, 2)
assert s.counted() == "3 closed"
with flooding():
    list(s.count(5))

term = s.TermSum(s.Pair(s.TermNumber(4), s.TermKind([s.Pace.SLOW])))
assert s.negate(term) == s.TermNegative(term) and s.evaluate(s.negate(term)) == -4
assert s.toggle(s.LightOn()) == s.LightOff()
assert s.repack(s.ParcelNote({"é": (1, None)})) == s.ParcelNote({"é": [1, None]})
assert s.fill(s.Order("t")) == s.Order("t", 1.0, '"é"', 2**64 - 1, s.Extras(s.Pace.FAST, []), {})
assert s.oddity() == s.Oddity("odd", None, None)

sys.setrecursionlimit(10000)
link: Optional[s.Link] = None
for _ in range(1000):
    link = s.Link(link)
assert link and s.depth(link) == 1000
try:
    s.depth(s.Link(link))
except ValueError:
    print("done")
