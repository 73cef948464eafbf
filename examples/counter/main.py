import tally


class Printer:
    def moved(self, reading: tally.Reading) -> None:
        print(reading.count)


with tally.Counter(3) as counter:
    counter.watch(Printer())
    counter.step(size=3)
    try:
        counter.step()
    except tally.OverflowError as error:
        print(error)
    print("full" if counter.read().full else "not full")
print(tally.join(["one", "two"]))
