import { PostgresError, type Sql } from "postgres";
import { connect } from "@/lib/db/connect";
import { SetupError } from "@/lib/settings";
import { declaredTables } from "../migrate/declared-tables";
import { existing, placeTables, prepareSession, unplaced } from "./place-tables";
import { placementsOf, type Placement } from "./placement";
import { flattenPolicies } from "./policies";
import { assertIsCluster, assertNothingIsAdopted, assertReachesNodes } from "./readiness";
import { ensureRolesOnNodes } from "./roles";
import { allowRouting } from "./routing";

export interface DistributeOptions {
  /** Without it, Citus's own `citus.shard_count`. Later tables follow the first. */
  shards?: number;
  isDryRun?: boolean;
}

async function moveTables(owner: Sql, app: Sql, options: DistributeOptions): Promise<Placement[]> {
  const declarations = await declaredTables();
  await assertIsCluster(owner);
  await assertNothingIsAdopted(owner, declarations);
  await assertReachesNodes(owner);
  await owner`select pg_advisory_lock(hashtext('bulkhead migrate'))`;
  await prepareSession(owner);

  const placements = await existing(owner, placementsOf(declarations));
  const waiting = await unplaced(owner, placements);
  if (options.isDryRun) return waiting;

  const [{ login }] = await app<[{ login: string }]>`select session_user as login`;
  await ensureRolesOnNodes(owner, login);
  await assertReachesNodes(app);
  await owner.begin(async (tx) => {
    await allowRouting(tx, placements, login);
    await flattenPolicies(tx, waiting);
    await placeTables(tx, waiting, options.shards);
  });
  return waiting;
}

/** As the owner: moves every table that has not moved yet, all of them or none. Returns those. */
export async function distribute(
  ownerUrl: string,
  loginUrl: string,
  options: DistributeOptions = {},
): Promise<Placement[]> {
  const open = (url: string) =>
    connect(url, { max: 1, max_lifetime: 0, connect_timeout: 10, onnotice: false });
  const [owner, app] = [open(ownerUrl), open(loginUrl)];
  try {
    return await moveTables(owner, app, options);
  } catch (error) {
    // Class 28 is a refused login, which the launcher explains.
    if (!(error instanceof PostgresError) || error.code.startsWith("28")) throw error;
    const lines = [`No table has moved: ${error.message}`, error.detail, error.hint];
    throw new SetupError(lines.filter(Boolean).join("\n"));
  } finally {
    await Promise.all([owner.end(), app.end()]);
  }
}
