from spellwright import Grade, OtherError, Speller, Stats, StatsOptions, parse_size


class Printer:
    saw = staticmethod(print)


def failure(work, argument):
    try:
        work(argument)
    except OtherError as error:
        return error


stats = Stats(Speller(lang="en", stats_window=3), StatsOptions(top=1, label="notes"))
stats.watch(Printer())
stats.feed(b"a wrod a")
report = stats.report()
print(report.title, +(report.worst is None), report.counts["a"], report.scores[0], +(report.grade is Grade.BAD), report.total, len(report.digest))
print(len(stats.dump()), stats.lengths()[1], stats.top()[0], +stats.maybe(1), +(stats.maybe(None) is None))
print(stats.spellers()[1].suggest("wrld")[0], stats.find().suggest("wrld")[0])
print(parse_size("12"), failure(parse_size, ""), failure(stats.feed, b""))
