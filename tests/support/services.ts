// Real servers on loopback, for `npm run test:services`, which finds or installs their programs.
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { CreateBucketCommand, S3Client } from "@aws-sdk/client-s3";
import postgres from "postgres";
import { vi } from "vitest";
import { findPostgres } from "@/scripts/embedded/find-postgres";
import { serverUser } from "@/scripts/embedded/server-user";
import { freePort, isListening } from "@/scripts/launch/ports";
import { cleanUpWith, newDataDir, signalFamily, stillRunning } from "./commands";

const PATIENCE = { timeout: 60_000, interval: 100 };

const untilListening = (port: number) => vi.waitUntil(() => isListening({ port }), PATIENCE);

function run(program: string, args: string[]) {
  const child = spawn(program, args, { stdio: "ignore" });
  const ended = once(child, "exit");
  const kill = async () => void (await (child.kill("SIGKILL"), ended));
  cleanUpWith(kill);
  return { child, kill };
}

/** It keeps its keys through a `kill` and a `start`, as a server with persistence would. */
export async function startRedis() {
  const [port, dir] = [await freePort(), newDataDir()];
  const flags = `--bind 127.0.0.1 --port ${port} --appendonly yes --appendfsync always`.split(" ");
  let server: ReturnType<typeof run>;
  async function start() {
    server = run(process.env.TEST_REDIS!, [...flags, "--dir", dir]);
    await untilListening(port);
  }
  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    start,
    kill: () => server.kill(),
    signal: (signal: NodeJS.Signals) => server.child.kill(signal),
  };
}

/** A cluster with one empty database, which a test may kill or freeze. `files` go into its folder. */
export async function startPostgres(files: Record<string, string> = {}) {
  const [port, dir, user] = [await freePort(), newDataDir(), serverUser()];
  if (user.uid) fs.chownSync(dir, user.uid, user.gid!);
  const program = (name: string) => path.join(findPostgres()[0].folder, name);
  const options = { ...user, cwd: dir, stdio: "ignore" } as const;
  execFileSync(
    program("initdb"),
    ["-D", dir, "-U", "postgres", "-E", "UTF8", "--no-sync"],
    options,
  );
  for (const [name, text] of Object.entries(files)) {
    fs.writeFileSync(path.join(dir, name), text, { mode: 0o600 });
    if (user.uid) fs.chownSync(path.join(dir, name), user.uid, user.gid!);
  }

  const urlOf = (login: string, database = "app") =>
    `postgres://${login}:password@127.0.0.1:${port}/${database}`;
  const admin = postgres(urlOf("postgres", "postgres"), { max: 1, backoff: 0.1 });
  let server: ChildProcess;
  async function start() {
    const flags = ["-D", dir, "-p", String(port), "-h", "127.0.0.1", "-k", ""];
    server = spawn(program("postgres"), flags, options);
    await vi.waitFor(() => admin`select`.execute(), PATIENCE);
  }
  async function kill() {
    const family = signalFamily(server.pid!, "SIGKILL");
    await vi.waitUntil(() => server.signalCode && stillRunning(family).length === 0, PATIENCE);
  }
  cleanUpWith(async () => {
    await admin.end({ timeout: 0 });
    if (server.signalCode || server.exitCode !== null) return;
    signalFamily(server.pid!, "SIGCONT");
    await (server.kill("SIGQUIT"), once(server, "exit"));
  });

  await start();
  await admin`create role bulkhead_owner login createrole`;
  await admin`create database app owner bulkhead_owner`;
  return {
    ownerUrl: urlOf("bulkhead_owner"),
    appUrl: urlOf("bulkhead_app"),
    start,
    kill,
    signal: (signal: NodeJS.Signals) => void signalFamily(server.pid!, signal),
  };
}

/** SeaweedFS with one bucket, which answers only signed requests. */
export async function startS3() {
  const dir = newDataDir();
  const credentials = { accessKeyId: "test-key", secretAccessKey: "test-secret" };
  const identity = {
    name: "app",
    credentials: [{ accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey }],
    actions: ["Admin", "Read", "Write", "List"],
  };
  fs.writeFileSync(path.join(dir, "s3.json"), JSON.stringify({ identities: [identity] }));

  const ports: Record<string, number> = {};
  for (const part of ["master", "volume", "filer", "s3"]) {
    for (const flag of ["port", "port.grpc"]) ports[`${part}.${flag}`] = await freePort();
  }
  const flags = {
    ...ports,
    dir,
    // Its default is the machine's own address.
    ip: "127.0.0.1",
    s3: true,
    "s3.config": path.join(dir, "s3.json"),
    "s3.port.iceberg": 0,
    "s3.localSocket": path.join(dir, "s3.sock"),
    "filer.localSocket": path.join(dir, "filer.sock"),
    "master.volumeSizeLimitMB": 64,
    "volume.max": 30,
    "volume.minFreeSpace": 0,
  };
  const args = Object.entries(flags).map(([name, value]) => `-${name}=${value}`);
  run(process.env.TEST_SEAWEED!, ["server", ...args]);

  const [endpoint, Bucket] = [`http://127.0.0.1:${ports["s3.port"]}`, "files"];
  const s3 = new S3Client({ endpoint, region: "us-east-1", forcePathStyle: true, credentials });
  await vi.waitFor(() => s3.send(new CreateBucketCommand({ Bucket })), PATIENCE);
  const settings = {
    S3_BUCKET: Bucket,
    S3_ENDPOINT: endpoint,
    S3_ACCESS_KEY_ID: credentials.accessKeyId,
    S3_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
  return { s3, Bucket, settings };
}

/** In transaction mode before the tests' cluster. Gives the way to turn a URL into its own. */
export async function startPgBouncer(connections = 2, more: string[] = []) {
  const [port, dir, direct] = [await freePort(), newDataDir(), new URL(process.env.DATABASE_URL!)];
  fs.chmodSync(dir, 0o755);
  fs.writeFileSync(path.join(dir, "users"), `"${direct.username}" "${direct.password}"\n`);
  const lines = [
    "[databases]",
    `* = host=127.0.0.1 port=${direct.port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    `auth_file = ${dir}/users`,
    "pool_mode = transaction",
    `default_pool_size = ${connections}`,
    "max_client_conn = 500",
    ...more,
  ];
  fs.writeFileSync(path.join(dir, "pgbouncer.ini"), lines.join("\n"));
  run(process.env.TEST_PGBOUNCER!, [
    ...(process.getuid!() === 0 ? ["--user", "nobody"] : []),
    path.join(dir, "pgbouncer.ini"),
  ]);
  await untilListening(port);
  return (url: string) => Object.assign(new URL(url), { port }).href;
}
