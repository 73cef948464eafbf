package libraryname;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the C library, in the jar or else on {@code java.library.path}, and loads it. */
final class NativeLoader {
  /** The installer puts the library's own version here, since several may be installed side by side. */
  private static final int MAJOR = 0;

  private static final String JNI_LIBRARY = "liblibrarysymbol-jni.so." + MAJOR;

  private NativeLoader() {}

  static void load() {
    List<String> faults = new ArrayList<>();
    try {
      if (loadsPacked(faults) || loadsInstalled(faults)) return;
    } catch (NoClassDefFoundError missing) {
      faults.add("Its native code needs the class " + missing.getMessage() + ", so its package must not be relocated.");
    }
    throw WireKinds.hostFailure("The library librarysymbol could not be loaded. " + String.join(" ", faults));
  }

  private static boolean loadsInstalled(List<String> faults) {
    for (String name : System.getProperty("java.library.path", "").split(File.pathSeparator)) {
      // An empty name would be the current folder, where anyone may have left a library.
      if (name.isEmpty() || !new File(name, JNI_LIBRARY).isFile()) continue;
      if (loads(() -> Path.of(name).toAbsolutePath(), faults)) return true;
    }
    faults.add("Nor has java.library.path a " + JNI_LIBRARY + " that works.");
    return false;
  }

  private static boolean loadsPacked(List<String> faults) {
    String system = systemName();
    URL archive = NativeLoader.class.getResource("/META-INF/native/librarysymbol-" + system + ".zip");
    if (archive == null) {
      faults.add("No jar has a build of it for " + system + ".");
      return false;
    }
    NativeArchive files = new NativeArchive(archive);
    if (loads(files::inCache, faults) || loads(files::inTemporaryFolder, faults)) return true;
    faults.add("Set XDG_CACHE_HOME to a folder of your own, in which programs may run.");
    return false;
  }

  /** As Node names systems, but for Windows and macOS. */
  private static String systemName() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceAll("^mac.*", "macos");
    String processor = System.getProperty("os.arch").replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
    return system.split(" ")[0] + "-" + processor;
  }

  private interface Folder {
    Path find() throws IOException;
  }

  private static boolean loads(Folder place, List<String> faults) {
    try {
      Path folder = place.find();
      loadJni(folder.resolve(JNI_LIBRARY));
      Charset paths = Charset.forName(System.getProperty("native.encoding"));
      byte[] fault = NativeBridge.open((folder + "\0").getBytes(paths));
      if (fault == null) return true;
      faults.add(new String(fault, paths) + ".");
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError fault) {
      faults.add(fault + ".");
    }
    return false;
  }

  /** Only one class loader may have a file, so each later one gets a copy. */
  @SuppressWarnings("restricted")
  private static void loadJni(Path library) throws IOException {
    try {
      System.load(library.toString());
    } catch (UnsatisfiedLinkError refusal) {
      if (!String.valueOf(refusal.getMessage()).contains("another classloader")) throw refusal;
      Path folder = library.getParent();
      Path copy = Files.isWritable(folder) ? Files.createTempFile(folder, "jni", null) : Files.createTempFile("jni", null);
      try {
        System.load(Files.copy(library, copy, StandardCopyOption.REPLACE_EXISTING).toString());
      } finally {
        Files.deleteIfExists(copy);
      }
    }
  }
}
