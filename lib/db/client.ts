import { AsyncLocalStorage } from "node:async_hooks";
import { drizzle, type PgRemoteDatabase } from "drizzle-orm/pg-proxy";
import { currentBinding } from "../binding/current";
import { assertMayNest, assertWithinBounds, type Scope } from "./scope";
import { changesScope } from "./scope-change";
import { readOnce, Transaction, type Statement } from "./transaction";

/** Drizzle, bound to the scope of the helper that handed it over. */
export type Tx = Omit<PgRemoteDatabase, "transaction" | "query">;
export type Work<Result> = (tx: Tx) => PromiseLike<Result>;

interface Frame {
  scope: Scope;
  /** Absent in a read, where each statement is a transaction of its own. */
  transaction: Transaction | undefined;
  isLive: boolean;
}

const frames = new AsyncLocalStorage<Frame>();

function liveFrame(): Frame | undefined {
  const frame = frames.getStore();
  return frame?.isLive ? frame : undefined;
}

function requireFrame(): Frame {
  const frame = liveFrame();
  if (frame) return frame;
  throw new Error("This query has no scope. Await it inside withTenantTx or readAsTenant.");
}

function assertKeepsScope(text: string): void {
  if (!currentBinding() || !changesScope(text)) return;
  throw new Error("A query may not set its role or its scope. Use a helper, such as withUserTx.");
}

/** Runs SQL that is built already, in the current scope. */
export function runStatement(statement: Statement): Promise<unknown[]> {
  const { scope, transaction } = requireFrame();
  assertKeepsScope(statement.text);
  return transaction?.execute(scope, statement) ?? readOnce(scope, statement);
}

// One instance serves every tenant, and finds the scope when a query runs. That is what lets a
// query be compiled once, at module level.
const db: Tx = drizzle(async (text, parameters, method) => {
  const rowsAs = method === "all" ? "arrays" : "objects";
  return { rows: await runStatement({ text, parameters, rowsAs }) };
});

async function enter<Result>(
  scope: Scope,
  transaction: Transaction | undefined,
  work: Work<Result>,
): Promise<Result> {
  const frame = { scope, transaction, isLive: true };
  try {
    // Drizzle's queries start when they are awaited, so the await must be inside the frame.
    return await frames.run(frame, async () => await work(db));
  } finally {
    frame.isLive = false;
  }
}

/** A failed query's own stack lacks each caller that returned its promise without awaiting it. */
function withScopeStack<Result>(result: Promise<Result>): Promise<Result> {
  const opening = new Error();
  return result.catch((error: unknown) => {
    if (error instanceof Error && !("scopeStack" in error))
      Reflect.defineProperty(error, "scopeStack", { value: opening.stack });
    throw error;
  });
}

/** Runs `work` in `scope`. A nested call joins the open transaction. */
export async function runInScope<Result>(
  scope: Scope,
  mode: "read" | "transaction",
  work: Work<Result>,
): Promise<Result> {
  const outer = liveFrame();
  assertWithinBounds(scope);
  if (outer) assertMayNest(outer.scope, scope);
  const result =
    outer?.transaction || mode === "read"
      ? enter(scope, outer?.transaction, work)
      : Transaction.run((transaction) => enter(scope, transaction, work));
  return process.env.NODE_ENV === "development" ? withScopeStack(result) : result;
}

export function currentScope(): Scope {
  return requireFrame().scope;
}

export function isInTransaction(): boolean {
  return liveFrame()?.transaction !== undefined;
}

/** Lets `work` fail without failing the transaction around it. Do not run two at once. */
export function withSavepoint<Result>(work: Work<Result>): Promise<Result> {
  const { transaction } = requireFrame();
  if (!transaction) throw new Error("A savepoint needs a transaction, not a read.");
  return transaction.savepoint(async () => await work(db));
}

/**
 * For a write whose answer nobody needs. It travels with the next statement or with the commit, which
 * then fails if it does.
 */
export function sendWithNext(text: string, parameters: unknown[]): Promise<void> {
  const { scope, transaction } = requireFrame();
  if (!transaction) throw new Error("A write needs a transaction, not a read.");
  assertKeepsScope(text);
  return transaction.defer(scope, { text, parameters, rowsAs: "arrays" });
}

/** For effects outside the database, which must not come before the change. A failure is only logged. */
export function afterCommit(effect: () => Promise<unknown>): void {
  const { transaction } = requireFrame();
  if (!transaction) throw new Error("A read has no commit.");
  transaction.effects.push(effect);
}

/** Builds a query's SQL once. Its values are `sql.placeholder`s, given to `execute`. */
export function compiled<Prepared>(
  build: (tx: Tx) => { prepare(name: string): Prepared },
): Prepared {
  return build(db).prepare("compiled");
}
