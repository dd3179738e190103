import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { CUSTOMER_BENCHMARKS } from "@/bench/customers";
import { benchFiles } from "@/bench/files";
import { SetupError } from "@/lib/settings";
import { ensurePostgres } from "../testing/install";
import { buildForTests, forgetSettings, startTestServer } from "../testing/test-server";

const BENCHMARKS: Record<string, () => Promise<void>> = {
  ...CUSTOMER_BENCHMARKS,
  files: benchFiles,
};

/** `npm run bench -- [--no-build] [name…]`, on the production build and a scratch database. */
export default async function bench(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { "no-build": { type: "boolean" } },
  });
  const names = Object.keys(BENCHMARKS);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown) throw new SetupError(`There is no benchmark ${unknown}, only ${names.join(", ")}.`);

  forgetSettings();
  ensurePostgres();
  if (!values["no-build"]) await buildForTests();
  await startTestServer("bench");
  console.log(`\nNode.js ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of positionals.length > 0 ? positionals : names) {
    console.log(`\n${name}`);
    await BENCHMARKS[name]?.();
  }
}
