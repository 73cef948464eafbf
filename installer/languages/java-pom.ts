/** A jar's coordinates, and its description for Maven. */
import type { Installation } from "../installation.ts";
import type { Setting } from "../language.ts";
import { plainName, publicVersion } from "../metadata.ts";
import { ownLicense } from "../notices.ts";
import { element } from "../xml.ts";

export const MAVEN_GROUP: Setting = {
  key: "mavenGroupId",
  help: "the jar's group (from the repository's address, or else the library's name)",
  fault: (value) =>
    /^[\w-]+(?:\.[\w-]+)*$/.test(value)
      ? undefined
      : "A group is words with dots between, such as org.example.",
};

/** Maven's central repository gives each account of these sites a group. */
const ACCOUNT = /^https:\/\/(github|gitlab|bitbucket)\.\w+\/([\w-]+)\//;

export function coordinatesOf({
  name,
  metadata,
}: Installation): Record<"group" | "artifact" | "version", string> {
  const [, site, account] = ACCOUNT.exec(metadata.repository ?? "") ?? [];
  return {
    group: metadata.settings[MAVEN_GROUP.key] ?? (site ? `io.${site}.${account.toLowerCase()}` : name),
    artifact: plainName(metadata),
    version: publicVersion(metadata),
  };
}

/** Maven would put a property's value in the place of `${…}`, and has no escape for that. */
function plain(text: string | undefined): string | undefined {
  return text?.replaceAll("${", "$\u200b{");
}

export function pomOf(stage: Installation): string {
  const { name, description, license, authors, homepage, repository, bugs } = stage.metadata;
  const { group, artifact, version } = coordinatesOf(stage);
  const terms = ownLicense(stage)?.path;
  const texts = (fields: Record<string, string | undefined>): string[][] =>
    Object.entries(fields).map(([tag, text]) => element(tag, plain(text)));
  const lines = [
    ...texts({ modelVersion: "4.0.0", groupId: group, artifactId: artifact, version, packaging: "jar" }),
    ...texts({ name, description, url: homepage ?? repository }),
    element("licenses", [
      element("license", texts({ name: license ?? (terms && `See META-INF/licenses/${terms}`) })),
    ]),
    element(
      "developers",
      authors.map((each) => element("developer", texts({ ...each }))),
    ),
    element("scm", texts({ connection: repository && `scm:git:${repository}.git`, url: repository })),
    element("issueManagement", texts({ url: bugs })),
  ];
  const [, ...rest] = element("project", lines);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<project xmlns="http://maven.apache.org/POM/4.0.0">',
    ...rest,
    "",
  ].join("\n");
}
