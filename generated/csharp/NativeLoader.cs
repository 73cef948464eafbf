// Automatically generated file. Change the spec and regenerate.

using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

namespace Spellwright;

/// <summary>Finds the C library, in the package or else where the system looks, and loads it.</summary>
internal static class NativeLoader
{
    private const string Name = "spellwright";

    /// <summary>The installer puts the library's own version here, since several may be installed side by side.</summary>
    private const int Major = 0;

    public static nint Load()
    {
        var system = SystemName();
        var faults = new List<string>();
        var archive = FoldersOfAssets(system).Select(folder => Path.Join(folder, $"{Name}-{system}.zip")).FirstOrDefault(File.Exists);
        Func<string, string>[] places = archive is null ? [] : [NativeArchive.InCache, NativeArchive.InTemporaryFolder];
        foreach (var unpack in places)
        {
            try
            {
                return NativeLibrary.Load(unpack(archive!));
            }
            catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException or DllNotFoundException)
            {
                faults.Add(fault.Message.Trim());
            }
        }
        var file = $"lib{Name}.so.{Major}";
        if (NativeLibrary.TryLoad(file, typeof(NativeLoader).Assembly, null, out var installed)) return installed;
        faults.Add(archive is null ? $"The program has no {Name}-{system}.zip beside it." : "Set XDG_CACHE_HOME to a folder of your own, in which programs may run.");
        faults.Add($"Nor does the system find a {file} that works.");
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
