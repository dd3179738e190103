// What one tenant's flood does to another's answers.
import { setTimeout as sleep } from "node:timers/promises";
import { LIMITS } from "@/lib/http/rate-limit";
import { inTurns, repeat } from "../race";
import { bodyOf, type Server } from "../server";
import { median, percentile, ratios, verdict, withSpread } from "../statistics";
import { dataset, TENANTS, type Account } from "./dataset";
import { askForList, withProduct } from "./servers";

const FLOOD_PER_SECOND = (10 * LIMITS.api.points) / LIMITS.api.seconds;
const QUIET_PER_SECOND = 20;
const MOST_OPEN = 1000;

/**
 * Sends by the clock, whether or not the last has been answered, and times from when each was due.
 * A client that waited its turn would hide the very delay that is being measured.
 */
async function steadily(
  perSecond: number,
  seconds: number,
  send: () => Promise<unknown>,
): Promise<number[]> {
  const [start, times, open] = [performance.now(), [] as number[], new Set<Promise<unknown>>()];
  for (let sent = 0; sent < perSecond * seconds; sent++) {
    const due = start + (sent * 1000) / perSecond;
    while (performance.now() < due) await sleep(due - performance.now());
    if (open.size >= MOST_OPEN) continue;
    const call: Promise<unknown> = send().then(() => {
      times.push(performance.now() - due);
      open.delete(call);
    });
    open.add(call);
  }
  await Promise.all(open);
  return times;
}

/** A whole window of the limit, so it includes the seconds in which the flood is still let in. */
async function flood(server: Server, account: Account): Promise<void> {
  const statuses: Record<number, number> = {};
  await steadily(FLOOD_PER_SECOND, LIMITS.api.seconds, async () => {
    const { status } = await askForList(server, account);
    statuses[status] = (statuses[status] ?? 0) + 1;
  });
  console.log("The flood's answers:", statuses);
}

export async function benchFlood(): Promise<void> {
  const data = await dataset();
  await withProduct(data, async (server) => {
    const ask = (account: Account) => bodyOf(askForList(server, account));
    await repeat(
      () => ask(data.next()),
      8,
      (begun) => begun < TENANTS / 2,
    );
    const p99While = async (meanwhile: () => Promise<void>) => {
      const quiet = data.next();
      const [times] = await Promise.all([
        steadily(QUIET_PER_SECOND, LIMITS.api.seconds, () => ask(quiet)),
        meanwhile(),
      ]);
      return percentile(times, 0.99);
    };
    const { alone = [], flooded = [] } = await inTurns(
      {
        alone: () => Promise.resolve(),
        flooded: () => flood(server.forAnotherClient(), data.next()),
      },
      p99While,
      { rounds: 3, isWarm: true },
    );
    const times = ratios(flooded, alone);
    console.table({
      "The quiet tenant": {
        "p99 alone, ms": withSpread(alone, 1),
        "in the flood, ms": withSpread(flooded, 1),
        ratio: withSpread(times, 2),
        target: verdict(median(times) <= 3, "3"),
      },
    });
  });
}
