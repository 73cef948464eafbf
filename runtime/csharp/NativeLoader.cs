using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

namespace LibraryName;

/// <summary>Finds the C library, in the package or else where the system looks, and loads it.</summary>
internal static class NativeLoader
{
    private const string Name = "librarysymbol";

    public static nint Load()
    {
        var system = SystemName();
        var faults = new List<string>();
        var archive = FoldersOfAssets(system).Select(folder => Path.Join(folder, $"{Name}-{system}.zip")).FirstOrDefault(File.Exists);
        if (archive is null)
        {
            if (NativeLibrary.TryLoad(Name, typeof(NativeLoader).Assembly, null, out var installed)) return installed;
            faults.Add($"The program has no {Name}-{system}.zip beside it, and the library is not where the system looks.");
        }
        else
        {
            foreach (var unpack in new Func<string, string>[] { NativeArchive.InCache, NativeArchive.InTemporaryFolder })
            {
                try
                {
                    return NativeLibrary.Load(unpack(archive));
                }
                catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException or DllNotFoundException)
                {
                    faults.Add(fault.Message.Trim());
                }
            }
            faults.Add("Set XDG_CACHE_HOME to a folder of your own, in which programs may run.");
        }
        throw WireKinds.HostFailure($"The library {Name} could not be loaded. {string.Join(' ', faults)}");
    }

    private static string SystemName()
    {
        var system = OperatingSystem.IsWindows() ? "windows" : OperatingSystem.IsMacOS() ? "macos" : "linux";
        return $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
    }

    /// <summary>Where .NET puts a package's native files: for a program, and then for a plug-in.</summary>
    [UnconditionalSuppressMessage("SingleFile", "IL3000", Justification = "A program in one file is served by the first two.")]
    private static IEnumerable<string> FoldersOfAssets(string system)
    {
        var listed = AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "";
        var own = Path.GetDirectoryName(typeof(NativeLoader).Assembly.Location);
        var runtime = system.Replace("windows", "win").Replace("macos", "osx");
        string[] beside = string.IsNullOrEmpty(own) ? [] : [own, Path.Join(own, "runtimes", runtime, "native")];
        return [.. listed.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries), AppContext.BaseDirectory, .. beside];
    }
}
