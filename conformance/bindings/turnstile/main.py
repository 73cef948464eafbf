import asyncio

import turnstile

counter = turnstile.Counter()
counter.add(1)
try:
    with turnstile.deadline(0.2), turnstile.deadline(3600):
        counter.add_and_hold(100, "gate")
except turnstile.DeadlineExceededError:
    print("a change is late")


async def hurried() -> None:
    try:
        with turnstile.deadline(0.2):
            await counter.never()
    except turnstile.DeadlineExceededError:
        print("an async call is late")


async def overdue() -> None:
    """Other tasks share its thread, but not its deadline."""
    with turnstile.deadline(0):
        await asyncio.sleep(0.5)


async def main() -> None:
    other = asyncio.create_task(overdue())
    await asyncio.sleep(0)
    counter.count()
    await asyncio.gather(hurried(), other)


asyncio.run(main())
with turnstile.deadline(3600):
    print(counter.count())
