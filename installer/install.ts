/**
 * Installs a generated library for every language, and writes its packages. It knows nothing of what the library does.
 * The C is compiled once. It is then linked for the prefix, and for a temporary stage that all packages are made of.
 */
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { causeOf } from "../runtime/node/system-error.ts";
import { InstallError } from "./error.ts";
import type { File } from "./files.ts";
import { homeOf, type Installation, prefixesFor, sonameOf } from "./installation.ts";
import { LANGUAGES } from "./languages.ts";
import { compileNative, installNative, type NativeBuild } from "./native.ts";
import { installNode } from "./node.ts";
import { installNotices, packageNotices } from "./notices.ts";
import { checkedMetadata, type Request, type WantedPackage } from "./request.ts";
import { findToolchain } from "./toolchain.ts";

export interface Library extends Omit<Installation, "prefix" | "finalPrefix"> {
  /** Puts the host's script, `dist/host.cjs`, and whatever goes with it, into that folder. */
  furnish(home: string): void;
  /** The library's own, and those of the npm packages in its host. */
  readonly notices: readonly File[];
}

type Tell = (news: string) => void;

async function writingIn<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new InstallError(`The bindings can not be installed in "${resolve(folder)}". ${causeOf(thrown)}`);
  }
}

/** What every language stands on. `node` is what the library runs if it has no Node of its own. */
async function installCore(
  installation: Library & Installation,
  build: NativeBuild,
  node: string,
): Promise<void> {
  installation.furnish(homeOf(installation));
  installNotices(installation, [...installation.notices, ...packageNotices(build.toolchain.addonApi)]);
  await installNative(installation, build, node);
}

async function installPrefix(
  installation: Library & Installation,
  build: NativeBuild,
  withNode: boolean,
  tell: Tell,
): Promise<void> {
  const { prefix, sonames } = installation;
  await installCore(installation, build, process.execPath);
  if (withNode) installNode(installation);
  tell(`Installed ${[sonameOf(installation), ...sonames].join(" and ")} in ${join(prefix, "lib")}`);
  for (const language of LANGUAGES) {
    const caveat = await language.install(installation);
    tell(`Installed ${language.installs} in ${join(prefix, language.folder)}${caveat ? `. ${caveat}` : ""}`);
  }
}

async function writePackages(
  library: Library,
  build: NativeBuild,
  packages: readonly WantedPackage[],
  tell: Tell,
): Promise<void> {
  // Its library must never look for a host in a folder that anyone could make.
  const stage = { ...library, sonames: [], prefix: join(build.folder, "stage"), finalPrefix: "/usr/local" };
  await installCore(stage, build, "node");
  for (const carriesNode of [false, true]) {
    const wanted = packages.filter(({ format }) => format.carriesNode === carriesNode);
    if (carriesNode && wanted.length > 0) installNode(stage);
    for (const { language, format, folder } of wanted) {
      await language.install(stage);
      await writingIn(folder, async () => {
        mkdirSync(folder, { recursive: true });
        for (const news of await format.write(stage, resolve(folder))) tell(news);
      });
    }
  }
}

export async function install(given: Library, request: Request, tell: Tell): Promise<void> {
  const { prefix, withNode, packages } = request;
  const library = { ...given, metadata: checkedMetadata(given.metadata, request) };
  const toolchain = findToolchain();
  await writingIn(tmpdir(), async () => {
    const build = { toolchain, folder: mkdtempSync(join(tmpdir(), `${library.name}-`)) };
    try {
      await compileNative(library, build);
      if (prefix)
        await writingIn(prefix, () =>
          installPrefix({ ...library, ...prefixesFor(prefix) }, build, withNode, tell),
        );
      if (packages.length > 0) await writePackages(library, build, packages, tell);
    } finally {
      rmSync(build.folder, { recursive: true, force: true });
    }
  });
}
