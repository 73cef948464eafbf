// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Threading;

namespace Spellwright;

/// <summary>The loops over an engine's iterators. As in LINQ, each loop makes the call anew, and nothing happens before it.</summary>
internal static class NativeItems
{
    public static IEnumerable<T> Enumerate<T>(Func<NativeHandle> start, NativeOperation next, Wire<T> items)
    {
        using var iterator = start();
        var batches = Wire.List(items);
        while (new NativeCall(next, iterator).Finish(batches) is { Count: > 0 } batch)
        {
            foreach (var item in batch) yield return item;
        }
    }

    public static async IAsyncEnumerable<T> EnumerateAsync<T>(
        Func<NativeHandle> start, NativeOperation next, Wire<T> items, [EnumeratorCancellation] CancellationToken token)
    {
        using var iterator = start();
        var batches = Wire.List(items);
        while (await new NativeCall(next, iterator).FinishAsync(batches, token).ConfigureAwait(false) is { Count: > 0 } batch)
        {
            foreach (var item in batch) yield return item;
        }
    }
}
