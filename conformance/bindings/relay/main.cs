using System.Runtime.CompilerServices;
using Relay;
using static Relay.RelayLibrary;

var hub = new Hub();
var ear = new Ear(hub);
hub.Watch(ear);
hub.Send("a");
Print(hub.Log());
var refusal = Thrown<RefusedException>(() => hub.Send("refuse"));
Print(refusal.Why == "no", refusal.Message);
var mine = Thrown<ArithmeticException>(() => hub.Send("throw"));
Print(mine == Ear.Mine && mine.StackTrace!.Contains("Ear.Hear"));
Thrown<ArgumentNullException>(() => hub.Send("null"));

// These are made before any other, so that the collector's work on the others is not counted.
var token = new Token("t");
var (again, before) = (RelayLibrary.Same(token), Disposed());
token.Dispose();
var closing = $"{again.Label()} {Disposed() - before}\n";
again.Dispose();
again.Dispose();
closing += Disposed() - before;

Print(Describe(ear));
var parrot = Parrot();
Print(parrot.Hear("ab"), Describe(parrot));
// An equal record is another object.
Same(hub.Unwatch(new Ear(hub)), false);
Print(hub.Unwatch(ear), hub.Unwatch(ear));
hub.Mint(["p", "q"])["q"].Mark("!");
Print(hub.Labels());
Print(Parse("-9223372036854775808"), Thrown<RefusedException>(() => Parse(new('1', 20))) is TooLongException);
Thrown<EngineBugException>(Crash);
var bug = Thrown<RelayException>(() => Overflow());
Print(bug.Code, bug.Message.Contains("4294967301"));
Print(closing);
Thrown<ObjectDisposedException>(() => again.Label());
Thrown<ArgumentNullException>(() => hub.Watch(null!));
Same(new Token("\ud83d é").Label(), "\ufffd é");

// The collector frees what was not disposed of, and the library lets go of a callback with the object that had it.
var freed = Disposed();
Parallel.For(0, 100, _ => new Token("lost").Label());
CollectUntil(() => Disposed() >= freed + 100);
var kept = ClosedInCallback();
CollectUntil(() => !kept.IsAlive);

// An object may be disposed of while other threads use it.
Parallel.For(0, 4, _ => Thrown<ObjectDisposedException>(() =>
{
    for (var round = 0; ; round++)
    {
        hub.Note(hub.Log()[..0]);
        if (round == 200) hub.Dispose();
    }
}));

static void Print(params object[] parts) => Console.WriteLine(string.Join(' ', parts.Select(part => part is bool ? $"{part}".ToLowerInvariant() : part)));

[MethodImpl(MethodImplOptions.NoInlining)]
static WeakReference ClosedInCallback()
{
    var closed = new Hub();
    var ear = new Ear(closed);
    closed.Watch(ear);
    closed.Send("close");
    Thrown<ObjectDisposedException>(() => closed.Log());
    return new(ear);
}

static void CollectUntil(Func<bool> isDone)
{
    for (; !isDone(); Thread.Sleep(10)) GC.Collect();
}

static void Same<T>(T got, T wanted)
{
    if (!Equals(got, wanted)) throw new InvalidOperationException($"{got} is not {wanted}.");
}

static T Thrown<T>(Action work)
    where T : Exception
{
    try
    {
        work();
    }
    catch (T error)
    {
        return error;
    }
    throw new InvalidOperationException("It did not fail.");
}

record Ear(Hub Hub) : IListener
{
    public static readonly ArithmeticException Mine = new("mine");

    public string Name => "ear";

    public Token? Trade(IReadOnlyList<Token> tokens) => tokens[1];

    public string Hear(string text)
    {
        switch (text)
        {
            case "refuse": throw new RefusedException("Refused: no.", new Dictionary<string, string> { ["why"] = "no" });
            case "throw": throw Mine;
            case "null": return null!;
            case "close": Hub.Dispose(); break;
            default: Hub.Note($"({Hub.Log()})"); break;
        }
        return $"heard-{text}";
    }
}
