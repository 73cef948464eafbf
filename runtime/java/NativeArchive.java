package libraryname;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipInputStream;

/**
 * Unpacks the C library and its host. The archive's first entry has a name for this very build, and then a line of size
 * and path for each other entry. Each file appears in one step, so any number of processes may do this at once.
 */
final class NativeArchive {
  private static final FileAttribute<Set<PosixFilePermission>> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));

  private final URL archive;

  NativeArchive(URL archive) {
    this.archive = archive;
  }

  /** In the user's cache, where it stays for the next process. */
  Path inCache() throws IOException {
    Path own = cacheFolder().resolve("librarysymbol-native");
    // Under sudo the home may be another user's. Any other user can only get into a private folder of their own.
    boolean isRoot = System.getProperty("user.name").equals("root");
    Path nearest = own;
    while (!Files.exists(nearest)) nearest = nearest.getParent();
    if ((isRoot && !Files.getOwner(nearest).getName().equals("root"))
        || !Files.getPosixFilePermissions(Files.createDirectories(own, PRIVATE)).equals(PRIVATE.value())) {
      throw new IOException(own + " is not a folder of this user's alone");
    }
    return unpack(own, path -> {});
  }

  /** In a new folder, which goes with the process. */
  Path inTemporaryFolder() throws IOException {
    Path folder = Files.createTempDirectory("librarysymbol-", PRIVATE);
    folder.toFile().deleteOnExit();
    return unpack(folder, path -> path.toFile().deleteOnExit());
  }

  private static Path cacheFolder() throws IOException {
    String cache = System.getenv("XDG_CACHE_HOME");
    if (cache != null && Path.of(cache).isAbsolute()) return Path.of(cache);
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    if (!home.isAbsolute() || !Files.isDirectory(home)) throw new IOException("The user has no home folder");
    return home.resolve(".cache");
  }

  private Path unpack(Path parent, Consumer<Path> made) throws IOException {
    try (ZipInputStream entries = new ZipInputStream(new BufferedInputStream(archive.openStream(), 1 << 16))) {
      entries.getNextEntry();
      List<String> contents = new String(entries.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      if (contents.isEmpty()) throw new IOException(archive + " is damaged");
      Path folder = parent.resolve(contents.get(0));
      int passed = 0;
      for (int place = 1; place < contents.size(); place++) {
        String[] sizeAndPath = contents.get(place).split(" ", 2);
        Path file = folder.resolve(sizeAndPath[1]);
        long size = Long.parseLong(sizeAndPath[0]);
        // A cleaner of caches may have taken some of the files.
        if (Files.isRegularFile(file) && Files.size(file) == size) continue;
        for (; passed < place; passed++) entries.getNextEntry();
        makeFolders(file.getParent(), made);
        write(entries, file, size);
        made.accept(file);
      }
      return folder;
    }
  }

  private static void makeFolders(Path folder, Consumer<Path> made) throws IOException {
    if (Files.isDirectory(folder)) return;
    makeFolders(folder.getParent(), made);
    made.accept(Files.createDirectories(folder, PRIVATE));
  }

  private void write(ZipInputStream entry, Path file, long size) throws IOException {
    Path partial = Files.createTempFile(file.getParent(), ".", null, PRIVATE);
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        if (entry.transferTo(out) != size) throw new IOException(archive + " is damaged");
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
