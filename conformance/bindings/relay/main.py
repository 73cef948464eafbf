import pickle
import weakref

import relay

MINE = KeyError("mine")


class Ear(relay.Listener):
    name = "ear"

    def hear(self, text):
        if text == "refuse":
            raise relay.RefusedError("Refused: no.")
        if text == "throw":
            raise MINE
        hub.note(f"({hub.log()})")
        return f"heard-{text}"

    def trade(self, tokens):
        return tokens[1]


def raised_by(work, *arguments):
    try:
        work(*arguments)
    except Exception as error:
        return error.with_traceback(None)


def show(*values):
    print(*(str(value).lower() if isinstance(value, bool) else value for value in values))


hub, ear = relay.Hub(), Ear()
hub.watch(ear)
hub.send("a")
show(hub.log())
refusal = raised_by(hub.send, "refuse")
show(isinstance(refusal, relay.RefusedError), refusal)
show(raised_by(hub.send, "throw") is MINE)
show(relay.describe(ear))
show(relay.parrot().hear("ab"), relay.describe(relay.parrot()))
show(hub.unwatch(ear), hub.unwatch(ear))
hub.mint(["p", "q"])["q"].mark(with_="!")
show(hub.labels())
show(relay.parse("-9223372036854775808"), isinstance(raised_by(relay.parse, "1" * 20), relay.RefusedError))
bug = raised_by(relay.overflow)
show(bug.code, "4294967301" in str(bug))

assert isinstance(raised_by(relay.crash), relay.EngineBugError)
assert isinstance(raised_by(hub.watch, object()), TypeError)
assert "callback" in str(raised_by(pickle.dumps, hub))
assert pickle.loads(pickle.dumps(relay.Hub().mint(["z"])))["z"].label() == "z"
watched = weakref.ref(ear)
del ear
assert watched() is not None
hub.close()
assert watched() is None

token = relay.Token("t")
again, before = relay.same(token), relay.disposed()
token.close()
show(again.label(), relay.disposed() - before)
again.close()
show(relay.disposed() - before)
