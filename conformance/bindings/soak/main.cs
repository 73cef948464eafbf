using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Spellwright;

var speller = Open();
var linter = new Linter(speller);
await (args[0] switch
{
    "threads" => Threads(),
    "closing" => Closing(),
    "killed" => Killed(),
    "leak" => Leak(),
    "signals" => Signals(),
    "endless" => Endless(),
    _ => Ending(),
});
Console.WriteLine("done");

static Speller Open() => Speller.Open(new() { Lang = "en" });

static void Demand(bool truth, object? about = null)
{
    if (!truth) throw new InvalidOperationException($"A demand is not met. {about}");
}

static string Coined(int number) => $"zq{string.Concat($"{number}".Select(digit => (char)(digit - '0' + 'a')))}";

static string ProcFile(object process, string name)
{
    try
    {
        return File.ReadAllText($"/proc/{process}/{name}");
    }
    catch (Exception gone) when (gone is IOException or UnauthorizedAccessException)
    {
        return "";
    }
}

static string Status(object process, string key) => Regex.Match(ProcFile(process, "status"), $@"\n{key}:\s*(\w+)").Groups[1].Value;

static List<int> Hosts() => [.. Process.GetProcesses().Select(each => each.Id)
    .Where(id => ProcFile(id, "cmdline").Contains("host.cjs") && ProcFile(id, "environ").Contains(Environment.GetEnvironmentVariable("PATH")!))];

static Task InThreads(int count, Action<int> work) =>
    Task.WhenAll(Enumerable.Range(0, count).Select(index => Task.Factory.StartNew(() => work(index), TaskCreationOptions.LongRunning)));

Task Threads() => InThreads(16, index =>
{
    using var own = Open();
    own.AddToSession(Coined(index));
    for (var round = 0; round < 20; round++)
    {
        Demand(own.Suggest("wrld")[0] == "world" && own.Check(Coined(index)) && !own.Check(Coined(index + 1)));
        var word = Coined(1000 + (100 * index) + round);
        // Enough of these to fetch the table of right words, which the change must then drop.
        for (var time = 0; time < 600; time++) Demand(speller.Check("word") && !speller.Check(word));
        speller.AddToSession(word);
        Demand(speller.Check(word));
    }
});

static async Task Closing()
{
    var text = string.Concat(Enumerable.Repeat("😀 One wrod. ", 100_000));
    for (var finished = 0; finished < 3;)
    {
        var own = Open();
        var lent = own.Config();
        var call = Task.Run(() => own.CheckText(text));
        await Task.Delay(50);
        var wasUnderWay = !call.IsCompleted;
        own.Dispose();
        await Task.WhenAny(call);
        if (call.IsFaulted) Demand(call.Exception.InnerException is ObjectDisposedException, call.Exception);
        else Demand(call.Result.Count == 100_000 && text[call.Result[^1].Offset..] == "wrod. ");
        if (!call.IsFaulted && wasUnderWay) finished++;
        var use = Task.Run(() => lent.Retrieve("lang"));
        Demand((await Task.WhenAny(use)).Exception?.InnerException is ObjectDisposedException);
    }
}

async Task Killed()
{
    speller.AddToSession("frobnicate");
    for (var round = 0; round < 5; round++)
    {
        var call = linter.CorrectLaterAsync([string.Concat(Enumerable.Repeat("We recieve it. ", 20_000))]);
        var hosts = Hosts();
        Demand(hosts.Count > 0);
        foreach (var host in hosts) Process.GetProcessById(host).Kill();
        Demand((await Task.WhenAny(call)).Exception?.InnerException is null or EngineUnavailableException, call.Exception);
        await InThreads(4, _ => Demand(speller.Suggest("frobnicat").Contains("frobnicate") && linter.Correct("We recieve it.").Text == "We receive it."));
    }
}

// In kB.
async Task<(long Own, long Hosts)> MemoryAfter(int calls, Review review)
{
    for (var call = 0; call < calls; call += 100)
    {
        for (var time = 0; time < 45; time++) Demand(speller.Check("word") != speller.Check($"é{Coined(time)}"));
        using (var closed = new StringList()) closed.Add("é");
        new StringMap().Replace("left to", "the collector");
        Demand(speller.Complete("wor", 3).Count == 3 && review.Findings(new Idle()).Count == 1);
        try
        {
            speller.Config().Retrieve("langg");
        }
        catch (UnknownKeyException)
        {
            if (call % 1000 == 0) await linter.CorrectLaterAsync(["Fine."]);
        }
    }
    GC.Collect();
    GC.WaitForPendingFinalizers();
    return (long.Parse(Status("self", "RssAnon")), Hosts().Max(host => long.Parse(Status(host, "RssAnon"))));
}

async Task Leak()
{
    var cursor = new DocumentCursor(speller);
    cursor.SetText("One wrod.");
    var review = new Review(linter, cursor);
    var (before, after) = (await MemoryAfter(300_000, review), await MemoryAfter(1_000_000, review));
    // A heap swells until its collector runs, and only a leak never comes down again.
    for (var round = 0; after.Own - before.Own > 8_000 || after.Hosts - before.Hosts > 8_000; round++)
    {
        Demand(round < 20, (before, after));
        after = await MemoryAfter(200_000, review);
    }
}

// .NET finds a null by the fault that it causes, which would end a thread that blocks it.
static void Fault(string? nothing = null)
{
    try
    {
        Demand(nothing!.Length < 0);
    }
    catch (NullReferenceException)
    {
        // A collection stops each running thread with a signal.
        GC.Collect();
    }
}

async Task Signals()
{
    var blocked = Status("thread-self", "SigBlk");
    using var over = new CancellationTokenSource();
    using var listening = PosixSignalRegistration.Create(PosixSignal.SIGWINCH, _ => { });
    var noise = InThreads(1, _ =>
    {
        do
        {
            Fault();
            using var child = Process.Start("sh", ["-c", "kill -s WINCH $PPID; exit 7"]);
            child.WaitForExit();
            Demand(child.ExitCode == 7);
        }
        while (!over.IsCancellationRequested);
    });
    for (var round = 0; round < 200; round++)
    {
        Demand(speller.Suggest("wrld")[0] == "world");
        Demand((await linter.CorrectLaterAsync(["We recieve it."]))[0].Text == "We receive it.");
        Demand(Status("thread-self", "SigBlk") == blocked, Status("thread-self", "SigBlk"));
        Fault();
    }
    over.Cancel();
    await noise;
}

Task Endless()
{
    AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine(speller.Suggest("wrld")[0]);
    for (Console.WriteLine("ready"); ; _ = linter.CorrectLaterAsync(["Fine."])) speller.CheckText(string.Concat(Enumerable.Repeat("One wrod. ", 1000)));
}

static async Task Ending()
{
    var own = Hosts();
    using var child = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, [Environment.GetCommandLineArgs()[0], "endless"]) { RedirectStandardOutput = true })!;
    Demand(child.StandardOutput.ReadLine() == "ready" && Hosts().Except(own).Any());
    await Process.Start("sh", ["-c", $"kill {child.Id}"]).WaitForExitAsync();
    Demand(child.StandardOutput.ReadToEnd() == "world\n");
    await child.WaitForExitAsync();
    Demand(child.ExitCode == 143, child.ExitCode);
    while (Hosts().Except(own).Any()) await Task.Delay(20);
}

class Idle : IProjectTerms
{
    public uint FilesWith(string term) => 0;

    public bool IsName(string term) => false;
}
