// Two apps and two workers behind PgBouncer in transaction mode, with Redis.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "vitest";
import { programOf } from "@/scripts/launch/children";
import { freePort } from "@/scripts/launch/ports";
import { newEmail, PASSWORD } from "../support/accounts";
import { ok, statusOf, type Client } from "../support/api";
import { cleanUpWith, forWholeFile, startServer, startWorkerProcess } from "../support/commands";
import { emptyDatabase } from "../support/database";
import { prepareDeployment } from "../support/deployment";
import { mailTo } from "../support/mail";
import { startReceiver } from "../support/receiver";
import { roundRobin } from "../support/relay";
import { startPgBouncer, startRedis } from "../support/services";

const STAFF_EMAIL = "staff@example.com";

async function setUp() {
  const [pooled, redis, receiver] = [
    await startPgBouncer(10),
    await startRedis(),
    await startReceiver(),
  ];
  cleanUpWith(receiver.close);
  const [database, port] = [await emptyDatabase(), await freePort()];
  // The providers and services that the contract's routes expect.
  const shared = Object.entries(process.env).filter(([name]) => /^(AUTH|GATEWAY)_/.test(name));
  const deployment = await prepareDeployment(database, {
    ...(Object.fromEntries(shared) as Record<string, string>),
    AUTH_URL: `http://localhost:${port}`,
    DATABASE_URL: pooled(database.appUrl),
    DATABASE_PREPARE: "off",
    REDIS_URL: redis.url,
    BOOTSTRAP_ADMIN_EMAIL: STAFF_EMAIL,
    BOOTSTRAP_ADMIN_PASSWORD: PASSWORD,
  });
  const { settings } = deployment;
  const apps = [await startServer("start", settings), await startServer("start", settings)];
  const workers = await Promise.all([1, 2].map(() => startWorkerProcess(settings, receiver.url)));
  const balancer = await roundRobin(port, [apps[0].PORT, apps[1].PORT]);
  const environment = {
    ...settings,
    PORT: String(port),
    TEST_OWNER_URL: database.ownerUrl,
    TEST_SUPERUSER_URL: database.superuserUrl,
  };
  return { ...deployment, apps, workers, balancer, receiver, environment };
}

let scene: Awaited<ReturnType<typeof setUp>>;
beforeAll(() => forWholeFile(async () => (scene = await setUp())), 240_000);

test.each([
  ["the isolation contract", "tests/contract/"],
  ["the seat race", "lib/features/users/seats.test.ts"],
])(
  "%s holds, with each request going to the other instance",
  { timeout: 1_200_000 },
  async (_, files) => {
    const before = [...scene.balancer.served];
    const run = spawn(process.execPath, [programOf("vitest"), "run", files], {
      env: { ...process.env, ...scene.environment, NO_COLOR: "1" },
    });
    const [output, errors, [code]] = await Promise.all([
      text(run.stdout),
      text(run.stderr),
      once(run, "exit"),
    ]);
    expect(code, output + errors).toBe(0);
    console.log(files, /Tests .*/.exec(output)?.[0]);
    for (const [index, served] of scene.balancer.served.entries())
      expect(served - before[index]).toBeGreaterThan(50);
  },
);

/** A tenant with a second admin, who is signed in and has an access token. All is made at `app`. */
async function newTeam(app: (typeof scene.apps)[number]) {
  const [{ tenantId, api: admin }, email] = [await scene.newTenant(app), newEmail()];
  const user = await ok(
    admin.post("/api/v1/users", { email, name: "Second", role: "TENANT_ADMIN" }),
  );
  const { token } = await mailTo(email, 1, scene.settings.DATA_DIR);
  await ok(app.client().post("/api/v1/auth/set-password", { token, password: PASSWORD }));
  const session = await scene.signIn(app, email);
  const accessToken = await ok(
    session.api.post("/api/v1/tokens", {
      name: "CI",
      scopes: ["read:workspaces", "read:audit-events"],
    }),
  );
  const [license] = await scene.owner`select id from licenses where tenant_id = ${tenantId}`;
  return {
    admin,
    user: session.api,
    staff: (await scene.signIn(app, STAFF_EMAIL)).api,
    paths: {
      user: `/api/v1/users/${user.id}`,
      token: `/api/v1/tokens/${accessToken.id}`,
      tenant: `/api/v2/sys/tenants/${tenantId}`,
      account: `/api/v2/sys/tenants/${tenantId}/users/${user.id}`,
      license: `/api/v2/sys/subscriptions/${license.id}`,
    },
    credentials: {
      session: session.headers,
      token: { authorization: `Bearer ${accessToken.token}` },
    },
  };
}

type Team = Awaited<ReturnType<typeof newTeam>>;
const both = (refusal: string) => ({ session: refusal, token: refusal });

/** Each with the refusal that the session, the access token or both get afterwards. */
const REVOCATIONS: [string, (team: Team) => ReturnType<Client["send"]>, object][] = [
  ["signing out", ({ user }) => user.delete("/api/v1/auth/session"), { session: "invalid token" }],
  [
    "being signed out by staff",
    ({ staff, paths }) => staff.post(`${paths.account}/sign-out`),
    { session: "invalid token" },
  ],
  ["deleting a token", ({ user, paths }) => user.delete(paths.token), { token: "invalid token" }],
  ["removal", ({ admin, paths }) => admin.delete(paths.user), both("invalid token")],
  [
    "deactivation",
    ({ admin, paths }) => admin.patch(paths.user, { status: "INACTIVE" }),
    both("invalid token"),
  ],
  [
    "a lower role",
    ({ admin, paths }) => admin.patch(paths.user, { role: "TENANT_USER" }),
    both("insufficient role"),
  ],
  [
    "a user's lock",
    ({ staff, paths }) => staff.put(`${paths.account}/lock`, { locked: true }),
    both("USER_LOCKED"),
  ],
  [
    "suspension",
    ({ staff, paths }) => staff.put(`${paths.tenant}/status`, { status: "SUSPENDED" }),
    both("TENANT_SUSPENDED"),
  ],
  [
    "a cancelled licence",
    ({ staff, paths }) => staff.put(`${paths.license}/cancel`),
    both("SUBSCRIPTION_REQUIRED"),
  ],
  [
    "the system lock",
    ({ staff }) => staff.put("/api/v2/sys/lock", { locked: true }),
    both("system locked"),
  ],
];

describe("the next request to the other instance is refused", () => {
  test.each(REVOCATIONS)("after %s", async (name, revoke, refusals) => {
    const [here, there] = scene.apps;
    cleanUpWith(async () => void (await scene.owner`delete from system_lock`));
    const team = await newTeam(here);
    // Only admins read the log, and only workspaces need a licence.
    const path = name === "a lower role" ? "/api/v1/audit-events" : "/api/v1/workspaces";
    async function answersThere() {
      const ask = async (headers: object) =>
        (await there.client(headers).get(path)).body.error ?? "ok";
      return {
        session: await ask(team.credentials.session),
        token: await ask(team.credentials.token),
      };
    }

    expect(await answersThere()).toEqual(both("ok"));
    expect(await statusOf(revoke(team))).toBeLessThan(300);
    expect(await answersThere()).toMatchObject(refusals);
  });
});

test("a scheduled job runs once at each of its times, though both workers keep the schedule", async () => {
  const minutes = () => scene.receiver.received.map(({ url }) => url);
  // By the third, any double of the second has long been run.
  await expect.poll(() => new Set(minutes()).size, { timeout: 200_000 }).toBeGreaterThan(2);
  expect(minutes()).toEqual([...new Set(minutes())]);
  expect(scene.workers.map(({ child }) => child.exitCode)).toEqual([null, null]);
}, 240_000);
