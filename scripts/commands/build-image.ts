import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { programOf, runNode } from "../launch/children";
import { MIGRATIONS_FOLDER } from "../migrate/migrate";
import { tableFiles } from "../migrate/table-files";

const IMAGE = ".next/standalone";

/** On Citus, a migration needs the tables' declarations. */
const bundleTables: Plugin = {
  name: "tables",
  setup(bundler) {
    bundler.onLoad({ filter: /table-modules\.ts$/ }, () => {
      const imports = tableFiles().map((file) => `import(${JSON.stringify(path.resolve(file))})`);
      return { contents: `export const tableModules = () => Promise.all([${imports.join()}]);` };
    });
  },
};

/** Fills .next/standalone with all that the Docker image holds: the server, its assets and the commands. */
export default async function buildImage(): Promise<void> {
  await runNode("The build", [programOf("next"), "build"], { env: { NEXT_OUTPUT: "standalone" } });
  for (const folder of [".next/static", "public", MIGRATIONS_FOLDER].filter((name) =>
    fs.existsSync(name),
  )) {
    fs.cpSync(folder, `${IMAGE}/${folder}`, { recursive: true });
  }
  // Next.js copies these in, secrets and all.
  for (const name of fs.readdirSync(IMAGE))
    if (name.startsWith(".env")) fs.rmSync(`${IMAGE}/${name}`);

  await build({
    entryPoints: ["scripts/image/cli.ts"],
    outfile: `${IMAGE}/cli.mjs`,
    bundle: true,
    platform: "node",
    format: "esm",
    // The server has brought these along, except PGlite, which is for development only.
    external: ["@node-rs/*", "graphile-worker", "pg", "next/*", "@next/env", "./pglite"],
    banner: {
      js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
    },
    plugins: [bundleTables],
    logLevel: "warning",
  });
}
