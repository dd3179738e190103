import type { ReservedSql, Sql } from "postgres";
import { log } from "../log";
import { settings } from "../settings";
import { detectFraming } from "./citus";
import { prepareFirstUse } from "./first-use";
import type { Framing } from "./framing";
import { pool, reserveConnection } from "./pool";
import type { Scope } from "./scope";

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

// The database is asked once for each pool.
const framings = new WeakMap<Sql, Framing>();

async function learnFraming(connection: ReservedSql): Promise<Framing> {
  await prepareFirstUse(connection);
  const [asked, framing] = [pool(), await detectFraming(connection)];
  framings.set(asked, framing);
  return framing;
}

/** A statement, or a command such as COMMIT. */
type Step = Statement | string;

/** Commands take no parameters, so an id, or the number of any but the first savepoints, is in the text. */
const VARIES = /'|\d\d/;

function toQuery(connection: ReservedSql, step: Step): ReturnType<ReservedSql["unsafe"]> {
  if (typeof step === "string") {
    const prepare = !VARIES.test(step) && shouldPrepare(step);
    return connection.unsafe(step, [], { simple: false, prepare });
  }
  const options = { simple: false, prepare: shouldPrepare(step.text) };
  const query = connection.unsafe(step.text, step.parameters as string[], options);
  if (step.rowsAs === "arrays") void query.values();
  return query;
}

/** Sends them all in one round trip, and gives the rows of each. */
function send(connection: ReservedSql, steps: Step[]): Promise<unknown[][]> {
  return connection.batch(steps.map((step) => toQuery(connection, step)));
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
    const framing = framings.get(pool()) ?? (await learnFraming(connection));
    const opening = [...framing.beginRead, ...framing.changeScope(scope, undefined)];
    return (await send(connection, [...opening, statement, "commit"])).at(-2) ?? [];
  } catch (error) {
    await rollBack(connection);
    throw error;
  } finally {
    connection.release();
  }
}

const MOST_WAITING = 500;

/**
 * One open transaction. BEGIN, savepoints, changes of scope and deferred statements wait for the next
 * statement and travel with it. So they cost no round trip, and each statement runs in its own
 * caller's scope however nested calls interleave.
 */
export class Transaction {
  isOpen = true;
  readonly effects: (() => Promise<unknown>)[] = [];
  private readonly waiting: Step[];
  private appliedScope: Scope | undefined;
  private savepoints = 0;

  private constructor(
    private readonly connection: ReservedSql,
    private readonly framing: Framing,
  ) {
    this.waiting = [...framing.begin];
  }

  static async run<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const connection = await reserveConnection();
    let transaction: Transaction | undefined;
    let result: Result;
    try {
      const framing = framings.get(pool()) ?? (await learnFraming(connection));
      transaction = new Transaction(connection, framing);
      result = await work(transaction);
      await transaction.commit();
    } catch (error) {
      if (transaction) transaction.isOpen = false;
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

  async execute(scope: Scope, statement: Statement): Promise<unknown[]> {
    this.add(scope, statement);
    return (await this.sendWaiting()).at(-1) ?? [];
  }

  async defer(scope: Scope, statement: Statement): Promise<void> {
    this.add(scope, statement);
    if (this.waiting.length >= MOST_WAITING) await this.sendWaiting();
  }

  /** Undoes only `work` when it throws, and leaves the transaction usable. */
  async savepoint<Result>(work: () => Promise<Result>): Promise<Result> {
    // Rolling back also undoes the SET LOCALs that were sent in between.
    const scopeBefore = this.appliedScope;
    // A batch that fails may lose this one's SAVEPOINT, and the rollback must then not find another.
    const name = `attempt_${this.savepoints++}`;
    this.waiting.push(`savepoint ${name}`);
    try {
      const result = await work();
      // What `work` has deferred must fail here, if it fails.
      if (this.waiting.some((step) => typeof step !== "string")) await this.sendWaiting();
      return result;
    } catch (error) {
      this.appliedScope = scopeBefore;
      await this.sendWaiting(`rollback to savepoint ${name}`);
      throw error;
    } finally {
      this.waiting.push(
        `release savepoint ${name}`,
        ...this.framing.afterSavepoint(this.appliedScope, scopeBefore),
      );
    }
  }

  private add(scope: Scope, statement: Statement): void {
    if (!this.isOpen) throw new Error("This transaction has ended. Is an `await` missing?");
    this.waiting.push(
      ...this.framing.changeScope(scope, this.appliedScope),
      ...this.framing.beforeStatement(statement.text),
      statement,
    );
    this.appliedScope = scope;
  }

  private sendWaiting(...commands: string[]): Promise<unknown[][]> {
    return send(this.connection, [...this.waiting.splice(0), ...commands]);
  }

  private async commit(): Promise<void> {
    this.isOpen = false;
    // PostgreSQL answers COMMIT with a silent rollback once a statement has failed. The SELECT
    // fails in that state, so that a swallowed error cannot pass for success.
    await this.sendWaiting(...this.framing.beforeCommit, "select", "commit");
  }
}
