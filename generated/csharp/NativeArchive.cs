// Automatically generated file. Change the spec and regenerate.

using System;
using System.Globalization;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text;

namespace Spellwright;

/// <summary>
/// Unpacks the C library and its host, and gives the library's path. The archive's first entry has a name for this very
/// build, and then a line of size and path for each other entry, the library's first. Each file appears in one step, so any
/// number of processes may do this at once.
/// </summary>
internal static class NativeArchive
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>In the user's cache, where it stays for the next process.</summary>
    public static string InCache(string archive)
    {
        var own = Path.Join(CacheFolder(), "spellwright-native");
        var nearest = own;
        while (!Path.Exists(nearest)) nearest = Path.GetDirectoryName(nearest)!;
        // Under sudo the home may be another user's. Any other user can only get into a private folder of their own.
        var isOthers = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() && !IsRoots(nearest);
        if (!isOthers) MakeFolders(own);
        if (isOthers || (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(own) & ~UnixFileMode.SetGroup) != Private))
            throw new IOException($"{own} is not a folder of this user's alone.");
        return Unpack(archive, own);
    }

    /// <summary>In a new folder, which goes with the process.</summary>
    public static string InTemporaryFolder(string archive)
    {
        var folder = Directory.CreateTempSubdirectory("spellwright-");
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            try
            {
                folder.Delete(recursive: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // It has been cleaned away already, or is left to whoever cleans there.
            }
        };
        return Unpack(archive, folder.FullName);
    }

    private static string CacheFolder()
    {
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } cache && Path.IsPathFullyQualified(cache)) return cache;
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Path.IsPathFullyQualified(home) ? Path.Join(home, ".cache") : throw new IOException("The user has no home folder.");
    }

    /// <summary>.NET does not tell a file's owner. Linux has one call for it whose result is laid out alike on every processor.</summary>
    private static unsafe bool IsRoots(string path)
    {
        const int CurrentFolder = -100, OwnerWanted = 8, OwnerPlace = 5;
        if (!OperatingSystem.IsLinux() || !NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "statx", out var statx)) return false;
        var status = stackalloc uint[64];
        fixed (byte* name = Encoding.UTF8.GetBytes($"{path}\0"))
            return ((delegate* unmanaged<int, byte*, int, uint, uint*, int>)statx)(CurrentFolder, name, 0, OwnerWanted, status) == 0 && status[OwnerPlace] == 0;
    }

    private static string Unpack(string archive, string parent)
    {
        using var zip = ZipFile.OpenRead(archive);
        using var reader = new StreamReader(zip.Entries[0].Open());
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var files = lines[1..].Select(line => line.Split(' ', 2)).Select(parts => (
            Size: long.Parse(parts[0], CultureInfo.InvariantCulture),
            Path: Path.Join(parent, lines[0], parts[1]))).ToList();
        foreach (var (file, entry) in files.Zip(zip.Entries.Skip(1)))
        {
            // A cleaner of caches may have taken some of the files.
            if (new FileInfo(file.Path) is not { Exists: true } found || found.Length != file.Size) Write(entry, file.Path);
        }
        return files[0].Path;
    }

    private static void MakeFolders(string folder)
    {
        if (Directory.Exists(folder)) return;
        if (Path.GetDirectoryName(folder) is { } parent) MakeFolders(parent);
        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(folder) : Directory.CreateDirectory(folder, Private);
    }

    private static void Write(ZipArchiveEntry entry, string path)
    {
        MakeFolders(Path.GetDirectoryName(path)!);
        var partial = $"{path}.{Path.GetRandomFileName()}";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows()) options.UnixCreateMode = Private;
        try
        {
            using (var source = entry.Open())
            using (var target = new FileStream(partial, options))
                source.CopyTo(target);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
