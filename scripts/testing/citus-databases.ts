// Scratch databases on the cluster at CITUS_URL. They have an owner and a login of their own, and
// all of it is dropped afterwards. The database that the URL names is only asked for its nodes.
import { randomBytes } from "node:crypto";
import type { Sql } from "postgres";
import { connect } from "@/lib/db/connect";
import { MAINTENANCE_ROLE, REQUEST_ROLES } from "@/lib/db/roles";
import { randomToken } from "@/lib/secrets";
import { SetupError } from "@/lib/settings";
import { onExit } from "../launch/lifetime";

export interface DatabaseUrls {
  superuserUrl: string;
  ownerUrl: string;
  appUrl: string;
}

interface Node {
  host: string;
  port: number;
  isCoordinator: boolean;
}

/** Several to a node, and few enough that a database is quickly made. */
export const TEST_SHARDS = 8;

/** On its connections, a query in a tenant's scope fails if it goes to more than one shard. */
export function heldToOneShard(appUrl: string): string {
  const url = new URL(appUrl);
  url.searchParams.set("options", "-ccitus.multi_task_query_log_level=error");
  return url.href;
}

const withUrl = (url: string, parts: Partial<URL>): string =>
  Object.assign(new URL(url), parts).href;

const urlOfNode = (url: string, { host, port, isCoordinator }: Node): string =>
  isCoordinator ? url : withUrl(url, { hostname: host, port: String(port) });

async function using<Result>(url: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  const sql = connect(url, { max: 1, onnotice: false });
  return work(sql).finally(() => sql.end());
}

function nodesOf(citusUrl: string): Promise<Node[]> {
  return using(citusUrl, async (sql) => {
    const [isFit] = await sql`select from pg_extension
      where extname = 'citus' and current_setting('is_superuser')::boolean`;
    const nodes = isFit
      ? await sql<Node[]>`
        select nodename as host, nodeport as port, groupid = 0 as "isCoordinator"
        from pg_dist_node where isactive and noderole = 'primary' order by groupid`
      : [];
    if (nodes[0]?.isCoordinator && nodes.length > 1) return nodes;
    throw new SetupError(
      "CITUS_URL must name a superuser, and a coordinator's database in which " +
        "citus_set_coordinator_host and citus_add_node have been called.",
    );
  });
}

/** What docs/scaling.md asks of a superuser, for a new database beside that of `urls`. */
export async function createCitusDatabase(
  citusUrl: string,
  urls: DatabaseUrls,
  database: string,
): Promise<DatabaseUrls> {
  const at = (url: string) => withUrl(url, { pathname: database });
  const nodes = await nodesOf(citusUrl);
  const logins = [citusUrl, urls.ownerUrl, urls.appUrl].map((url) => new URL(url));
  for (const node of nodes) {
    const url = urlOfNode(citusUrl, node);
    const owner = new URL(urls.ownerUrl).username;
    await using(url, (sql) => sql`create database ${sql(database)} owner ${sql(owner)}`);
    await using(at(url), async (sql) => {
      await sql`create extension citus`;
      for (const { username, password } of logins.filter(({ password }) => password)) {
        const quoted = decodeURIComponent(password).replace(/['\\]/g, "\\$&");
        await sql`insert into pg_dist_authinfo
          values (0, ${decodeURIComponent(username)}, ${`password='${quoted}'`})`;
      }
    });
  }
  await using(at(citusUrl), async (sql) => {
    for (const { host, port, isCoordinator } of nodes) {
      if (isCoordinator) await sql`select citus_set_coordinator_host(${host}, ${port})`;
      else await sql`select citus_add_node(${host}, ${port})`;
    }
  });
  return { superuserUrl: at(citusUrl), ownerUrl: at(urls.ownerUrl), appUrl: at(urls.appUrl) };
}

/** Runs `work` on each node by itself, with nothing passed on to the others. */
async function onEachNode(citusUrl: string, work: (sql: Sql) => Promise<void>): Promise<void> {
  for (const node of await nodesOf(citusUrl)) {
    await using(urlOfNode(citusUrl, node), async (sql) => {
      await sql`set citus.enable_ddl_propagation = off`;
      await work(sql);
    });
  }
}

async function dropAllOf(sql: Sql, owner: string, login: string): Promise<void> {
  const databases = await sql<{ name: string }[]>`
    select datname as name from pg_database where pg_get_userbyid(datdba) = ${owner}`;
  for (const { name } of databases) await sql`drop database ${sql(name)} with (force)`;
  await sql`drop role if exists ${sql(login)}, ${sql(owner)}`;
}

/** The request roles may be another installation's already. They are shared, and never dropped. */
async function shareRoles(sql: Sql, owner: string): Promise<void> {
  const [needsAdmin] = await sql`select where current_setting('server_version_num')::int >= 160000`;
  for (const role of [MAINTENANCE_ROLE, ...Object.values(REQUEST_ROLES)]) {
    const [exists] = await sql`select from pg_roles where rolname = ${role}`;
    if (!exists) await sql`create role ${sql(role)} nologin`;
    if (needsAdmin)
      await sql`grant ${sql(role)} to ${sql(owner)} with admin true, inherit false, set false`;
  }
}

/** An empty database, which lasts until this process ends. */
export async function startCitusDatabase(citusUrl: string): Promise<DatabaseUrls> {
  const name = `bulkhead_test_${randomBytes(4).toString("hex")}`;
  const [owner, login, password] = [`${name}_owner`, `${name}_app`, randomToken()];
  await nodesOf(citusUrl);

  onExit(() => onEachNode(citusUrl, (sql) => dropAllOf(sql, owner, login)));
  await onEachNode(citusUrl, async (sql) => {
    await sql.unsafe(`create role ${owner} login createrole password '${password}'`);
    await sql.unsafe(`create role ${login} login noinherit password '${password}'`);
    await shareRoles(sql, owner);
  });
  const as = (username: string) => withUrl(citusUrl, { username, password });
  const urls = { superuserUrl: citusUrl, ownerUrl: as(owner), appUrl: as(login) };
  return createCitusDatabase(citusUrl, urls, name);
}
