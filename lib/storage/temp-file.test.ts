import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { tempFileResponse, withTempFile, withUnnamedFile } from "./temp-file";

test("each file has a private folder, which is gone afterwards", async () => {
  const [outer, inner] = await withTempFile(
    async (file) => {
      fs.writeFileSync(file, "ours");
      fs.writeFileSync(`${file}.log`, "left by a tool");
      expect(fs.statSync(path.dirname(file)).mode & 0o777).toBe(0o700);
      return [file, await withTempFile((other) => other)];
    },
    { extension: "pdf" },
  );
  expect([path.extname(outer), path.extname(inner)]).toEqual([".pdf", ""]);
  expect(path.dirname(outer)).not.toBe(path.dirname(inner));
  expect(fs.existsSync(path.dirname(outer))).toBe(false);
});

test("it is gone after a throw too", async () => {
  const file: string = await withTempFile((file) => {
    fs.writeFileSync(file, "ours");
    throw file;
  }).catch((thrown) => thrown);
  expect(file).toMatch(/private-/);
  expect(fs.existsSync(path.dirname(file))).toBe(false);
});

test("an unnamed file is in no folder even while it is in use", async () => {
  const { nlink, size } = await withUnnamedFile(async (file) => {
    await file.appendFile("ours");
    return file.stat();
  });
  expect([nlink, size]).toEqual([0, 4]);
});

test("an extension cannot lead out of the folder", async () => {
  const named = (extension: string) => withTempFile((file) => file, { extension });
  for (const bad of ["/../../x", "..", "a/b", "a\\b", "a b"])
    await expect(named(bad)).rejects.toThrow("letters and digits");
  expect(await named(".tar.gz")).toMatch(/[^.]\.tar\.gz$/);
});

test("a download arrives whole, though its file has been removed already", async () => {
  const bytes = Buffer.alloc(3_000_000, "report");
  let file = "";
  const write = (given: string) => fs.promises.writeFile((file = given), bytes);
  const response = await tempFileResponse(write, "Bericht März.pdf", "application/pdf");
  expect([path.extname(file), fs.existsSync(path.dirname(file))]).toEqual([".pdf", false]);
  expect(response.headers.get("content-disposition")).toMatch(/^attachment/);
  expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
});
