import type { NextConfig } from "next";

// `npm test` builds into a folder of its own, so that it never disturbs a running server. It leaves
// the types to `npm run check`.
const testBuildFolder = process.env.NEXT_DIST_DIR;

const config: NextConfig = {
  ...(testBuildFolder && {
    distDir: testBuildFolder,
    typescript: { tsconfigPath: "tsconfig.test.json", ignoreBuildErrors: true },
  }),
  // `npm run build:image` asks for it, and also leaves the types to `npm run check`.
  ...(process.env.NEXT_OUTPUT === "standalone" && {
    output: "standalone",
    typescript: { ignoreBuildErrors: true },
  }),
  serverExternalPackages: ["graphile-worker"],
  poweredByHeader: false,
  // To a service behind the gateway, /items/ and /items may differ.
  skipTrailingSlashRedirect: true,
  // Otherwise `next dev` writes files of its own into the checkout.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    ...(testBuildFolder && { turbopackSourceMaps: false }),
  },
  devIndicators: false,
  // Request lines would put the tokens of links and webhooks on the terminal.
  logging: { incomingRequests: { ignore: [/token=|code=/] } },

  // /api/v1 is /api/v2 with "~" for the tenant: the one in X-Tenant-ID, else the token's own.
  // Real files under app/api/v1 take precedence.
  rewrites: () => [{ source: "/api/v1/:path*", destination: "/api/v2/~/:path*" }],

  // With a named parameter in `source`, Next.js would compile each value as a template for each request.
  headers: () => [
    {
      source: "/(.*)",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "X-Frame-Options", value: "DENY" },
        { key: "Referrer-Policy", value: "same-origin" },
        { key: "Cross-Origin-Opener-Policy", value: "same-origin" },
        { key: "Permissions-Policy", value: "camera=(), geolocation=(), microphone=()" },
      ],
    },
    // Pages get their policy, with its nonce, from proxy.ts.
    {
      source: "/api/(.*)",
      headers: [{ key: "Content-Security-Policy", value: "default-src 'none'; sandbox" }],
    },
    // A share link's address holds its token.
    {
      source: "/(shared-with-you/.*|api/v1/[^/]+/shared)",
      headers: [
        { key: "X-Robots-Tag", value: "noindex, nofollow" },
        { key: "Referrer-Policy", value: "no-referrer" },
      ],
    },
  ],
};

export default config;
