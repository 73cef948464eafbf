// Automatically generated file. Change the spec and regenerate.

using System;
using System.Buffers;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spellwright;

/// <summary>How the values of one type are written and read.</summary>
internal sealed record Wire<T>(Action<WireWriter, T> Write, Func<WireReader, T> Read)
{
    public Wire<TOther> As<TOther>(Func<TOther, T> lower, Func<T, TOther> lift) =>
        new((writer, value) => Write(writer, lower(value)), reader => lift(Read(reader)));
}

/// <summary>The types that every spec has. <see cref="WireTypes"/> has the spec's own.</summary>
internal static class Wire
{
    public static readonly Wire<bool> Bool = new((writer, value) => writer.PutNumber(value), reader => reader.TakeNumber<byte>() != 0);
    public static readonly Wire<int> Int = Number<int>();
    public static readonly Wire<uint> Unsigned = Number<uint>();
    public static readonly Wire<long> Int64 = Number<long>();
    public static readonly Wire<ulong> UInt64 = Number<ulong>();
    public static readonly Wire<double> Double = Number<double>();
    public static readonly Wire<int> Offset = new(WriteOffset, Int.Read);
    public static readonly Wire<string> String = new((writer, value) => writer.PutString(value), reader => Encoding.UTF8.GetString(reader.TakeBytes()));
    public static readonly Wire<byte[]> Bytes = new((writer, value) => writer.PutBytes(Needed(value)), reader => reader.TakeBytes().ToArray());
    public static readonly Wire<Setting> Setting = new(WriteSetting, ReadSetting);
    public static readonly Wire<Options> Options = Map(Setting).As<Options>(options => options.Settings, _ => throw new NotSupportedException());

    /// <summary>It is no field, so that trimming can leave out the parser.</summary>
    public static Wire<JsonNode?> Json => new(WriteJson, reader => JsonNode.Parse(reader.TakeBytes(), null, new() { MaxDepth = int.MaxValue }));

    public static Wire<T> Choice<T>()
        where T : struct, Enum => Int.As<T>(Unsafe.BitCast<T, int>, Unsafe.BitCast<int, T>);

    public static Wire<T?> Optional<T>(Wire<T> type)
        where T : class? => new(
            (writer, value) => _ = value is null ? writer.Put(Bool, false) : writer.Put(Bool, true).Put(type, value),
            reader => reader.Take(Bool) ? reader.Take(type) : null);

    public static Wire<T?> Nullable<T>(Wire<T> type)
        where T : struct => new(
            (writer, value) => _ = value is null ? writer.Put(Bool, false) : writer.Put(Bool, true).Put(type, value.Value),
            reader => reader.Take(Bool) ? reader.Take(type) : null);

    /// <summary>For a field with a default.</summary>
    public static Wire<T> Defaulted<T>(Wire<T> type, T usual) =>
        new((writer, value) => writer.Put(Bool, true).Put(type, value), reader => reader.Take(Bool) ? reader.Take(type) : usual);

    public static Wire<IReadOnlyList<T>> List<T>(Wire<T> type) => new(
        (writer, items) => WriteItems(writer, Needed(items), type.Write),
        reader =>
        {
            var frame = reader.OpenFrame();
            var items = new List<T>();
            for (var count = reader.Take(Int); count > 0; count--) items.Add(type.Read(reader));
            reader.CloseFrame(frame);
            return items;
        });

    public static Wire<IReadOnlyDictionary<string, T>> Map<T>(Wire<T> type) => new(
        (writer, values) => WriteItems(writer, Needed(values), (_, each) => writer.Put(String, each.Key).Put(type, each.Value)),
        reader =>
        {
            var frame = reader.OpenFrame();
            var values = new Dictionary<string, T>();
            for (var count = reader.Take(Int); count > 0; count--) values[reader.Take(String)] = type.Read(reader);
            reader.CloseFrame(frame);
            return values;
        });

    /// <summary>A struct or a variant.</summary>
    public static Wire<T> Record<T>(Action<WireWriter, T> write, Func<WireReader, T> read) => new(
        (writer, value) =>
        {
            var frame = writer.OpenRecord();
            write(writer, Needed(value));
            writer.CloseRecord(frame);
        },
        reader =>
        {
            var frame = reader.OpenFrame();
            var value = read(reader);
            reader.CloseFrame(frame);
            return value;
        });

    /// <summary>For an event, or what has one in it. Those only come out of the engine.</summary>
    public static Wire<T> Record<T>(Func<WireReader, T> read) => Record((_, _) => throw new NotSupportedException(), read);

    public static Wire<T> Object<T>(Func<T, INativeArgument> lower, Func<NativeHandle, T> lift) =>
        new((writer, value) => writer.PutObject(lower(Needed(value))), reader => reader.TakeObject() is { } handle ? lift(handle) : default!);

    private static T Needed<T>(T value) => value ?? throw new ArgumentNullException(nameof(value), "null was passed for a value that is not optional.");

    private static Wire<T> Number<T>()
        where T : unmanaged => new((writer, value) => writer.PutNumber(value), reader => reader.TakeNumber<T>());

    private static void WriteItems<T>(WireWriter writer, IReadOnlyCollection<T> items, Action<WireWriter, T> write)
    {
        var frame = writer.OpenFrame();
        writer.PutNumber(items.Count);
        foreach (var item in items) write(writer, item);
        writer.CloseFrame(frame);
    }

    private static void WriteOffset(WireWriter writer, int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        writer.PutNumber(value);
    }

    private static void WriteJson(WireWriter writer, JsonNode? value)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text))
        {
            if (value is null) json.WriteNullValue();
            else value.WriteTo(json);
        }
        writer.PutBytes(text.WrittenSpan);
    }

    private static void WriteSetting(WireWriter writer, Setting setting)
    {
        WireWriter Tagged(byte tag)
        {
            writer.PutNumber(tag);
            return writer;
        }

        _ = Needed(setting) switch
        {
            Setting.Text text => Tagged(0).Put(String, text.Value),
            Setting.Number number => Tagged(1).Put(Double, number.Value),
            Setting.Flag flag => Tagged(2).Put(Bool, flag.Value),
            _ => Tagged(3).Put(List(String), ((Setting.Texts)setting).Value),
        };
    }

    private static Setting ReadSetting(WireReader reader) => reader.TakeNumber<byte>() switch
    {
        0 => new Setting.Text(reader.Take(String)),
        1 => new Setting.Number(reader.Take(Double)),
        2 => new Setting.Flag(reader.Take(Bool)),
        _ => new Setting.Texts(reader.Take(List(String))),
    };
}
