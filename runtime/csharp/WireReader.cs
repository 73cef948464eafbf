using System;
using System.Runtime.InteropServices;

namespace LibraryName;

/// <summary>The result of a call, or the arguments of a callback, where the library has put them.</summary>
/// <param name="message">It is only lent to a callback. A reply is freed with the reader.</param>
/// <param name="size">That of the message.</param>
/// <param name="made">The object that the call made, or the bundle of those within the message.</param>
internal sealed unsafe class WireReader(byte* message, nuint size, nint made) : IDisposable
{
    /// <summary>The place of an object that an event of another kind does not have.</summary>
    private const uint NoObject = uint.MaxValue;

    private int at;
    private int end = (int)size;

    /// <summary>It throws if the reply is a failure.</summary>
    public static WireReader OfReply(byte* message, nuint size, nint made)
    {
        var reader = new WireReader(message, size, made);
        if (size > 0 && reader.TakeNumber<byte>() == 0) return reader;
        using (reader) throw size > 0 ? WireFailure.Read(reader) : WireKinds.HostFailure("Out of memory.");
    }

    /// <summary>For a case that has no name here.</summary>
    public static LibraryException Unknown(string type) => WireKinds.HostFailure($"The library gave a {type} of a later release. Upgrade its .NET package too.");

    public T Take<T>(Wire<T> type) => type.Read(this);

    public T TakeNumber<T>()
        where T : unmanaged => MemoryMarshal.Read<T>(Advance(sizeof(T)));

    public ReadOnlySpan<byte> TakeBytes() => Advance(TakeNumber<int>());

    /// <summary>A struct or a list is read between this and <see cref="CloseFrame"/>.</summary>
    public int OpenFrame()
    {
        var (outer, length) = (end, TakeBytes().Length);
        (at, end) = (at - length, at);
        return outer;
    }

    /// <summary>Passes over the fields that a later library has added.</summary>
    public void CloseFrame(int outer) => (at, end) = (end, outer);

    public NativeHandle? TakeObject()
    {
        var place = TakeNumber<uint>();
        if (place == NoObject) return null;
        var pointer = NativeBridge.Library.Take(made, place);
        return pointer != 0 ? new NativeHandle(pointer, null) : throw WireKinds.HostFailure("The host ended before an object of the result was taken.");
    }

    /// <summary>Takes over the object that is the whole result.</summary>
    public NativeHandle Made(NativeHandle? lender)
    {
        var handle = new NativeHandle(made, lender);
        made = 0;
        return handle;
    }

    public void Dispose()
    {
        NativeBridge.Library.Free(message);
        if (made != 0) NativeBridge.Library.Delete(made);
    }

    private ReadOnlySpan<byte> Advance(int length)
    {
        if ((uint)length > (uint)(end - at)) throw WireKinds.HostFailure("A message from the library is cut short.");
        at += length;
        return new(message + at - length, length);
    }
}
