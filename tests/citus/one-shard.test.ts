// Each of a tenant's routes is called while every shard but that tenant's is out of reach.
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { readAsTenant } from "@/lib/db";
import { closePool } from "@/lib/db/pool";
import { readBeforeSignIn } from "@/lib/db/privileged";
import { ownRows } from "@/lib/db/rows";
import { invitations } from "@/lib/features/invitations/table";
import { workspaces } from "@/lib/features/workspaces/table";
import { overrideSettings } from "@/lib/settings";
import { heldToOneShard } from "@/scripts/testing/citus-databases";
import { endpoints } from "../contract/endpoints";
import { call, newTarget } from "../contract/rows";
import { FORMATS } from "../contract/samples";
import { newTenant, type Tenant } from "../support/accounts";
import { statusOf } from "../support/api";
import { owner, sqlState, superuser } from "../support/database";
import { untilQueueIsEmpty } from "../support/mail";
import { startReceiver } from "../support/receiver";

const NO_SUCH_TABLE = "42P01";

let a: Tenant, stranger: Tenant, others: { name: string }[];

const shardOf = async ({ tenantId }: Tenant) =>
  (
    await owner`select get_shard_id_for_distribution_column('workspaces', ${tenantId}::uuid) as id`
  )[0].id;

beforeAll(async () => {
  a = await newTenant();
  do stranger = await newTenant();
  while ((await shardOf(stranger)) === (await shardOf(a)));
  await owner`update licenses set max_users = 1000 where tenant_id = ${a.tenantId}`;
  others = await owner`
    select shard_name as name
    from citus_shards join citus_tables using (table_name)
    where distribution_column = 'tenant_id'
      and shardid <> get_shard_id_for_distribution_column(table_name, ${a.tenantId}::uuid)`;

  const receiver = await startReceiver();
  FORMATS.uri = () => receiver.url;
  return () => receiver.close();
});

/** On the workers themselves, so that the coordinator still asks for the old names. */
async function renameOthers(from: string, to: string) {
  const renames = others.map(
    ({ name }) => `alter table if exists ${name}${from} rename to ${name}${to}`,
  );
  const command = `do $$ begin
    set local citus.enable_manual_changes_to_shards = on; ${renames.join(";")}; end $$`;
  const failed =
    await superuser`select result from run_command_on_workers(${command}) where not success`;
  if (failed[0]) throw new Error(failed[0].result);
}

async function outcomes() {
  const listing = ({ api }: Tenant) => statusOf(api.get("/api/v1/workspaces"));
  const unfiltered = sqlState(readAsTenant(a, (tx) => tx.select().from(workspaces)));
  return [await listing(a), await listing(stranger), await unfiltered];
}

describe("with the other shards away", () => {
  let before: unknown;
  beforeAll(async () => {
    await untilQueueIsEmpty();
    before = await outcomes();
    await renameOthers("", "_away");
    return () => renameOthers("_away", "");
  });
  // A tenant may have only a few.
  afterEach(async () => void (await owner`delete from webhooks where tenant_id = ${a.tenantId}`));

  test("another tenant fails, and so does a query with no filter", async () => {
    expect(before).toEqual([200, 200, "ok"]);
    expect(await outcomes()).toEqual([200, 500, NO_SUCH_TABLE]);
  });

  const ofTenant = endpoints
    .filter(({ route }) => route.audience !== "staff")
    // This founds another tenant, on that one's shard.
    .filter(({ label }) => label !== "POST /api/v2/[tenant]/organizations");

  test.each(ofTenant.map((each) => [each.label, each] as const))(
    "%s works",
    async (_, endpoint) => {
      const status = await statusOf(call(a.api, endpoint, await newTarget(endpoint, a)));
      // As in T10: a made-up code or password is refused behind the gate.
      expect(endpoint.hasId ? [200, 201, 204] : [200, 201, 204, 400, 409]).toContain(status);
    },
  );

  test("no job that those routes have queued has failed", async () => {
    await untilQueueIsEmpty();
    const failed = await owner`select last_error from graphile_worker._private_jobs
      where payload ->> 'tenantId' = ${a.tenantId} and last_error is not null`;
    expect(failed).toEqual([]);
  });
});

test("the setting under which the tests run the app fails a tenant's query that spans shards", async () => {
  await closePool();
  overrideSettings({ DATABASE_URL: heldToOneShard(process.env.DATABASE_URL!) });
  await expect(readAsTenant(a, (tx) => tx.select().from(workspaces))).rejects.toMatchObject({
    cause: { message: expect.stringContaining("multi-task query") },
  });
  expect(await readAsTenant(a, (tx) => tx.$count(workspaces, ownRows(workspaces)))).toBeGreaterThan(
    0,
  );
  expect(await sqlState(readBeforeSignIn((tx) => tx.select().from(invitations)))).toBe("ok");
});
