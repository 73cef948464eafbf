using Turnstile;

using var counter = new Counter();
counter.Add(1);
try
{
    using var brief = Deadline.After(TimeSpan.FromMilliseconds(200));
    using var ample = Deadline.After(TimeSpan.MaxValue);
    // It follows the work to another thread.
    await Task.Run(() => counter.AddAndHold(100, "gate"));
}
catch (DeadlineExceededException)
{
    Console.WriteLine("a change is late");
}
try
{
    using var brief = Deadline.After(TimeSpan.FromMilliseconds(200));
    await counter.NeverAsync();
}
catch (DeadlineExceededException)
{
    Console.WriteLine("an async call is late");
}
using (Deadline.After(Timeout.InfiniteTimeSpan)) Console.WriteLine(counter.Count());
