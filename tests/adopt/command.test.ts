import fs from "node:fs";
import { expect, test } from "vitest";
import { programOf } from "@/scripts/launch/children";
import { newDataDir, runCommand } from "../support/commands";
import { connect } from "../support/database";
import { copyProject } from "./project";
import { column, shopScene, type Scene } from "./scene";

const ADOPT = ["db-adopt", "--schema", "shop", "--skip", "countries"];
const FILE = "lib/adopted/shop/table.ts";
const passed = (text = "") => ({ code: 0, output: expect.stringContaining(text) });
const failed = (text: string) => ({ code: 1, output: expect.stringContaining(text) });

const projectFor = ({ appUrl, ownerUrl }: Scene) =>
  copyProject({ DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl });

const feature = (tenantId: string) => `
import { withTenantTx } from "@/lib/db";
import { closePool } from "@/lib/db/pool";
import { bookings, countries, orderLinesV2, orders, users } from "./adopted/shop/table";

const seen = await withTenantTx({ tenantId: "${tenantId}" }, async (tx) => {
  const values = { email: "ann@old.example", tags: ["a,b"], photo: Buffer.from([0, 255]), settings: { a: 1 } };
  const [user] = await tx.insert(users).values({ ...values, mood: "cross" }).returning();
  const [order] = await tx.insert(orders).values({ userId: user?.id ?? 0, total: "2.50" }).returning();
  const orderId: bigint = order?.id ?? 0n;
  await tx.insert(orderLinesV2).values({ orderId, lineNo: 1 });
  await tx.insert(bookings).values({ room: 1, during: "[1,5)" });
  return {
    users: await tx.select().from(users),
    doubled: order?.doubled,
    lines: await tx.select({ odd: orderLinesV2.tenantId2 }).from(orderLinesV2),
    bookings: await tx.select({ during: bookings.during }).from(bookings),
    countries: await tx.select().from(countries),
  };
});
console.log(JSON.stringify(seen));
await closePool();
`;

test("the declarations compile, lint, pass the audit, serve withTenantTx and stay out of migrations", async () => {
  const scene = await shopScene();
  const { run, node, at } = projectFor(scene);
  expect(await run(...ADOPT, "--dry-run")).toEqual(passed("Nothing was changed"));
  expect(fs.existsSync(at(FILE))).toBe(false);
  expect(await run(...ADOPT)).toEqual(passed(FILE));

  const { id: tenantId } = await scene.newTenant();
  fs.writeFileSync(at("lib/feature.ts"), feature(tenantId));
  const { compilerOptions } = JSON.parse(fs.readFileSync(at("tsconfig.json"), "utf8"));
  const { output } = await node(programOf("tsx"), "lib/feature.ts");
  expect(JSON.parse(output)).toMatchObject({
    users: [
      {
        tenantId,
        mood: "cross",
        nickname: "none",
        tags: ["a,b"],
        photo: { data: [0, 255] },
        settings: { a: 1 },
      },
    ],
    doubled: "5.00",
    lines: [{ odd: "`${odd}\\" }],
    bookings: [{ during: "[1,5)" }],
    countries: [{ code: "NZ" }],
  });

  const migrations = fs.readdirSync(at("drizzle"));
  const [audit, generate] = await Promise.all([run("audit-tenancy"), run("db-generate")]);
  expect([audit, generate]).toEqual([passed("audit passed"), passed("No schema changes")]);
  expect(fs.readdirSync(at("drizzle"))).toEqual(migrations);

  fs.writeFileSync(
    at("tsconfig.json"),
    JSON.stringify({ compilerOptions, files: ["lib/feature.ts", FILE] }),
  );
  const checks = [node(programOf("typescript", "tsc")), node(programOf("eslint"), FILE)];
  expect(await Promise.all(checks)).toEqual([passed(), passed()]);
}, 240_000);

test("after a kill -9 half-way, in either direction, nothing has changed and both directions work", async () => {
  const scene = await shopScene();
  const { run, at } = projectFor(scene);
  const ours =
    "from pg_stat_activity where application_name = 'bulkhead adopt' and datname = current_database()";

  /** Both directions have changed other things by the time they reach this view. */
  async function killAtTheViews(...args: string[]) {
    await connect(scene.old.url).begin(async (blocker) => {
      await blocker`alter view shop.big_spenders owner to current_user`;
      const command = run(...args);
      await expect
        .poll(() => column(scene.superuser, `select query ${ours} and wait_event_type = 'Lock'`))
        .toEqual([expect.stringContaining("shop.big_spenders")]);
      await expect.poll(command.output).toMatch(/^ +1 s$/m);
      command.child.kill("SIGKILL");
      // Its locks go although it is still kept waiting.
      await expect.poll(() => column(scene.superuser, `select pid ${ours}`)).toEqual([]);
    });
  }

  const before = scene.dump();
  await killAtTheViews(...ADOPT);
  expect(scene.dump()).toBe(before);
  expect(await scene.rollBack("shop")).toBe(false);

  // This is also what a kill leaves between the commit and the writing of the file.
  await scene.adopt("shop", { skip: ["countries"] });
  const adopted = scene.dump();
  await killAtTheViews(...ADOPT, "--rollback");
  expect(scene.dump()).toBe(adopted);
  expect(await run(...ADOPT)).toEqual(passed("adopted already"));
  expect(fs.existsSync(at(FILE))).toBe(true);

  expect(await run(...ADOPT, "--rollback")).toEqual(passed(`Removed ${FILE}`));
  expect(fs.existsSync(at("lib/adopted"))).toBe(false);
  expect(scene.dump()).toBe(before);
});

test("on the embedded database it says how to load a schema", async () => {
  const ended = await runCommand(["db-adopt", "--schema", "shop"], { DATA_DIR: newDataDir() });
  expect(ended).toEqual(failed('There is no schema "shop"'));
  expect(ended.output).toContain("-U bulkhead_owner -d development");
});

test("it names what is missing", async () => {
  const { DATABASE_URL = "" } = process.env;
  const ended = await Promise.all([
    runCommand([...ADOPT, "--dry-run", "--rollback"], { DATABASE_URL }),
    runCommand(ADOPT, { DATABASE_URL }),
  ]);
  expect(ended).toEqual([failed("Usage:"), failed("Set DATABASE_OWNER_URL")]);
});
