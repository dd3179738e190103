// The baselines' own Next.js app, with none of the product's headers, rewrites or proxy.
import path from "node:path";
import type { NextConfig } from "next";

const config: NextConfig = {
  turbopack: { root: path.resolve(import.meta.dirname, "../../..") },
  // `npm run check` has the types.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
};

export default config;
