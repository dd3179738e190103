import { sql } from "drizzle-orm";
import {
  RateLimiterMemory,
  RateLimiterPostgres,
  RateLimiterRedis,
  type RateLimiterRes,
  type RateLimiterAbstract,
} from "rate-limiter-flexible";
import { redis } from "../cache/redis";
import type { Work } from "../db/client";
import { leaveBinding, withSignInTx } from "../db/privileged";
import { processWide } from "../process-wide";
import { keyedDigest } from "../secrets";
import { settings } from "../settings";
import { errors, type HttpError } from "./errors";

/**
 * `shared` limits are counted in PostgreSQL, so that they always hold across instances. The others
 * are counted in Redis, and without it in each process.
 */
export const LIMITS = {
  /** For each tenant, and for each member of staff. */
  api: { points: 6000, seconds: 60, shared: false },
  /** For each client address, on the routes that need no sign-in. */
  visitor: { points: 600, seconds: 60, shared: false },
  /** For each tenant, and only by its own keys. */
  incomingWebhooks: { points: 600, seconds: 60, shared: false },
  /** Roomy, since all of a provider's customers share its addresses. */
  incomingFromAddress: { points: 6000, seconds: 60, shared: false },
  signUp: { points: 60, seconds: 3600, shared: true },
  /** For each account from one client, so that a stranger cannot lock its owner out. */
  failedSignInsOfAccount: { points: 10, seconds: 900, shared: true },
  /** For each account from all clients together. It is more than one of them can reach. */
  failedSignInsFromAnywhere: { points: 60, seconds: 3600, shared: true },
  failedSignInsOfClient: { points: 100, seconds: 900, shared: true },
  /** Audit rows about one account's failed sign-ins. */
  failedSignInsInLog: { points: 10, seconds: 3600, shared: true },
  /** Mail that an account asks to have sent to itself. */
  mailToSelf: { points: 5, seconds: 900, shared: true },
  /** Wrong codes and current passwords, from someone who is past the first factor. */
  failedChecksOfAccount: { points: 10, seconds: 3600, shared: true },
  linksAskedByClient: { points: 60, seconds: 900, shared: true },
  /** For each email address from one client. */
  linksAskedForAddress: { points: 5, seconds: 900, shared: true },
  /** From all clients together. Its window must be shorter than those links last. */
  linksToAccount: { points: 10, seconds: 900, shared: true },
  /** To one address, from everyone together. */
  unaskedMail: { points: 10, seconds: 3600, shared: true },
  /** Invitations and welcomes from one tenant to one address. */
  mailFromTenantToAddress: { points: 10, seconds: 3600, shared: true },
  /** Archives of one tenant, or of one user. */
  archives: { points: 20, seconds: 3600, shared: true },
  /** Exports of one tenant's audit log. */
  auditExports: { points: 20, seconds: 3600, shared: true },
  /** CSV files sent by one tenant, previews included. */
  csvFiles: { points: 300, seconds: 3600, shared: true },
  /** Requests to upgrade from one tenant. */
  mailToStaff: { points: 20, seconds: 3600, shared: true },
  /** Requests from one tenant that call Stripe. */
  billing: { points: 60, seconds: 3600, shared: true },
  /** Invitations and welcomes from one tenant. */
  mailFromTenant: { points: 300, seconds: 3600, shared: true },
} as const;

export type LimitName = keyof typeof LIMITS;

function inOneTransaction<Result>(work: Work<Result>): Promise<Result> {
  return leaveBinding("platform", () => withSignInTx(work));
}

/** The library speaks node-postgres. This runs its numbered parameters through the scoped client. */
const storeClient = {
  query: ({ text, values }: { text: string; values: unknown[] }) =>
    inOneTransaction(async (tx) => {
      const parts = text
        .split(/\$(\d+)/)
        .map((part, index) => (index % 2 ? sql`${values[Number(part) - 1]}` : sql.raw(part)));
      const rows = await tx.execute(sql.join(parts));
      return { rows, rowCount: rows.length };
    }),
};

function limiter(name: LimitName): RateLimiterAbstract {
  return processWide(`rate-limit.${name}`, () => {
    const { points, seconds, shared } = LIMITS[name];
    const scaled = Math.ceil(points * settings().RATE_LIMIT_SCALE);
    // The API's keys come from `cacheKey`, and have their namespace already.
    const options = { keyPrefix: name === "api" ? "" : name, points: scaled, duration: seconds };
    if (!shared) {
      const [inMemory, storeClient] = [new RateLimiterMemory(options), redis()];
      if (!storeClient) return inMemory;
      return new RateLimiterRedis({
        ...options,
        storeClient,
        insuranceLimiter: inMemory,
        rejectIfRedisNotReady: true,
      });
    }
    const store = {
      storeClient,
      storeType: "client",
      tableName: "rate_limits",
      tableCreated: true,
    };
    return new RateLimiterPostgres({ ...options, ...store });
  });
}

/** Stored keys are keyed hashes, so the table names no address. */
function storedKey(name: LimitName, key: string): string {
  return LIMITS[name].shared ? keyedDigest("rate-limit", key).toString("base64url") : key;
}

/** Counts one use. Past the limit, it gives the seconds until the next is allowed. */
async function count(name: LimitName, key: string): Promise<number | undefined> {
  try {
    await limiter(name).consume(storedKey(name, key));
    return undefined;
  } catch (refusal) {
    // By shape, not by class: the limiter may come from another bundle's copy of the library.
    const { msBeforeNext } = refusal as Partial<RateLimiterRes>;
    if (msBeforeNext === undefined) throw refusal;
    return msBeforeNext / 1000;
  }
}

/** Counts one use, and throws 429 past the limit. Call it before a tenant's transaction, not in one. */
export async function spend(name: LimitName, key: string): Promise<void> {
  const wait = await count(name, key);
  if (wait !== undefined) throw errors.tooFast(wait, name);
}

/** Counts one use, for a caller that must not show that it has met the limit. */
export async function isWithin(name: LimitName, key: string): Promise<boolean> {
  return (await count(name, key)) === undefined;
}

/** One use of a limit, by a key. */
export type Use = readonly [LimitName, string];

async function firstRefusal(uses: Use[]): Promise<HttpError | undefined> {
  for (const [name, key] of uses) {
    const wait = await count(name, key);
    if (wait !== undefined) return errors.tooFast(wait, name);
  }
  return undefined;
}

/**
 * Counts each chain's uses up to the first that is past its limit, and gives that one's 429. It is one
 * transaction, so that parallel callers meet all the limits in the same order.
 */
export function spendChains(chains: Use[][]): Promise<(HttpError | undefined)[]> {
  return inOneTransaction(async () => {
    const refusals = [];
    for (const uses of chains) refusals.push(await firstRefusal(uses));
    return refusals;
  });
}

/** Give them in the order in which they were spent, or two callers could wait for each other. */
export function refundAll(uses: Use[]): Promise<void> {
  return inOneTransaction(async () => {
    for (const use of uses) await refund(...use);
  });
}

export async function refund(name: LimitName, key: string): Promise<void> {
  await limiter(name).reward(storedKey(name, key));
}

export async function forget(name: LimitName, key: string): Promise<void> {
  await limiter(name).delete(storedKey(name, key));
}
