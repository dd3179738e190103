// The list as a browser asks for it: through Next.js and the whole gate.
import assert from "node:assert/strict";
import { race, repeat, type Work } from "../race";
import { bodyOf, type Server } from "../server";
import { NAMES, PAGE } from "./baselines";
import { dataset, TENANTS, type Account, type Dataset } from "./dataset";
import { askForList, withBaselines, withProduct } from "./servers";

const CONNECTIONS = 16;

function idsIn(body: string): string[] {
  return (JSON.parse(body) as { data: { id: string }[] }).data.map(({ id }) => id);
}

async function raceServers(
  data: Dataset,
  site: Server,
  product: Server,
  second: Server,
): Promise<void> {
  const ours = (server: Server, account: Account) => bodyOf(askForList(server, account));
  const theirs = (baseline: "A" | "B", { cookie }: Account) =>
    bodyOf(site.send(`/api/${baseline}`, { cookie }));

  const sample = data.next();
  const expected = idsIn(await ours(product, sample));
  assert.equal(expected.length, PAGE);
  for (const baseline of ["A", "B"] as const)
    assert.deepEqual(idsIn(await theirs(baseline, sample)), expected);

  // A server decrypts a token only once, so the second shows what a token's first request costs.
  // It keeps at most 20,000, so each of these is forgotten before it comes round again.
  const unseen = (await Promise.all([1, 2, 3].map(() => data.signInAgain()))).flat();
  let turn = 0;
  const contenders: Record<string, Work> = {
    Bulkhead: () => ours(product, data.next()),
    "Bulkhead, every token new": () => ours(second, unseen[turn++ % unseen.length] as Account),
    [NAMES.A]: () => theirs("A", data.next()),
    [NAMES.B]: () => theirs("B", data.next()),
    "Limit: an empty route": () => bodyOf(site.send("/api/empty")),
  };
  // A round is too short for V8 to optimise a server's code.
  for (const [name, work] of Object.entries(contenders))
    await repeat(work, CONNECTIONS, (begun) => begun < (name === "Bulkhead" ? TENANTS : 3000));
  await race(contenders, CONNECTIONS, { [NAMES.B]: 1.5 });
}

export async function benchHttp(): Promise<void> {
  const data = await dataset();
  await withBaselines(data, (site) =>
    withProduct(data, (product) =>
      withProduct(data, (second) => raceServers(data, site, product, second)),
    ),
  );
}
