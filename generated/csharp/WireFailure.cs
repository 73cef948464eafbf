// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Runtime.ExceptionServices;

namespace Spellwright;

/// <summary>An error on the wire: the index of its kind, its message, its parameters, its file and its line.</summary>
internal static class WireFailure
{
    /// <summary>What a callback throws goes through the engine as text. Its number, as this parameter, brings the thing itself back.</summary>
    private const string Cause = "#";

    private const int MostCauses = 64;

    private static readonly Dictionary<string, ExceptionDispatchInfo> RecentCauses = [];
    private static long lastCause;

    public static WireWriter Write(WireWriter writer, Exception failure)
    {
        var own = failure as SpellwrightException ?? WireKinds.CallbackFailure($"{failure.GetType().Name}: {failure.Message}");
        return writer
            .Put(Wire.Int, NativeBridge.Library.ErrorCodes.FindIndex(codes => codes[0] == own.Code))
            .Put(Wire.String, own.Message)
            .Put(Wire.Map(Wire.String), new Dictionary<string, string>(own.Parameters) { [Cause] = Remember(failure) })
            .Put(Wire.Optional(Wire.String), own.SourceFile)
            .Put(Wire.Int, own.SourceLine ?? 0);
    }

    /// <summary>Gives the exception to throw, or throws a callback's own.</summary>
    public static SpellwrightException Read(WireReader reader)
    {
        var codes = NativeBridge.Library.ErrorCodes.ElementAtOrDefault(reader.Take(Wire.Int)) ?? [];
        var message = reader.Take(Wire.String);
        var parameters = new Dictionary<string, string>(reader.Take(Wire.Map(Wire.String)));
        if (parameters.Remove(Cause, out var number)) Recall(number)?.Throw();
        // A later library may have kinds that this package lacks. Their nearest ancestor stands for them.
        var made = codes.Append(WireKinds.EngineBug).Select(code => WireKinds.ExceptionOf(code, message, parameters)).First(each => each is not null)!;
        made.SourceFile = reader.Take(Wire.Optional(Wire.String));
        made.SourceLine = reader.Take(Wire.Int) is > 0 and var line ? line : null;
        return made;
    }

    private static string Remember(Exception cause)
    {
        lock (RecentCauses)
        {
            var number = (++lastCause).ToString(CultureInfo.InvariantCulture);
            RecentCauses.Remove((lastCause - MostCauses).ToString(CultureInfo.InvariantCulture));
            RecentCauses[number] = ExceptionDispatchInfo.Capture(cause);
            return number;
        }
    }

    private static ExceptionDispatchInfo? Recall(string number)
    {
        lock (RecentCauses) return RecentCauses.GetValueOrDefault(number);
    }
}
