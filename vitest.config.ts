import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["services", "releases"].includes(mode)
      ? [`tests/${mode}/**/*.test.ts`]
      : ["{lib,scripts,tests}/**/*.test.ts", "!tests/{services,starter,releases}/**"],
    // On Citus, an adopted schema is refused, the launcher's tests start plain clusters of their own,
    // and the audit's alter roles, which the cluster's other databases share.
    exclude: process.env.CITUS_URL
      ? ["tests/{adopt,launcher}/**", "scripts/audit/**"]
      : ["tests/citus/**"],
    setupFiles: ["tests/support/setup.ts"],
    // They share one server, and some of them lock it.
    fileParallelism: false,
    testTimeout: ["services", "releases"].includes(mode) ? 180_000 : 60_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
    // It imports "next/server" with no extension, which Node.js cannot resolve.
    server: { deps: { inline: ["next-auth"] } },
    env: { LOG_LEVEL: "silent" },
  },
}));
