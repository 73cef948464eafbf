// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Spellwright;

/// <summary>The arguments of a call, or the result of a callback. Numbers are in the machine's byte order.</summary>
internal class WireWriter
{
    private const int MessageLimit = 256 << 20;
    private const int Deepest = 1000;

    /// <summary>Most calls have just a receiver, and need no list.</summary>
    private INativeArgument? firstObject;

    private List<INativeArgument>? otherObjects;
    private int acquired;
    private int depth;

    public byte[] Data { get; private set; } = new byte[40];

    public int Size { get; private set; }

    /// <summary>The objects' pointers follow the rest, at the next place that is aligned for them.</summary>
    private int PointersAt => (Size + nint.Size - 1) & -nint.Size;

    public WireWriter Put<T>(Wire<T> type, T value)
    {
        type.Write(this, value);
        return this;
    }

    public void PutNumber<T>(T value)
        where T : unmanaged => MemoryMarshal.Write(Advance(Unsafe.SizeOf<T>()), in value);

    public void PutBytes(ReadOnlySpan<byte> value)
    {
        PutNumber(value.Length);
        value.CopyTo(Advance(value.Length));
    }

    public void PutString(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        var frame = OpenFrame();
        if (Encoding.UTF8.TryGetBytes(value, Data.AsSpan(Size), out var written)) Size += written;
        else Encoding.UTF8.GetBytes(value, Advance(value.Length > MessageLimit ? value.Length : Encoding.UTF8.GetByteCount(value)));
        CloseFrame(frame);
    }

    /// <summary>A list is written between this and <see cref="CloseFrame"/>.</summary>
    public int OpenFrame()
    {
        PutNumber(0);
        return Size;
    }

    public void CloseFrame(int frame) => MemoryMarshal.Write(Data.AsSpan(frame - sizeof(int)), Size - frame);

    /// <summary>A struct or a variant is written between this and <see cref="CloseRecord"/>.</summary>
    public int OpenRecord() => ++depth <= Deepest ? OpenFrame() : throw new ArgumentException("Structs are nested more than 1000 deep, or one holds itself.");

    public void CloseRecord(int frame)
    {
        depth--;
        CloseFrame(frame);
    }

    public void PutObject(INativeArgument value)
    {
        if (firstObject is null) firstObject = value;
        else (otherObjects ??= []).Add(value);
    }

    /// <summary>Gives their number. Release them even if this throws.</summary>
    public nuint AcquireObjects()
    {
        var count = firstObject is null ? 0 : 1 + (otherObjects?.Count ?? 0);
        MakeRoom(PointersAt - Size + ((long)count * nint.Size));
        for (; acquired < count; acquired++) MemoryMarshal.Write(Data.AsSpan(PointersAt + (acquired * nint.Size)), ObjectAt(acquired).Acquire());
        return (nuint)count;
    }

    public unsafe nint* PointersIn(byte* data) => (nint*)(data + PointersAt);

    public void ReleaseObjects()
    {
        while (acquired > 0) ObjectAt(--acquired).Release();
    }

    private INativeArgument ObjectAt(int index) => index == 0 ? firstObject! : otherObjects![index - 1];

    private void MakeRoom(long more)
    {
        if (more > Data.Length - Size) Grow(more);
    }

    private void Grow(long more)
    {
        if (Size + more > MessageLimit) throw new ArgumentException("The arguments are over the limit of 256 MB for one call.");
        var larger = new byte[Math.Min(MessageLimit, (2L * Size) + more + 16)];
        Data.CopyTo(larger, 0);
        Data = larger;
    }

    private Span<byte> Advance(int more)
    {
        MakeRoom(more);
        Size += more;
        return Data.AsSpan(Size - more, more);
    }
}
