// Automatically generated file. Change the spec and regenerate.

using System;
using System.Diagnostics;
using System.Threading;

namespace Spellwright;

/// <summary>
/// Limits the time of the calls that are made until it is disposed of, also after an <c>await</c>. A late call fails, and
/// leaves its objects as they were. Of nested deadlines, the earliest counts.
/// </summary>
public sealed class Deadline : IDisposable
{
    private static readonly AsyncLocal<Deadline?> Innermost = new();

    private readonly Deadline? outer = Innermost.Value;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly double seconds;
    private volatile bool isOver;

    private Deadline(double seconds) => this.seconds = seconds;

    /// <summary>Begins one that is that long from now.</summary>
    public static Deadline After(TimeSpan limit) =>
        Innermost.Value = new(limit == Timeout.InfiniteTimeSpan ? double.PositiveInfinity : limit.TotalSeconds);

    /// <summary>Ends it, also for the tasks that were started under it and still run.</summary>
    public void Dispose()
    {
        isOver = true;
        if (Innermost.Value == this) Innermost.Value = outer;
    }

    /// <summary>Tells the library of it for one call, since that keeps a deadline for each thread. 0 if there is none.</summary>
    internal static unsafe nint Begin()
    {
        var left = double.PositiveInfinity;
        for (var each = Innermost.Value; each is not null; each = each.outer)
        {
            if (!each.isOver) left = Math.Min(left, each.seconds - Stopwatch.GetElapsedTime(each.start).TotalSeconds);
        }
        return double.IsPositiveInfinity(left) ? 0 : NativeBridge.Library.BeginDeadline(left);
    }
}
