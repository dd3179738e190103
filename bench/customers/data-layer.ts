// The product's operations against the baselines, with no HTTP around them.
import assert from "node:assert/strict";
import { connect } from "@/lib/db/connect";
import { closePool } from "@/lib/db/pool";
import { createCustomer, listCustomers } from "@/lib/features/customers/operations";
import { overrideSettings, requiredSetting } from "@/lib/settings";
import { slowLink } from "../link";
import { race, repeat } from "../race";
import { median } from "../statistics";
import { baselines, NAMES, PAGE, type Baselines, type List } from "./baselines";
import { dataset, type Dataset } from "./dataset";

/** Points this process's own pool at another database for a while. */
export async function onDatabase<Result>(
  url: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const switchTo = (DATABASE_URL: string) =>
    closePool().then(() => overrideSettings({ DATABASE_URL }));
  const usual = requiredSetting("DATABASE_URL");
  await switchTo(url);
  return work().finally(() => switchTo(usual));
}

async function connectedTo(
  urls: Dataset["urls"],
  work: (others: Baselines) => Promise<void>,
): Promise<void> {
  const others = baselines(urls);
  await onDatabase(urls.app, () => work(others));
  await others.close();
}

async function raceLists(
  data: Dataset,
  { lists }: Baselines,
  clients: number,
  targets: { A: number; B: number },
): Promise<void> {
  const ours = async (account = data.next()) =>
    (await listCustomers(account, { limit: PAGE })).data;
  const [sample, idsOf] = [data.next(), (rows: { id: string }[]) => rows.map(({ id }) => id)];
  const expected = idsOf(await ours(sample));
  assert.equal(expected.length, PAGE);
  for (const list of Object.values(lists))
    assert.deepEqual(idsOf(await list(sample.tenantId)), expected);

  const ofAnyTenant = (list: List) => () => list(data.next().tenantId);
  await race(
    {
      Bulkhead: () => ours(),
      [NAMES.A]: ofAnyTenant(lists.A),
      [NAMES.B]: ofAnyTenant(lists.B),
      [NAMES.bare]: ofAnyTenant(lists.bare),
    },
    clients,
    { [NAMES.A]: targets.A, [NAMES.B]: targets.B },
  );
}

export async function benchList(): Promise<void> {
  const data = await dataset();
  await connectedTo(data.urls, (others) => raceLists(data, others, 8, { A: 1.3, B: 2.5 }));
}

export async function benchLink(): Promise<void> {
  const data = await dataset();
  const link = await slowLink(data.urls.app, 2);
  const far = (url: string) => Object.assign(new URL(url), { port: link.port }).href;
  const { app, unbound, bound } = data.urls;

  const probe = connect(far(app));
  const trips = await repeat(
    () => probe`select`,
    1,
    (begun) => begun < 200,
  );
  await probe.end();
  console.log(`An empty query over the link takes ${median(trips).toFixed(2)} ms.`);

  await connectedTo({ app: far(app), unbound: far(unbound), bound: far(bound) }, (others) =>
    raceLists(data, others, 1, { A: 1.5, B: 4 }),
  );
  link.close();
}

export const NEW_CUSTOMER = { name: "New customer", email: "new@example.com", notes: "By phone." };

/** So that every part of the benchmark finds the same data, in whichever order they run. */
export async function undoCreations({ superuser }: Dataset): Promise<number[]> {
  const removed = [
    await superuser`delete from customers where name = ${NEW_CUSTOMER.name}`,
    await superuser`delete from audit_events where action = 'create'`,
    await superuser`select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`,
  ];
  await superuser`vacuum analyze`;
  return removed.map(({ count }) => count);
}

export async function benchCreate(): Promise<void> {
  const data = await dataset();
  let made = 0;
  const counted = (create: Baselines["create"]) => () =>
    create(data.next(), NEW_CUSTOMER).then(() => made++);
  await connectedTo(data.urls, ({ create }) =>
    race({ Bulkhead: counted(createCustomer), [NAMES.B]: counted(create) }, 8, { [NAMES.B]: 1.2 }),
  );
  assert.deepEqual(await undoCreations(data), [made, made, made]);
}
