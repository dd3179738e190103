// A stand-in for Microsoft Entra's /common endpoints: the issuer is a pattern, PKCE is not
// advertised, and userinfo says nothing of whether an address is verified.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { generateKeyPair, SignJWT } from "jose";
import { ok, ORIGIN, type Client } from "./api";

const { AUTH_OIDC_ISSUER: HOST, AUTH_OIDC_ID } = process.env as Record<string, string>;

export function entraUser(claims: object = {}) {
  const tid = randomUUID();
  return { tid, iss: `${HOST}/${tid}/v2.0`, sub: randomUUID(), name: "Outside Account", ...claims };
}

const grants = new Map<string, any>();

export async function startEntraStandIn() {
  const { privateKey } = await generateKeyPair("RS256");
  const server = createServer(async (request, response) => {
    const form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
    const send = (body: object) =>
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
    if (request.url === "/token") {
      const token = new SignJWT(grants.get(form.get("code")!)).setProtectedHeader({ alg: "RS256" });
      const id_token = await token.setIssuedAt().setExpirationTime("1h").sign(privateKey);
      return send({ token_type: "Bearer", access_token: form.get("code"), id_token });
    }
    if (request.url === "/userinfo") {
      const { sub, name, email } = grants.get(request.headers.authorization!.split(" ")[1]);
      return send({ sub, name, email });
    }
    send({
      issuer: `${HOST}/{tenantid}/v2.0`,
      authorization_endpoint: `${HOST}/authorize`,
      token_endpoint: `${HOST}/token`,
      userinfo_endpoint: `${HOST}/userinfo`,
      id_token_signing_alg_values_supported: ["RS256"],
    });
  });
  await once(server.listen(Number(new URL(HOST).port), "127.0.0.1"), "listening");
  return () => void server.close().closeAllConnections();
}

/** Goes to Entra and back as `user`, and gives the path that the browser ends on. */
export async function roundTripToEntra(browser: Client, route: string, user: object) {
  const { url } = await ok(browser.post(`/api/v1/${route}`, { provider: "oidc" }));
  const [asked, code] = [new URL(url).searchParams, randomUUID()];
  grants.set(code, { aud: AUTH_OIDC_ID, nonce: asked.get("nonce"), ...user });
  const back = new URLSearchParams({ code, state: asked.get("state")! });
  const { headers } = await browser.get(`/api/auth/callback/oidc?${back}`);
  return headers.get("location")!.replace(ORIGIN, "");
}
