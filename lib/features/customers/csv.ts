import { and, asc, gt, sql, type SQL } from "drizzle-orm";
import { dayOf } from "@/lib/calendar";
import { CONTACT_FIELDS } from "@/lib/csv/contacts";
import type { CsvOptions } from "@/lib/csv/options";
import { readCsv, soundRows, type FullReading, type Reading } from "@/lib/csv/read";
import { csvResponse } from "@/lib/csv/write";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import type { TenantContext } from "@/lib/http/caller";
import { spend } from "@/lib/http/rate-limit";
import { NIL_UUID } from "@/lib/uuid";
import { audit } from "../audit/record";
import { newCustomer, type NewCustomer } from "./schemas";
import { customers } from "./table";

const BATCH = 2000;

async function read(
  context: TenantContext,
  options: CsvOptions,
  file: Buffer,
): Promise<FullReading<NewCustomer>> {
  await spend("csvFiles", context.tenantId);
  return readCsv(file, options, newCustomer, CONTACT_FIELDS);
}

export type CustomerPreview = Reading<NewCustomer> &
  Partial<FullReading<NewCustomer>> & { rowCount: number };

export async function previewCustomers(
  context: TenantContext,
  options: CsvOptions,
  file: Buffer,
): Promise<CustomerPreview> {
  const reading = await read(context, options, file);
  return { ...reading, rows: reading.rows.slice(0, 5), rowCount: reading.rows.length };
}

export async function importCustomers(
  context: TenantContext,
  options: CsvOptions,
  file: Buffer,
): Promise<{ imported: number; warnings?: string[] }> {
  const reading = await read(context, options, file);
  const [rows, { warnings }] = [soundRows(reading), reading];
  return withTenantTx(context, async (tx) => {
    for (let start = 0; start < rows.length; start += BATCH) {
      // One parameter for the batch keeps this a single prepared statement. Without RETURNING,
      // Citus would make it a COPY, which row-level security refuses.
      await tx.execute(sql`insert into ${customers} (name, email, notes)
        select * from json_to_recordset(${JSON.stringify(rows.slice(start, start + BATCH))}) batch(name text, email text, notes text)
        returning true`);
    }
    await audit(context, {
      action: "import",
      resource: "customers",
      payload: { count: rows.length },
    });
    return { imported: rows.length, ...(warnings.length > 0 && { warnings }) };
  });
}

/** Oldest first, so that importing them keeps their order. No connection is held between batches. */
async function* allCustomers(
  context: TenantContext,
): AsyncGenerator<(typeof customers.$inferSelect)[]> {
  for (let after: string | undefined = NIL_UUID; after;) {
    const isNext: SQL = gt(customers.id, after);
    const rows = await readAsTenant(context, (tx) =>
      tx
        .select()
        .from(customers)
        .where(and(ownRows(customers), isNext))
        .orderBy(asc(customers.id))
        .limit(BATCH),
    );
    yield rows;
    after = rows[BATCH - 1]?.id;
  }
}

export async function exportCustomers(context: TenantContext): Promise<Response> {
  await withTenantTx(context, () =>
    audit(context, { action: "export", resource: "customers", isQuiet: true }),
  );
  return csvResponse(`customers-${dayOf()}.csv`, ["name", "email", "notes"], allCustomers(context));
}
