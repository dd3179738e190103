// The life of an object: reserved against the quota, uploaded, kept, discarded and swept.
import { and, eq, gt, inArray, isNull, lte, or, sql } from "drizzle-orm";
import { z } from "zod";
import { readAsTenant, withTenantTx, type Tx } from "../db";
import { ownRows, rowKey } from "../db/rows";
import { plus, THIS_MOMENT } from "../db/time";
import { lockTenant } from "../features/tenants/lock-tenant";
import { tenants } from "../features/tenants/table";
import { errors, found } from "../http/errors";
import { defineJob, enqueue, type Job } from "../jobs/job";
import { defineTenantJob } from "../jobs/tenant-job";
import { settings } from "../settings";
import { diskStore } from "./disk-store";
import { URL_SECONDS, type Store } from "./store";
import { storedObjects, type StoredObject } from "./table";

/** For a tenant without the quota `storageBytes`. */
export const DEFAULT_QUOTA_BYTES = 1024 ** 3;

/** How long an upload that began in time may take. After that it counts as abandoned. */
export const UPLOAD_HOURS = 6;
const UPLOAD_TIME = sql.raw(`interval '${UPLOAD_HOURS} hours'`);

/** The S3 SDK is loaded only where it is used. */
export async function store(): Promise<Store> {
  return settings().S3_BUCKET ? (await import("./s3-store")).s3Store : diskStore;
}

export async function readUsage(
  tx: Tx,
  tenantId: string,
): Promise<{ usedBytes: number; quotaBytes: number }> {
  const counts = or(isNull(storedObjects.countsUntil), gt(storedObjects.countsUntil, THIS_MOMENT));
  const used = tx
    .select({ sum: sql`coalesce(sum(${storedObjects.bytes}), 0)` })
    .from(storedObjects)
    .where(and(ownRows(storedObjects), counts));
  const row = found(
    await tx
      .select({ used: sql`(${used})`.mapWith(Number), quotas: tenants.quotas })
      .from(tenants)
      .where(eq(tenants.id, tenantId)),
  );
  return { usedBytes: row.used, quotaBytes: row.quotas.storageBytes ?? DEFAULT_QUOTA_BYTES };
}

/** Takes the bytes from the quota before any is sent, under the tenant's lock. */
export async function reserveObject(
  tx: Tx,
  tenantId: string,
  folder: string,
  bytes: number,
): Promise<StoredObject> {
  await lockTenant(tx, tenantId);
  const { usedBytes, quotaBytes } = await readUsage(tx, tenantId);
  if (usedBytes + bytes > quotaBytes) {
    throw errors.tooLarge(
      `the storage quota has ${Math.max(quotaBytes - usedBytes, 0)} bytes left`,
    );
  }
  return found(
    await tx
      .insert(storedObjects)
      .values({ folder, bytes, sweepAt: sql`now() + ${UPLOAD_TIME}` })
      .returning(),
  );
}

/** Reserved, and neither kept nor discarded, nor due to be swept. */
export function isAwaited(id: string) {
  return and(
    rowKey(storedObjects, id),
    isNull(storedObjects.countsUntil),
    gt(storedObjects.sweepAt, THIS_MOMENT),
  );
}

export async function keepObject(tx: Tx, id: string): Promise<void> {
  found(await tx.update(storedObjects).set({ sweepAt: null }).where(isAwaited(id)).returning());
}

const lockOf = (tenantId: string) => sql`hashtextextended(${`objects ${tenantId}`}, 0)`;

/** Until `tx` ends, the bytes of what is discarded stay: its snapshot may still list them. */
export async function holdObjects(tx: Tx, tenantId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${lockOf(tenantId)})`);
}

/** Removes the bytes of what is discarded, and forgets what is due. */
async function removeObjects(tenantId: string, objects: StoredObject[]): Promise<void> {
  if (objects.length === 0) return;
  const isPutOff = await withTenantTx({ tenantId }, async (tx) => {
    const free = await tx.execute(
      sql`select where pg_try_advisory_xact_lock_shared(${lockOf(tenantId)})`,
    );
    if (free.length > 0) return false;
    await enqueue(
      tx,
      removeObjectsJob,
      objects.map(({ id }) => id),
      new Date(Date.now() + 60_000),
    );
    return true;
  });
  if (isPutOff) return;

  for (const object of objects) {
    await (await store()).remove(object);
    await withTenantTx({ tenantId }, (tx) =>
      tx
        .delete(storedObjects)
        .where(and(rowKey(storedObjects, object.id), lte(storedObjects.sweepAt, sql`now()`))),
    );
  }
}

export const removeObjectsJob: Job<z.ZodArray<z.ZodGUID>> = defineJob({
  name: "remove_objects",
  payload: z.array(z.guid()),
  lane: "storage",
  async run(ids, tenantId) {
    if (!tenantId) return;
    const where = () => and(ownRows(storedObjects), inArray(storedObjects.id, ids));
    await removeObjects(
      tenantId,
      await readAsTenant({ tenantId }, (tx) => tx.select().from(storedObjects).where(where())),
    );
  },
});

const BATCH = 500;

/**
 * An S3 upload URL cannot be taken back. So there the bytes count until it has expired, and the
 * sweep comes again once any upload by it must be over.
 */
export async function discardObjects(tx: Tx, ids: string[]): Promise<void> {
  const { createdAt } = storedObjects;
  const times = (await store()).canRevokeUploads
    ? { countsUntil: sql`now()`, sweepAt: sql`now()` }
    : {
        countsUntil: plus(createdAt, sql`make_interval(secs => ${URL_SECONDS})`),
        sweepAt: plus(createdAt, UPLOAD_TIME),
      };
  for (let start = 0; start < ids.length; start += BATCH) {
    const batch = ids.slice(start, start + BATCH);
    await tx
      .update(storedObjects)
      .set(times)
      .where(and(ownRows(storedObjects), inArray(storedObjects.id, batch)));
    await enqueue(tx, removeObjectsJob, batch);
  }
}

export const sweepUploadsJob = defineTenantJob({
  name: "sweep_uploads",
  schedule: "20 * * * *",
  isForEveryStatus: true,
  async run(tenantId) {
    const isDue = () => and(ownRows(storedObjects), lte(storedObjects.sweepAt, sql`now()`));
    await removeObjects(
      tenantId,
      await readAsTenant({ tenantId }, (tx) => tx.select().from(storedObjects).where(isDue())),
    );
  },
});
