// Automatically generated file. Change the spec and regenerate.

using System;
using System.Runtime.InteropServices;

namespace Spellwright;

/// <summary>An object that is passed to the library. Its pointer is good from the first method to the second.</summary>
internal interface INativeArgument
{
    nint Acquire();

    void Release();
}

/// <summary>One of the library's objects. It is freed once it is disposed of or unreachable, and no call is using it.</summary>
internal sealed class NativeHandle : SafeHandle, INativeArgument
{
    private readonly NativeHandle? lender;

    /// <summary>A SafeHandle takes new users for as long as it has others, so it might never close.</summary>
    private volatile bool isDisposed;

    /// <summary>With a lender, the object is that one's, and lasts as long as that does.</summary>
    public NativeHandle(nint pointer, NativeHandle? lender)
        : base(0, ownsHandle: lender is null)
    {
        SetHandle(pointer);
        this.lender = lender;
    }

    public override bool IsInvalid => handle == 0;

    public nint Acquire()
    {
        if (isDisposed) throw new ObjectDisposedException(null, "The object has been disposed of.");
        if (lender is not null)
        {
            lender.Acquire();
            return handle;
        }
        var isAcquired = false;
        DangerousAddRef(ref isAcquired);
        return handle;
    }

    public void Release()
    {
        if (lender is null) DangerousRelease();
        else lender.Release();
    }

    protected override void Dispose(bool disposing)
    {
        isDisposed = true;
        base.Dispose(disposing);
    }

    protected override unsafe bool ReleaseHandle()
    {
        NativeBridge.Library.Delete(handle);
        return true;
    }
}
