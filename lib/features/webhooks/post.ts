import { lookup } from "node:dns/promises";
import http from "node:http";
import https from "node:https";
import { isIP } from "node:net";
import anyAscii from "any-ascii";
import { BRAND } from "@/lib/brand";
import { settings } from "@/lib/settings";
import { allowedAddresses, RefusedAddress, type Resolver } from "./address-guard";
import type { Attempt } from "./table";

const TIMEOUT_MS = 15_000;

/** Common firewalls refuse a request that has none. */
const USER_AGENT = `${anyAscii(BRAND.name).replace(/[^\w.-]/g, "")}-Webhooks/1.0`;

export type Answer = Omit<Attempt, "at"> & { retryAfter?: string };

const systemResolver: Resolver = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

export const mayLoopBack = (): boolean => settings().WEBHOOK_LOOPBACK === "on";

/** One POST, to the very addresses that the guard has seen. A redirect is a failure like any other. */
export async function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  resolve = systemResolver,
): Promise<Answer> {
  try {
    const addresses = (await allowedAddresses(url, resolve, mayLoopBack())).map((address) => ({
      address,
      family: isIP(address),
    }));
    const options = {
      method: "POST",
      headers: { "user-agent": USER_AGENT, ...headers },
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT_MS),
      autoSelectFamily: true,
      lookup: (_host, _options, done) => done(null, addresses),
    } satisfies http.RequestOptions & { autoSelectFamily: boolean };

    return await new Promise((settle, fail) => {
      const request = (new URL(url).protocol === "https:" ? https : http).request(
        url,
        options,
        (response) => {
          settle({ status: response.statusCode, retryAfter: response.headers["retry-after"] });
          response.destroy();
        },
      );
      request
        .on("error", fail)
        .on("close", () => fail(new Error("closed")))
        .end(body);
    });
  } catch (error) {
    if (error instanceof RefusedAddress) return { error: error.message };
    const { code } = error as NodeJS.ErrnoException;
    return {
      error:
        code === "ABORT_ERR"
          ? `No answer within ${TIMEOUT_MS / 1000} seconds`
          : `No connection (${code ?? "closed"})`,
    };
  }
}
