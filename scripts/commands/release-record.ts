import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { SetupError } from "@/lib/settings";
import { runNode } from "../launch/children";
import { onExit } from "../launch/lifetime";
import { lendPackages } from "../testing/lend-packages";

const RECORDER = "tests/releases";

function git(...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, { encoding: "utf8" });
  if (status !== 0) throw new SetupError(`git ${args.join(" ")}: ${error?.message ?? stderr}`);
  return stdout.trim();
}

function checkOut(commit: string, copy: string): void {
  git("clone", "--quiet", "--shared", "--no-checkout", ".", copy);
  git("-C", copy, "checkout", "--quiet", "--detach", commit);
  // Otherwise its first command installs its own.
  if (!git("diff", "--name-only", commit, "--", "package-lock.json")) lendPackages(copy);
}

/** `npm run release:record -- [commit]`. The recorder runs in a copy of that commit, on its code. */
export default async function releaseRecord(args: string[]): Promise<void> {
  const [revision = "HEAD"] = parseArgs({ args, allowPositionals: true }).positionals;
  const commit = git("rev-parse", "--verify", `${revision}^{commit}`);
  const folder = path.join(RECORDER, "records", commit.slice(0, 7));
  if (fs.existsSync(folder)) throw new SetupError(`${folder} is there already.`);

  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "bulkhead-release-")));
  onExit(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const [copy, draft] = [path.join(scratch, "release"), path.join(scratch, "record")];
  checkOut(commit, copy);
  fs.cpSync(RECORDER, path.join(copy, RECORDER), { recursive: true });
  // As one of its tests, the recorder gets the release's build, a cluster and the fixtures.
  const entry = "tests/record-release.test.ts";
  fs.writeFileSync(path.join(copy, entry), 'import "./releases/record";\n');
  fs.mkdirSync(draft);
  const command = [path.join(copy, "scripts/run.mjs"), "test", "--only", "server", entry];
  await runNode("The recording", command, { env: { RECORD_INTO: draft, CITUS_URL: "" } });

  fs.cpSync(draft, folder, { recursive: true });
  console.log(`Wrote ${folder}. Try it with \`npm run test:releases\`, and commit it.`);
}
