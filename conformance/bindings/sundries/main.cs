using System.Text.Json.Nodes;
using Sundries;
using static Sundries.SundriesLibrary;

Same((Motto, Least, SundriesLibrary.Half / 4, Ready, Pace.Slow.ToText()), ("a \"b\" ??/ é", long.MinValue, 0.5, true, "Très lent"));
Same((await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => MeetAsync(200)))).Sum(), 200);
// What follows an await may wait for another call.
Same(await MeetAsync(1) + MeetAsync(1).Result, 2);

using var cancellation = new CancellationTokenSource();
var hung = HangAsync(cancellation.Token);
Same(Hanging(), 1);
cancellation.Cancel();
Thrown<OperationCanceledException>(hung.GetAwaiter().GetResult);
Same((hung.IsCanceled, Hanging(), HangAsync(cancellation.Token).IsCanceled, Hanging()), (true, 0, true, 0));

var tally = await OpenTallyAsync(1);
await tally.AddAsync(2);
tally.Tags = ["a"];
Same(($"{((Parcel.Tally)Repack(new Parcel.Tally(tally))).Value}", tally.Total, tally.Tags.Single()), ("tally 3", 3, "a"));

var numbers = Count(1_000_000_000);
Same((numbers.Take(2).Sum(), Counted(), numbers.First(), Counted()), (3, "3 closed", 1, "1 closed"));
var sum = 0;
try
{
    await foreach (var number in CountLaterAsync(5)) sum += number;
    Same(sum, -1);
}
catch (FloodedException flood)
{
    Same((sum, flood.Count, flood.Share, flood.Full, flood.Path, flood.Code_, flood.Code), (15, 5, 0.5, true, "p", -7, "flooded"));
}
var cancelled = CountLaterAsync(5).GetAsyncEnumerator(cancellation.Token);
Thrown<OperationCanceledException>(() => cancelled.MoveNextAsync().AsTask().GetAwaiter().GetResult());

Term term = new Term.Sum(new() { Left = new Term.Number(4), Right = new Term.Nothing() });
Same((Negate(term), Evaluate(Negate(term))), (new Term.Negative(term), -4));
Same(Toggle(new Light.On()), new Light.Off());
Thrown<ArgumentNullException>(() => Negate(null!));
Same(((Parcel.Note)Repack(new Parcel.Note(new JsonObject { ["é"] = new JsonArray(1, null) }))).Value?["é"]?.ToJsonString(), "[1,null]");
Thrown<ArgumentException>(() => Repack(new Parcel.Note(double.NaN)));
var order = Fill(new() { Title = "t", Ratio = 0 });
Same((order.Ratio, order.Label, order.Big, order.Extras.Pace, order.Marks.Count), (0, "\"é\"", ulong.MaxValue, Pace.Fast, 0));
Same(SundriesLibrary.Oddity(), new() { Title = "odd" });

var link = new Link();
for (var count = 1; count < 1000; count++) link = new() { Next = link };
Same(Depth(link), 1000);
Thrown<ArgumentException>(() => Depth(new() { Next = link }));
Console.WriteLine("done");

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
