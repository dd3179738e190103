// An import's row as the job changes it. Each run takes the row by raising `attempt`, and every later
// write names that number. So a run that was cancelled or taken over can change and commit nothing.
import { and, eq, lt, or, sql } from "drizzle-orm";
import { withSystemTx } from "@/lib/db/privileged";
import { enqueue, type JobKind } from "@/lib/jobs/job";
import { tenantImports, type ImportRow } from "./table";

/** A run that has been silent for this long is taken to be dead. */
const SILENT_SECONDS = 30;

/** The import is no longer this run's. */
export class Overtaken extends Error {}

/** Gives the row, unless it has ended or another run is at work on it. */
export async function claim(id: string): Promise<ImportRow | undefined> {
  const { status, updatedAt, attempt } = tenantImports;
  const isSilent = lt(updatedAt, sql`now() - make_interval(secs => ${SILENT_SECONDS})`);
  const isFree = or(eq(status, "QUEUED"), and(eq(status, "RUNNING"), isSilent));
  const [row] = await withSystemTx((tx) =>
    tx
      .update(tenantImports)
      .set({ status: "RUNNING", attempt: sql`${attempt} + 1`, progress: null })
      .where(and(eq(tenantImports.id, id), isFree))
      .returning(),
  );
  return row;
}

/** Changes the row to what `work` gives, for the run that holds it. Both happen, or neither. */
export function recordWith(
  { id, attempt }: ImportRow,
  work: () => Promise<Partial<ImportRow>>,
): Promise<void> {
  const isHeld = and(
    eq(tenantImports.id, id),
    eq(tenantImports.status, "RUNNING"),
    eq(tenantImports.attempt, attempt),
  );
  return withSystemTx(async (tx) => {
    const change = await work();
    // Last, so that the row is not locked against reports of progress and a cancellation meanwhile.
    const changed = await tx.update(tenantImports).set(change).where(isHeld).returning();
    if (changed.length === 0) throw new Overtaken();
  });
}

export function record(row: ImportRow, change: Partial<ImportRow>): Promise<void> {
  return recordWith(row, () => Promise.resolve(change));
}

export async function readImport(id: string): Promise<ImportRow | undefined> {
  const [row] = await withSystemTx((tx) =>
    tx.select().from(tenantImports).where(eq(tenantImports.id, id)),
  );
  return row;
}

/** Queues the job for when a run that has died by now will be seen to be silent. */
export function lookAgainLater(job: JobKind, payload: unknown): Promise<void> {
  return withSystemTx((tx) =>
    enqueue(tx, job, payload, new Date(Date.now() + SILENT_SECONDS * 1000)),
  );
}
