/**
 * What a host, or a proxy in front, adds for the app alone: its own credentials, and claims about the
 * caller. Each is a name, or the start of one. Add your own proxy's.
 */
const HOST_HEADERS = [
  // Vercel and Next.js
  ...["x-vercel-", "x-now-", "x-matched-path", "x-prerender-", "x-middleware-", "x-nextjs-"],
  // AWS
  ...["x-amzn-oidc-", "x-amzn-ava-", "x-amzn-mtls-", "x-amzn-lambda-", "x-amzn-request-context"],
  ...["x-amz-security-token", "x-amz-cf-", "x-apigateway-", "cloudfront-"],
  // Azure
  ...["x-ms-token-", "x-ms-client-principal", "x-ms-auth-token", "x-arr-", "x-azure-"],
  ...["x-appservice-", "x-waws-"],
  // Google
  ...["x-goog-iap-", "x-goog-authenticated-user-", "x-serverless-authorization", "x-appengine-"],
  // Cloudflare, Fly, Netlify, Railway and Render
  ...["cf-", "fly-", "x-nf-", "x-railway-", "rndr-"],
  // Proxies that sign people in
  ...["x-auth-request-", "x-authentik-", "x-pomerium-", "tailscale-"],
  ...["remote-user", "remote-groups", "remote-name", "remote-email"],
  // Web servers
  ...["x-envoy-", "x-original-forwarded-", "x-ssl-", "ssl-client-"],
  ...["x-client-ip", "true-client-ip"],
];

export const isHostHeader = (name: string): boolean =>
  HOST_HEADERS.some((start) => name.startsWith(start));
