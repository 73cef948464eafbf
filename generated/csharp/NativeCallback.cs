// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Spellwright;

/// <summary>A delegate in the place of an interface with one method. Equal delegates are one object to the engine.</summary>
internal abstract class NativeFunction(Delegate function)
{
    public Delegate Function { get; } = function ?? throw new ArgumentNullException(nameof(function));
}

/// <summary>An object of the caller's, passed for one of the library's interfaces.</summary>
internal sealed unsafe class NativeCallback(string name, object target, NativeCallback.Dispatch dispatch) : INativeArgument
{
    /// <summary>An object has one key for as long as the library has it, so that it is one object to the engine.</summary>
    private static readonly Dictionary<object, (ulong Key, int Holders)> Identities = new(EqualityComparer<object>.Create(
        (one, other) => one is Delegate ? one.Equals(other) : ReferenceEquals(one, other),
        each => each is Delegate ? each.GetHashCode() : RuntimeHelpers.GetHashCode(each)));

    private static ulong lastKey;

    private readonly object identity = (target as NativeFunction)?.Function ?? target ?? throw new ArgumentNullException(name);
    private readonly Dispatch dispatch = dispatch;
    private nint pointer;

    /// <summary>Reads the arguments of the named method, calls it, and writes its result.</summary>
    public delegate void Dispatch(string method, WireReader reader, WireWriter writer);

    /// <summary>Whether an object has a method of its own in the place of the interface's default.</summary>
    public static bool Overrides(Delegate method, Type declaring) => method.Method.DeclaringType != declaring;

    public nint Acquire()
    {
        ulong key;
        lock (Identities)
        {
            (key, var holders) = Identities.TryGetValue(identity, out var known) ? known : (++lastKey, 0);
            Identities[identity] = (key, holders + 1);
        }
        fixed (byte* text = Encoding.UTF8.GetBytes($"{name}\0"))
            pointer = NativeBridge.Library.Implement(text, NativeBridge.Utf16, &Invoke, &LetGo, GCHandle.ToIntPtr(GCHandle.Alloc(this)), key);
        return pointer != 0 ? pointer : throw WireKinds.HostFailure($"A {name} could not be passed, since the host cannot be reached.");
    }

    public void Release() => NativeBridge.Library.Delete(pointer);

    [UnmanagedCallersOnly]
    private static void LetGo(nint data)
    {
        var held = GCHandle.FromIntPtr(data);
        var identity = ((NativeCallback)held.Target!).identity;
        held.Free();
        lock (Identities)
        {
            var (key, holders) = Identities[identity];
            if (holders == 1) Identities.Remove(identity);
            else Identities[identity] = (key, holders - 1);
        }
    }

    /// <summary>No exception may pass through C. One goes on once the call around the callback has returned.</summary>
    [UnmanagedCallersOnly]
    private static void Invoke(nint data, uint operation, byte* arguments, nuint size, nint bundle, nint call)
    {
        try
        {
            var reply = new WireWriter().Put(Wire.Bool, false);
            var self = (NativeCallback)GCHandle.FromIntPtr(data).Target!;
            self.dispatch(NativeBridge.Library.OperationNames[(int)operation], new WireReader(arguments, size, bundle), reply);
            Answer(call, reply);
        }
        catch (Exception failure)
        {
            Answer(call, WireFailure.Write(new WireWriter().Put(Wire.Bool, true), failure));
        }
    }

    private static void Answer(nint call, WireWriter reply)
    {
        try
        {
            var count = reply.AcquireObjects();
            fixed (byte* body = reply.Data) NativeBridge.Library.Return(call, reply.PointersIn(body), count, body, (nuint)reply.Size);
        }
        finally
        {
            reply.ReleaseObjects();
        }
    }
}
