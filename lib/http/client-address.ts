import { randomUUID } from "node:crypto";
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { processWide } from "../process-wide";
import { settings } from "../settings";
import type { Visitor } from "./caller";

/** The socket's real peer. The server writes it over any header of this name that a client sent. */
export const PEER_HEADER = "x-bulkhead-peer";

/** No client knows it. So in a request that the server did not get to see, the header counts for nothing. */
const MARK = processWide("peer-mark", () => `${randomUUID()} `);

export const markedPeer = (address: string | undefined): string => MARK + (address ?? "");

function peerOf(headers: Headers): string | undefined {
  const value = headers.get(PEER_HEADER);
  return value?.startsWith(MARK) ? value.slice(MARK.length) : undefined;
}

/** Who is calling. X-Forwarded-For counts only as far back as TRUSTED_PROXIES allows. */
export function visitorOf(
  headers: Headers,
  trustedProxies: number = settings().TRUSTED_PROXIES,
): Visitor {
  const forwarded = headers.get("x-forwarded-for")?.split(",") ?? [];
  const claimed = trustedProxies > 0 ? forwarded.at(-trustedProxies)?.trim() : undefined;
  const given = [claimed, peerOf(headers)].find(
    (text) => text && isIP(text) && ipaddr.isValid(text),
  );
  if (!given) return { headers, address: "unknown", network: "unknown" };

  const ip = ipaddr.process(given);
  const address = ip.toString();
  return {
    headers,
    address,
    network: ip instanceof ipaddr.IPv6 ? ip.parts.slice(0, 4).join() : address,
  };
}
