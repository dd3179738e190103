import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { STARTER_ONLY } from "@/scripts/create/project.mjs";
import { contentsOf, CREATE, must, run, scratchFolder } from "./projects";

const folder = scratchFolder();
const at = (...names: string[]) => path.join(folder, ...names);
const readJson = (...names: string[]) => JSON.parse(fs.readFileSync(at(...names), "utf8"));

const PRIVATE = [".env", ".env.local", ".data/secret", "lib/.env", "lib/.data/secret", "acme.zip"];

let tracked: string[];
beforeAll(async () => {
  tracked = (await must(".", "git", "ls-files", "-z")).split("\0").filter(fs.existsSync);
  for (const file of tracked) fs.cpSync(file, at("starter", file));
  // npx would install every dependency, which takes minutes, and the program uses none of them.
  const manifest = { ...readJson("starter/package.json"), overrides: {} };
  const bare = { ...manifest, dependencies: {}, devDependencies: {} };
  fs.writeFileSync(at("starter/package.json"), JSON.stringify(bare));

  const git = (...args: string[]) => must(at("starter"), "git", ...args);
  await git("init");
  await git("add", ".");
  const author = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  await git(...author.flatMap((setting) => ["-c", setting]), "commit", "-m", "The starter");
  for (const file of PRIVATE) fs.cpSync("LICENSE", at("starter", file));
});

async function npx(source: string, place: string) {
  fs.mkdirSync(at(place));
  const options = ["--yes", "--cache", at("cache"), "--offline", "--no-audit"];
  return must(at(place), "npx", ...options, source, "My Café");
}

test("a tarball and a git URL make the same project: all that is tracked, and nothing private", async () => {
  const listing = await must(at("starter"), "npm", "pack", "--json", "--pack-destination", folder);
  const [{ filename, files }] = JSON.parse(listing.slice(listing.indexOf("[\n")));
  const packed: string[] = files.map((file: any) => file.path);
  expect(packed.filter((file) => !tracked.includes(file))).toEqual([".packed-lock.json"]);

  expect(await npx(`../${filename}`, "packed")).toMatch(/cd ['"]My Café['"]\s+npm run dev/);
  await npx(`git+${pathToFileURL(at("starter"))}`, "cloned");
  const contents = contentsOf(at("packed/My Café"));
  expect(contentsOf(at("cloned/My Café"))).toEqual(contents);
  expect(
    Object.keys(contents).filter((name) => !name.endsWith("/")),
    "A new file at the top of the repository belongs under `files` in package.json",
  ).toEqual(tracked.filter((file) => !STARTER_ONLY.some((only) => file.startsWith(only))).sort());

  const lockfile = readJson("packed/My Café/package-lock.json");
  const { "": root, ...locked } = readJson("starter/package-lock.json").packages;
  expect(lockfile.packages).toEqual({
    ...locked,
    "": { ...root, name: "my-cafe", bin: undefined },
  });
  const { name, bin, scripts } = readJson("packed/My Café/package.json");
  expect([name, bin, scripts.prepare]).toEqual(["my-cafe", undefined, undefined]);
  const read = (file: string) => fs.readFileSync(at("packed/My Café", file), "utf8");
  expect(read(".gitignore")).toMatch(/^\.env$/m);
  expect(read(".ci/run") + read("package.json")).not.toMatch(/test:starter|release/);
});

test.each([
  [[], "Name one new folder"],
  [["--force"], "Name one new folder"],
  [["my", "app"], "in quotes"],
  [["full"], "is not empty"],
  [["full/file"], "is a file"],
  [["full/file/below"], "ENOTDIR"],
])("%j is refused, and changes nothing", async (args, cause) => {
  fs.cpSync("LICENSE", at("refusals/full/file"));
  const before = contentsOf(at("refusals"));
  const { code, output } = await run(at("refusals"), "node", CREATE, ...args);
  expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
  expect(output).not.toMatch(/^\s+at /m);
  expect(contentsOf(at("refusals"))).toEqual(before);
});

test("the current folder will do if it holds only a repository, and a checkout's secrets stay behind", async () => {
  fs.mkdirSync(at("here/.git"), { recursive: true });
  await must(at("here"), "node", at("starter/scripts/create/create.mjs"), ".");
  expect(readJson("here/package.json").name).toBe("here");
  expect(PRIVATE.filter((file) => fs.existsSync(at("here", file)))).toEqual([]);
});
