using System;

namespace Spellwright;

/// <summary>It is added to the library.</summary>
public static class Codec
{
    /// <summary>Reads each line's bytes as its type, and prints them as it writes the value again.</summary>
    public static void Recode()
    {
        while (Console.ReadLine()?.Split(' ') is [var type, var hex])
        {
            Console.WriteLine(type switch
            {
                "bool" => Again(Wire.Bool, hex),
                "int" => Again(Wire.Int, hex),
                "unsigned" => Again(Wire.Unsigned, hex),
                "int64" => Again(Wire.Int64, hex),
                "uint64" => Again(Wire.UInt64, hex),
                "double" => Again(Wire.Double, hex),
                "string" => Again(Wire.String, hex),
                "bytes" => Again(Wire.Bytes, hex),
                "json" => Again(Wire.Json, hex),
                "setting" => Again(Wire.Setting, hex),
                "optional" => Again(Wire.Nullable(Wire.Int), hex),
                "list" => Again(Wire.List(Wire.String), hex),
                _ => Again(Wire.Map(Wire.Int), hex),
            });
        }
    }

    private static unsafe string Again<T>(Wire<T> type, string hex)
    {
        fixed (byte* bytes = Convert.FromHexString(hex))
        {
            var writer = new WireWriter().Put(type, new WireReader(bytes, (nuint)hex.Length / 2, 0).Take(type));
            return Convert.ToHexString(writer.Data, 0, writer.Size).ToLowerInvariant();
        }
    }
}
