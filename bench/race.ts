// Contenders take turns in short rounds, in an order that rotates.
import { median, ratios, verdict, withSpread } from "./statistics";

export type Work = () => Promise<unknown>;

/** One result for each contender and round. Unless they are warm, a first round is dropped. */
export async function inTurns<Contender, Result>(
  contenders: Record<string, Contender>,
  measure: (contender: Contender) => Promise<Result>,
  { rounds = 9, isWarm = false } = {},
): Promise<Record<string, Result[]>> {
  const entries = Object.entries(contenders);
  const results = Object.fromEntries(entries.map(([name]) => [name, [] as Result[]]));
  for (let round = isWarm ? 1 : 0; round <= rounds; round++) {
    const first = round % entries.length;
    for (const [name, contender] of [...entries.slice(first), ...entries.slice(0, first)]) {
      const result = await measure(contender);
      if (round > 0) results[name]?.push(result);
    }
  }
  return results;
}

/** Each client asks again as soon as it is answered. Gives every call's milliseconds. */
export async function repeat(
  work: Work,
  clients: number,
  goesOn: (begun: number) => boolean,
): Promise<number[]> {
  const times: number[] = [];
  let begun = 0;
  const client = async () => {
    while (goesOn(begun)) {
      begun++;
      const start = performance.now();
      await work();
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  return times;
}

async function perSecond(work: Work, clients: number): Promise<number> {
  const start = performance.now();
  const { length } = await repeat(work, clients, () => performance.now() < start + 1000);
  return length / ((performance.now() - start) / 1000);
}

/** Prints each one's throughput, and the first one's as a multiple of it. */
export async function race(
  contenders: Record<string, Work>,
  clients: number,
  targets: Record<string, number>,
): Promise<void> {
  const results = Object.entries(await inTurns(contenders, (work) => perSecond(work, clients)));
  const ours = results[0]?.[1] ?? [];
  const rows = results.map(([name, rates]) => {
    const [times, target] = [ratios(ours, rates), targets[name]];
    const row = {
      "per second": withSpread(rates, 0),
      "Bulkhead's ratio": rates === ours ? "" : withSpread(times, 2),
      target: target ? verdict(median(times) >= target, String(target)) : "",
    };
    return [name, row] as const;
  });
  console.table(Object.fromEntries(rows));
}
