// Automatically generated file. Change the spec and regenerate.

using System;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;

namespace Spellwright;

/// <summary>One call of the library. Generated code puts in its arguments, and ends with the method for its kind of result.</summary>
internal sealed class NativeCall(NativeOperation operation) : WireWriter
{
    public NativeCall(NativeOperation operation, NativeHandle receiver)
        : this(operation) => PutObject(receiver);

    public new NativeCall Put<T>(Wire<T> type, T value)
    {
        type.Write(this, value);
        return this;
    }

    public void Finish() => Send().Dispose();

    public T Finish<T>(Wire<T> type) => Result(Send(), type);

    /// <summary>For a result that is an object. With a lender it is that one's, and otherwise the caller's to free.</summary>
    public NativeHandle Make(NativeHandle? lender = null)
    {
        using var reply = Send();
        return reply.Made(lender);
    }

    public async Task FinishAsync(CancellationToken token) => (await SendAsync(token).ConfigureAwait(false)).Dispose();

    public async Task<T> FinishAsync<T>(Wire<T> type, CancellationToken token) => Result(await SendAsync(token).ConfigureAwait(false), type);

    public async Task<T> MakeAsync<T>(Func<NativeHandle, T> wrap, CancellationToken token)
    {
        using var reply = await SendAsync(token).ConfigureAwait(false);
        return wrap(reply.Made(null));
    }

    private static T Result<T>(WireReader reply, Wire<T> type)
    {
        using (reply) return type.Read(reply);
    }

    private unsafe WireReader Send()
    {
        var library = NativeBridge.Library;
        byte* message;
        nint made;
        nuint size;
        try
        {
            var count = AcquireObjects();
            fixed (byte* body = Data)
            {
                var scope = Deadline.Begin();
                size = library.Call(operation.Number, NativeBridge.Utf16, PointersIn(body), count, body, (nuint)Size, &message, &made);
                if (scope != 0) library.EndDeadline(scope);
            }
        }
        finally
        {
            ReleaseObjects();
        }
        return WireReader.OfReply(message, size, made);
    }

    /// <summary>It holds no thread while it waits.</summary>
    private async Task<WireReader> SendAsync(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        // The library tells of all calls from one thread, so the caller must go on in another.
        var settled = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var task = Start(settled);
        try
        {
            await settled.Task.WaitAsync(token).ConfigureAwait(false);
            return Collect(task);
        }
        finally
        {
            Forget(task);
        }
    }

    private unsafe nint Start(TaskCompletionSource settled)
    {
        var library = NativeBridge.Library;
        try
        {
            var count = AcquireObjects();
            var waiter = GCHandle.Alloc(settled);
            fixed (byte* body = Data)
            {
                var scope = Deadline.Begin();
                var task = library.Start(operation.Number, NativeBridge.Utf16, PointersIn(body), count, body, (nuint)Size, &Complete, GCHandle.ToIntPtr(waiter));
                if (scope != 0) library.EndDeadline(scope);
                if (task != 0) return task;
            }
            waiter.Free();
            throw WireKinds.HostFailure("Out of memory.");
        }
        finally
        {
            ReleaseObjects();
        }
    }

    [UnmanagedCallersOnly]
    private static void Complete(nint task, nint data)
    {
        var waiter = GCHandle.FromIntPtr(data);
        ((TaskCompletionSource)waiter.Target!).SetResult();
        waiter.Free();
    }

    private static unsafe WireReader Collect(nint task)
    {
        byte* message;
        nint made;
        var size = NativeBridge.Library.Collect(task, &message, &made);
        return WireReader.OfReply(message, size, made);
    }

    /// <summary>Cancelling does nothing to one that has settled.</summary>
    private static unsafe void Forget(nint task)
    {
        NativeBridge.Library.Cancel(task);
        NativeBridge.Library.DeleteTask(task);
    }
}
