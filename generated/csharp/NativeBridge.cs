// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Threading;

namespace Spellwright;

/// <summary>The C library's functions for bindings that speak the wire format, and its numbers for the operations.</summary>
internal sealed unsafe class NativeBridge
{
    /// <summary>Tells the library that offsets count UTF-16 units.</summary>
    public const int Utf16 = 2;

    private static NativeBridge? loaded;
    private static object? loading;

    public readonly delegate* unmanaged<void*, void> Free;
    public readonly delegate* unmanaged<nint, void> Delete, EndDeadline, Cancel, DeleteTask;
    public readonly delegate* unmanaged<nint, uint, nint> Take;
    public readonly delegate* unmanaged<double, nint> BeginDeadline;
    public readonly delegate* unmanaged<uint, int, nint*, nuint, byte*, nuint, byte**, nint*, nuint> Call;
    public readonly delegate* unmanaged<uint, int, nint*, nuint, byte*, nuint, delegate* unmanaged<nint, nint, void>, nint, nint> Start;
    public readonly delegate* unmanaged<nint, byte**, nint*, nuint> Collect;
    public readonly delegate* unmanaged<byte*, int, delegate* unmanaged<nint, uint, byte*, nuint, nint, nint, void>, delegate* unmanaged<nint, void>, nint, ulong, nint> Implement;
    public readonly delegate* unmanaged<nint, nint*, nuint, byte*, nuint, void> Return;

    private NativeBridge(nint library)
    {
        nint Find(string name) => NativeLibrary.GetExport(library, $"spellwright_bridge_{name}");

        Free = (delegate* unmanaged<void*, void>)Find("free");
        Delete = (delegate* unmanaged<nint, void>)Find("delete");
        EndDeadline = (delegate* unmanaged<nint, void>)Find("end_deadline");
        Cancel = (delegate* unmanaged<nint, void>)Find("cancel");
        DeleteTask = (delegate* unmanaged<nint, void>)Find("delete_task");
        Take = (delegate* unmanaged<nint, uint, nint>)Find("take");
        BeginDeadline = (delegate* unmanaged<double, nint>)Find("begin_deadline");
        Call = (delegate* unmanaged<uint, int, nint*, nuint, byte*, nuint, byte**, nint*, nuint>)Find("call");
        Start = (delegate* unmanaged<uint, int, nint*, nuint, byte*, nuint, delegate* unmanaged<nint, nint, void>, nint, nint>)Find("start");
        Collect = (delegate* unmanaged<nint, byte**, nint*, nuint>)Find("collect");
        Implement = (delegate* unmanaged<byte*, int, delegate* unmanaged<nint, uint, byte*, nuint, nint, nint, void>, delegate* unmanaged<nint, void>, nint, ulong, nint>)Find("implement");
        Return = (delegate* unmanaged<nint, nint*, nuint, byte*, nuint, void>)Find("return");
        OperationNames = Listed(Find("operation_name"));
        ErrorCodes = Listed(Find("error_codes")).ConvertAll(codes => codes.Split(' '));
    }

    /// <summary>The first use loads the library. After a failure the next tries again.</summary>
    public static NativeBridge Library => loaded ?? LazyInitializer.EnsureInitialized(ref loaded, ref loading, () => new(NativeLoader.Load()));

    /// <summary>The library is asked for its numbers, so that a program keeps working when it is upgraded.</summary>
    public List<string> OperationNames { get; }

    /// <summary>For each of the library's errors, its code and then those of its ancestors.</summary>
    public List<string[]> ErrorCodes { get; }

    private static List<string> Listed(nint function)
    {
        var items = new List<string>();
        while (Marshal.PtrToStringUTF8(((delegate* unmanaged<uint, nint>)function)((uint)items.Count)) is { } item) items.Add(item);
        return items;
    }
}

/// <summary>One of the library's calls, by the name that it has in every release.</summary>
internal sealed class NativeOperation(string name)
{
    private uint number;

    /// <summary>The library refuses 0, which is for one that it lacks.</summary>
    public uint Number => number != 0 ? number : number = (uint)Math.Max(0, NativeBridge.Library.OperationNames.IndexOf(name));
}
