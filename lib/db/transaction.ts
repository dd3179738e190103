import type { ReservedSql } from "postgres";
import { log } from "../log";
import { settings } from "../settings";
import { reserveConnection } from "./pool";
import { scopeStatements, type Scope } from "./scope";

export interface Statement {
  text: string;
  parameters: unknown[];
  /** Drizzle maps rows by position, and raw SQL wants them by name. */
  rowsAs: "arrays" | "objects";
}

// Prepared statements live on the server until the connection closes. Queries whose text varies,
// such as inserts of many rows, must not add to them without end.
const MOST_PREPARED = 500;
const preparedTexts = new Set<string>();

function shouldPrepare(text: string): boolean {
  if (settings().DATABASE_PREPARE === "off") return false;
  if (preparedTexts.size < MOST_PREPARED) preparedTexts.add(text);
  return preparedTexts.has(text);
}

/** Sends a statement, with the commands around it, in one round trip. */
async function send(
  connection: ReservedSql,
  before: string[],
  statement?: Statement,
  after: string[] = [],
): Promise<unknown[]> {
  const command = (text: string) => connection.unsafe(text, [], { simple: false });
  const queries = before.map(command);
  if (statement) {
    const query = connection.unsafe(statement.text, statement.parameters as string[], {
      simple: false,
      prepare: shouldPrepare(statement.text),
    });
    if (statement.rowsAs === "arrays") void query.values();
    queries.push(query);
  }
  const results = await connection.batch([...queries, ...after.map(command)]);
  return results[before.length] ?? [];
}

async function rollBack(connection: ReservedSql): Promise<void> {
  // This fails only on a lost connection, whose transaction the server has ended already.
  await connection.unsafe("rollback").catch(() => undefined);
}

/**
 * BEGIN, the scope, the statement and COMMIT in one round trip. The connection is reserved:
 * on a shared one, a failed batch would abort the queries of other tenants behind it.
 */
export async function readOnce(scope: Scope, statement: Statement): Promise<unknown[]> {
  const connection = await reserveConnection();
  try {
    const opening = ["begin read only", ...scopeStatements(scope, undefined)];
    return await send(connection, opening, statement, ["commit"]);
  } catch (error) {
    await rollBack(connection);
    throw error;
  } finally {
    connection.release();
  }
}

/**
 * One open transaction. BEGIN, savepoints and changes of scope wait for the next statement and
 * travel with it. So they cost no round trip, and each statement runs in its own caller's scope
 * however nested calls interleave.
 */
export class Transaction {
  isOpen = true;
  readonly effects: (() => Promise<unknown>)[] = [];
  private waiting = ["begin"];
  private appliedScope: Scope | undefined;

  private constructor(private readonly connection: ReservedSql) {}

  static async run<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const connection = await reserveConnection();
    const transaction = new Transaction(connection);
    let result: Result;
    try {
      result = await work(transaction);
      await transaction.commit();
    } catch (error) {
      transaction.isOpen = false;
      await rollBack(connection);
      throw error;
    } finally {
      connection.release();
    }
    for (const effect of transaction.effects) {
      await effect().catch((error: unknown) =>
        log().warn({ error }, "an effect after commit failed"),
      );
    }
    return result;
  }

  execute(scope: Scope, statement: Statement): Promise<unknown[]> {
    if (!this.isOpen) throw new Error("This transaction has ended. Is an `await` missing?");
    const before = [...this.waiting.splice(0), ...scopeStatements(scope, this.appliedScope)];
    this.appliedScope = scope;
    return send(this.connection, before, statement);
  }

  /** Undoes only `work` when it throws, and leaves the transaction usable. */
  async savepoint<Result>(work: () => Promise<Result>): Promise<Result> {
    // Rolling back also undoes the SET LOCALs that were sent in between.
    const scopeBefore = this.appliedScope;
    this.waiting.push("savepoint attempt");
    try {
      return await work();
    } catch (error) {
      this.appliedScope = scopeBefore;
      await send(this.connection, [...this.waiting.splice(0), "rollback to savepoint attempt"]);
      throw error;
    } finally {
      this.waiting.push("release savepoint attempt");
    }
  }

  private async commit(): Promise<void> {
    this.isOpen = false;
    // PostgreSQL answers COMMIT with a silent rollback once a statement has failed. The SELECT
    // fails in that state, so that a swallowed error cannot pass for success.
    await send(this.connection, [...this.waiting, "select", "commit"]);
  }
}
