import json
import pathlib
import timeit

import kit

text = pathlib.Path("value.json").read_text(encoding="utf-8")
kit.hold(text)
jobs = [(kit.held, 1), (lambda: json.loads(text), 1), (kit.ping_sync, 100)]
print(*[min(timeit.repeat(job, number=count, repeat=20)) / count for job, count in jobs])
