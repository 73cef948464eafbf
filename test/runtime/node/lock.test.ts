import { readdirSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withLock } from "../../../runtime/node/lock.ts";
import { scratchFolder } from "../../support/files.ts";

test("a file and a link to it have one lock, which is released even if the work throws", () => {
  const folder = scratchFolder({ file: "" });
  symlinkSync("file", join(folder, "link"));
  const listAndThrow = () => {
    throw new Error(readdirSync(folder).sort().join());
  };
  expect(() => withLock(join(folder, "link"), listAndThrow)).toThrow("file,file.lock,link");
  expect(readdirSync(folder).sort()).toEqual(["file", "link"]);
});

test("the old lock of a process on another machine is broken", () => {
  const folder = scratchFolder({ "file.lock/1-owner": "another machine" });
  utimesSync(join(folder, "file.lock/1-owner"), 0, 0);
  let owners: string[] = [];
  withLock(join(folder, "file"), () => (owners = readdirSync(join(folder, "file.lock"))));
  expect(owners).toEqual([expect.stringMatching(`^${process.pid}-`)]);
  expect(readdirSync(folder)).toEqual([]);
});
