// The list as a browser asks for it: through Next.js and the whole gate.
import assert from "node:assert/strict";
import { race, repeat } from "../race";
import { bodyOf } from "../server";
import { NAMES, PAGE } from "./baselines";
import { dataset, TENANTS, type Account } from "./dataset";
import { askForList, withBaselines, withProduct } from "./servers";

const CONNECTIONS = 16;

function idsIn(body: string): string[] {
  return (JSON.parse(body) as { data: { id: string }[] }).data.map(({ id }) => id);
}

export async function benchHttp(): Promise<void> {
  const data = await dataset();
  await withBaselines(data, (site) =>
    withProduct(data, async (product) => {
      const lists: Record<string, (account: Account) => Promise<string>> = {
        Bulkhead: (account) => bodyOf(askForList(product, account)),
        [NAMES.A]: ({ cookie }) => bodyOf(site.send("/api/A", { cookie })),
        [NAMES.B]: ({ cookie }) => bodyOf(site.send("/api/B", { cookie })),
      };
      const sample = data.next();
      const expected = idsIn(await bodyOf(askForList(product, sample)));
      assert.equal(expected.length, PAGE);
      for (const list of Object.values(lists))
        assert.deepEqual(idsIn(await list(sample)), expected);

      const contenders = {
        ...Object.fromEntries(
          Object.entries(lists).map(([name, list]) => [name, () => list(data.next())]),
        ),
        "Limit: an empty route": () => bodyOf(site.send("/api/empty")),
      };
      // A second is too short for V8 to optimise a server's code.
      for (const work of Object.values(contenders))
        await repeat(work, CONNECTIONS, (begun) => begun < TENANTS / 4);
      await race(contenders, CONNECTIONS, { [NAMES.B]: 1.5 });
    }),
  );
}
