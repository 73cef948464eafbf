/** The packages of a library that is not ours, with odd metadata, built outside the checkout by the packed generator. */
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe } from "vitest";
import { DOTNET_ENV } from "../../scripts/managed-tools.ts";
import { available } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output } from "../../test/support/bindings.ts";
import { writeFiles } from "../../test/support/files.ts";
import { MANAGED_TOOLS, testManagedPackages } from "./managed-publishing.ts";
import { installedGenerator } from "./packed.ts";
import { packageFlags, PUBLISHING_TOOLS, testPackages } from "./publishing.ts";

const MANIFEST = {
  name: "@acme/yaml.kit",
  version: "2.1.0-beta.3+build",
  type: "module",
  description: 'Deprecated: "YAML" \\ für $& $(Name) <b>;%41 🙂\n\nRequires-Dist: more\n[dependencies]',
  license: "SEE LICENSE IN terms of use.txt",
  author: 'Zoë "Z" O\'Example, Jr. <zoe@example.org> (https://example.org/zoe)',
  contributors: [{ name: "名前\nTwo" }],
  keywords: ["YAML parser", "größe", "a,b"],
  homepage: "https://example.org/kit",
  repository: { url: "git+ssh://git@example.org/Acme/kits.git", directory: "yaml" },
  bugs: { url: "https://example.org/bugs" },
  bindgen: { mavenGroupId: "org.example" },
};
const DESCRIPTION = 'Deprecated: "YAML" \\ für $& $(Name) <b>;%41 🙂 Requires-Dist: more [dependencies]';
const EXTENSIONS = { python: "py", go: "go", rust: "rs" };

describe.skipIf(!hasToolchain || !available("python3-pip", ...PUBLISHING_TOOLS, ...MANAGED_TOOLS))(
  "yamlkit's packages",
  () => {
    const { work, project, bin } = installedGenerator();
    const [example, source, folder] = [
      join(ROOT, "examples/yamlkit"),
      join(project, "yamlkit"),
      join(work, "the packages"),
    ];
    /** What the same program prints in TypeScript. */
    let prints = "";

    beforeAll(() => {
      cpSync(example, source, { recursive: true, filter: (path) => !path.endsWith("README.md") });
      writeFiles(source, { "package.json": JSON.stringify(MANIFEST), "terms of use.txt": "Ask first.\n" });
      output(bin("spellwright-bindgen"), ["build-bindings", ...packageFlags(folder)], {
        cwd: source,
        env: { ...DOTNET_ENV, TreatWarningsAsErrors: "true" },
      });
      prints = output(bin("tsx"), ["main.ts"], { cwd: source });
      rmSync(source, { recursive: true });
    });

    testManagedPackages({
      folder,
      name: "yamlkit",
      notices: ["terms_of_use.txt", "npm/yaml-.+/LICENSE"],
      pom: {
        groupId: "org.example",
        artifactId: "acme-yaml-kit",
        version: "2.1.0-beta.3",
        description: DESCRIPTION,
        url: "https://example.org/kit",
        "developers/developer/name": 'Zoë "Z" O\'Example, Jr.',
        "licenses/license/name": "See META-INF/licenses/terms_of_use.txt",
        "scm/url": "https://example.org/Acme/kits",
        "issueManagement/url": "https://example.org/bugs",
      },
      nuspec: {
        "metadata/id": "Acme.Yaml.Kit",
        "metadata/version": "2.1.0-beta.3",
        "metadata/description": DESCRIPTION,
        "metadata/authors": 'Zoë "Z" O\'Example Jr., 名前 Two',
        "metadata/license": "licenses/terms_of_use.txt",
        "metadata/projectUrl": "https://example.org/kit",
        "metadata/tags": "YAML-parser größe a-b",
      },
      example: (language) => ({
        source: readFileSync(join(example, language === "java" ? "Main.java" : "main.cs"), "utf8"),
        prints,
      }),
    });

    testPackages({
      folder,
      name: "yamlkit",
      version: "2.1.0-beta.3",
      importPath: "example.org/Acme/kits/yaml/go/v2",
      notices: ["terms_of_use.txt", "npm/yaml-.+/LICENSE"],
      headers: {
        name: "acme-yaml-kit",
        version: "2.1.0b3",
        summary: DESCRIPTION,
        author: "名前 Two",
        author_email: '"Zoë \\"Z\\" O\'Example, Jr." <zoe@example.org>',
        project_url: [
          "Homepage, https://example.org/kit",
          "Repository, https://example.org/Acme/kits",
          "Issues, https://example.org/bugs",
        ],
        description: `# @acme/yaml.kit\n\n${DESCRIPTION}\n`,
      },
      fields: {
        name: "acme-yaml-kit",
        description: DESCRIPTION,
        "license-file": "licenses/terms_of_use.txt",
        authors: ['Zoë "Z" O\'Example, Jr. <zoe@example.org>', "名前 Two"],
        keywords: ["yaml-parser"],
        homepage: "https://example.org/kit",
        repository: "https://example.org/Acme/kits",
        readme: "README.md",
      },
      example: (language) => ({
        source: readFileSync(join(example, `main.${EXTENSIONS[language]}`), "utf8"),
        prints,
      }),
    });
  },
);
