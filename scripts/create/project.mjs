// Turns the package, as npm has unpacked it, back into a project.
import fs from "node:fs";
import path from "node:path";

export class Refusal extends Error {}

/** npm never packs package-lock.json, so the `prepare` script leaves this copy of it. */
const PACKED_LOCKFILE = ".packed-lock.json";

/** The commands that test and release the starter itself. A project may change what they guard. */
const STARTER_COMMANDS = ["test:starter", "test:releases", "release:record"];

/** What serves only the starter, and so is no part of a project. */
export const STARTER_ONLY = [
  "scripts/create",
  "tests/starter",
  "tests/releases",
  ...STARTER_COMMANDS.map((name) => `scripts/commands/${name.replace(":", "-")}.ts`),
];

/**
 * @typedef {{ name: string, files?: string[], bin?: unknown, description?: string, scripts: Record<string, string> }} Manifest
 * @typedef {{ name: string, packages: Record<string, { name?: string, bin?: unknown }> }} Lockfile
 */

/** @param {string} folder */
function packageNameOf(folder) {
  const plain = path.basename(folder).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z0-9]+/g)?.join("-") ?? "app").slice(0, 214);
}

/** @param {string} target */
function assertIsFree(target) {
  if (!fs.lstatSync(target, { throwIfNoEntry: false })) return;
  if (!fs.statSync(target).isDirectory()) throw new Refusal(`${target} is a file, not a folder.`);
  if (fs.readdirSync(target).some((name) => ![".git", ".DS_Store"].includes(name))) {
    throw new Refusal(`${target} is not empty. Name a new folder, or an empty one.`);
  }
}

/** @param {string} source @param {string[]} names */
function readFirst(source, ...names) {
  const file = names.map((name) => path.join(source, name)).find((file) => fs.existsSync(file));
  if (file) return fs.readFileSync(file, "utf8");
  throw new Refusal(`This package lacks ${names[0]}. Pack it again, without --ignore-scripts.`);
}

/** The files that are not plain copies. @param {string} source @param {string} name */
function rewrittenFiles(source, name) {
  const manifest = /** @type {Manifest} */ (JSON.parse(readFirst(source, "package.json")));
  const lockfile = /** @type {Lockfile} */ (
    JSON.parse(readFirst(source, "package-lock.json", PACKED_LOCKFILE))
  );
  const only = { name, bin: undefined };
  const scripts = { ...manifest.scripts };
  for (const name of ["prepare", ...STARTER_COMMANDS]) delete scripts[name];
  const packages = { ...lockfile.packages, "": { ...lockfile.packages[""], ...only } };
  const json = (/** @type {object} */ value) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    "package.json": json({
      ...manifest,
      ...only,
      description: undefined,
      files: undefined,
      scripts,
    }),
    "package-lock.json": json({ ...lockfile, name, packages }),
    // npm renames it while unpacking.
    ".gitignore": readFirst(source, ".gitignore", ".npmignore").replace(/^\.packed-.*\r?\n/m, ""),
    ".ci/run": readFirst(source, ".ci/run").replace(
      /^npm run test:(starter|releases).*\r?\n/gm,
      "",
    ),
  };
}

/** @param {string} source @param {string} target */
function copyFiles(source, target) {
  const { files = [] } = /** @type {Manifest} */ (JSON.parse(readFirst(source, "package.json")));
  // `npx <folder>` runs this in a checkout, so it goes by the list too, and not by what is there.
  const filter = (/** @type {string} */ file) => {
    const name = path.relative(source, file).replaceAll(path.sep, "/");
    const isPrivate = /\/(\.env(\.[^/]*)?|\.data)$/.test(name);
    return !isPrivate && ![...STARTER_ONLY, PACKED_LOCKFILE].includes(name);
  };
  for (const name of files.filter((name) => fs.existsSync(path.join(source, name)))) {
    fs.cpSync(path.join(source, name), path.join(target, name), { recursive: true, filter });
  }
}

/** All of the project, or none of it. @param {string} source @param {string} target */
export function createProject(source, target) {
  assertIsFree(target);
  const rewritten = rewrittenFiles(source, packageNameOf(target));
  const firstMade = fs.mkdirSync(target, { recursive: true });
  const before = fs.readdirSync(target);
  try {
    copyFiles(source, target);
    for (const [name, text] of Object.entries(rewritten))
      fs.writeFileSync(path.join(target, name), text);
    fs.chmodSync(path.join(target, ".ci/run"), 0o755);
  } catch (error) {
    const added = fs.readdirSync(target).filter((name) => !before.includes(name));
    for (const made of firstMade ? [firstMade] : added.map((name) => path.join(target, name)))
      fs.rmSync(made, { recursive: true, force: true });
    throw error;
  }
}
