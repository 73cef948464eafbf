/** The ways in which servers and tools load a library: in class loaders, as a module, from Kotlin, and trimmed. */
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { DOTNET, DOTNET_ENV, DOTNET_ROOT, jdkTool } from "../../scripts/managed-tools.ts";
import { available, condaFile } from "../../scripts/peers.ts";
import { output } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { csharpAssembly, csharpProgram, javacArguments } from "../../test/support/managed.ts";
import { DRIVERS } from "../../test/support/scenarios.ts";

const USER = `import spellwright.*;
public class User implements java.util.function.Supplier<String> {
  public String get() {
    try (Speller speller = Speller.open(new Options().lang("en")); Linter linter = new Linter(speller)) {
      return linter.correctLater(java.util.List.of("We recieve it.")).join().get(0).text();
    }
  }
  public static void main(String[] args) { System.out.println(new User().get()); }
}`;

/** As a server does: two applications at once, and then a third after one of them has been unloaded. */
const SERVER = `import java.lang.ref.WeakReference;
import java.net.*;
import java.nio.file.Path;
import java.util.function.Supplier;
class Server {
  static URLClassLoader deploy(String jar) throws Exception {
    var loader = new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL(), Path.of("user").toUri().toURL()}, null);
    System.out.println(((Supplier<?>) loader.loadClass("User").getConstructor().newInstance()).get());
    return loader;
  }
  public static void main(String[] args) throws Exception {
    var first = new WeakReference<>(deploy(args[0]));
    try (URLClassLoader second = deploy(args[0])) {
      for (; first.get() != null; Thread.sleep(100)) System.gc();
      deploy(args[0]).close();
      System.out.println(((Supplier<?>) second.loadClass("User").getConstructor().newInstance()).get());
    }
  }
}`;

const KOTLIN = `import java.time.Duration
import spellwright.*

fun main() {
    Speller.open(Options().lang("en").addFilter("url")).use { speller ->
        println(Deadline.within<List<String>>(Duration.ofHours(1)) { speller.suggest("wrod") }.first())
        val session = SpellSession(speller).apply { checkText("A tpyo.") }
        for (event in session.events()) when (event) {
            is SpellSessionEvent.Misspelling -> session.answer(SpellAction.REPLACE, event.suggestions.first())
            is SpellSessionEvent.Done -> println(event.text)
            else -> {}
        }
        println(runCatching { speller.config().retrieve("langg") }.exceptionOrNull().let { (it as UnknownKeyException).key })
    }
}`;

export function testJvmLoading(jar: string): void {
  function withUser(): string {
    const cwd = scratchFolder({ "User.java": USER, "Server.java": SERVER });
    output(jdkTool("javac"), javacArguments("-cp", jar, "-d", "user", "User.java"), { cwd });
    return cwd;
  }

  test("have a jar that serves several class loaders, lets each be unloaded, and is a module", () => {
    const cwd = withUser();
    expect(output(jdkTool("java"), ["Server.java", jar], { cwd })).toBe("We receive it.\n".repeat(4));
    expect(
      output(jdkTool("java"), ["-p", jar, "--add-modules", "spellwright", "-cp", "user", "User"], { cwd }),
    ).toBe("We receive it.\n");
  });

  test("have a jar that says so if a repackager has dropped its native files", () => {
    const classes = unzipSync(readFileSync(jar), { filter: ({ name }) => name.endsWith(".class") });
    const stripped = join(scratchFolder({ "classes.jar": zipSync(classes) }), "classes.jar");
    expect(run(jdkTool("java"), ["-cp", `${stripped}:user`, "User"], { cwd: withUser() }).stderr).toMatch(
      /EngineUnavailableException: .*No jar has a build of it for linux-/,
    );
  });

  test.runIf(available("conda:kotlin"))("have a jar that Kotlin calls", () => {
    const cwd = scratchFolder({ "main.kt": KOTLIN });
    const env = {
      JAVA_HOME: join(jdkTool("java"), "../.."),
      JAVA_OPTS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    };
    output(
      condaFile("kotlin", "libexec/kotlin/bin/kotlinc"),
      ["-Werror", "-cp", jar, "main.kt", "-d", "classes"],
      {
        cwd,
        env,
      },
    );
    expect(
      output(condaFile("kotlin", "libexec/kotlin/bin/kotlin"), ["-cp", `${jar}:classes`, "MainKt"], {
        cwd,
        env,
      }),
    ).toBe("word\nA typo.\nlangg\n");
  });
}

/** The trimmer is that of .NET 7, the last to come with its SDK. Later ones are packages of their own. */
export function testTrimming(prefix: string): void {
  test.runIf(available("conda:dotnet-7"))(
    "have an assembly that is trimmed with no warning, and then works",
    () => {
      const [folder, root] = [scratchFolder(), condaFile("dotnet-7", "lib/dotnet")];
      const first = (parent: string): string => join(parent, readdirSync(parent)[0]);
      const trimmer = join(
        first(join(root, "sdk")),
        "Sdks/Microsoft.NET.ILLink.Tasks/tools/net7.0/illink.dll",
      );
      csharpProgram(prefix, join(DRIVERS, "correcting.cs"), folder);
      const whole = join(folder, "Spellwright.dll");
      cpSync(csharpAssembly(prefix), whole);
      const trim = (...roots: string[]): string => {
        const common = [
          "--warnaserror",
          "--singlewarn-",
          "--trim-mode",
          "skip",
          "--action",
          "skip",
          "--action",
          "link",
          "Spellwright",
        ];
        const search = ["-d", folder, "-d", first(join(DOTNET_ROOT, "shared/Microsoft.NETCore.App"))];
        return output(join(root, "dotnet"), [trimmer, ...common, ...search, ...roots, "-out", "trimmed"], {
          cwd: folder,
          env: { ...DOTNET_ENV, DOTNET_ROOT: root },
        });
      };
      expect(trim("-a", whole, "library")).toBe("");
      expect(trim("--action", "copy", "program", "-a", "program.dll", "all")).toBe("");
      const trimmed = join(folder, "trimmed/Spellwright.dll");
      expect(statSync(trimmed).size).toBeLessThan(statSync(whole).size);
      cpSync(trimmed, whole);
      const options = {
        input: "later\tWe recieve it.\nfilter\tA <tagg> wrod\n",
        env: { ...DOTNET_ENV, LD_LIBRARY_PATH: join(prefix, "lib") },
      };
      expect(output(DOTNET, [join(folder, "program.dll")], options)).toBe("We receive it.|recieve\nwrod\n");
    },
  );
}
