// What staff do with licences. Each change is a new row or a new status, under the tenant's lock.
import { desc, eq, lte } from "drizzle-orm";
import { dayOf } from "@/lib/calendar";
import type { Tx } from "@/lib/db";
import { readAsStaff, withStaffTx } from "@/lib/db/privileged";
import type { StaffContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants } from "../tenants/table";
import type { LicenseTerms } from "./access";
import { licenseHistoryOf } from "./history";
import type { LicenseChange, Terms } from "./schemas";
import { isLive, type ShownLicense } from "./subscription";
import { licenses, type LicenseRow } from "./table";
import { licensesFor, renewalOf, upgradeOf } from "./terms";
import { addLicense, markCancelled } from "./write";

/** One that has begun replaces those that have. One that is to come leaves today's in force. */
export function issueLicense(
  staff: StaffContext,
  input: Terms & { tenantId: string },
): Promise<ShownLicense> {
  return withStaffTx(staff, async (tx) => {
    const { id: tenantId } = await lockTenant(tx, input.tenantId);
    const today = dayOf();
    const replaces = input.startsOn <= today ? lte(licenses.startsOn, today) : undefined;
    const [first, second] = licensesFor(input);
    const issued = await addLicense(tx, staff, "issue", { ...first, tenantId }, replaces);
    return second ? addLicense(tx, staff, "issue", { ...second, tenantId }, undefined) : issued;
  });
}

/** A licence and its tenant's whole history, as they are once the tenant is locked. */
async function lockLicense(
  tx: Tx,
  id: string,
): Promise<{ license: LicenseRow; history: LicenseRow[] }> {
  const { tenantId } = found(await tx.select().from(licenses).where(eq(licenses.id, id)));
  await lockTenant(tx, tenantId);
  const history = await tx
    .select()
    .from(licenses)
    .where(eq(licenses.tenantId, tenantId))
    .orderBy(desc(licenses.id));
  return { license: found(history.filter((license) => license.id === id)), history };
}

function succeedWith(action: string, successorOf: typeof renewalOf) {
  return (staff: StaffContext, { id, ...change }: LicenseChange): Promise<ShownLicense> =>
    withStaffTx(staff, async (tx) => {
      const { license, history } = await lockLicense(tx, id);
      const today = dayOf();
      // This is also what keeps a double click from renewing twice. A licence that is still to
      // begin does not stand in the way of more seats today.
      const standsInTheWay = (other: LicenseRow) =>
        isLive(license)
          ? action === "renew" && isLive(other) && other.startsOn > license.startsOn
          : other.id > id || isLive(other);
      if (history.some(standsInTheWay)) {
        throw errors.conflict("another licence has taken over from this one; use that");
      }
      const terms = { ...successorOf(license, change, today), tenantId: license.tenantId };
      const waitsItsTurn = terms.startsOn > today && terms.startsOn > license.startsOn;
      return addLicense(tx, staff, action, terms, waitsItsTurn ? undefined : eq(licenses.id, id));
    });
}

export const renewLicense = succeedWith("renew", renewalOf);
export const upgradeLicense = succeedWith("upgrade", upgradeOf);

export function cancelLicense(staff: StaffContext, { id }: { id: string }): Promise<ShownLicense> {
  return withStaffTx(staff, async (tx) => {
    const { license } = await lockLicense(tx, id);
    if (!isLive(license)) throw errors.conflict("this licence has ended already");
    return markCancelled(tx, staff, license);
  });
}

/** Other services poll this, and it holds only what staff have issued, so it is not audited. */
export async function readLicenseHistory(
  staff: StaffContext,
  tenantId: string,
): Promise<LicenseTerms[]> {
  const rows = await readAsStaff(staff, (tx) =>
    tx
      .select({ history: licenseHistoryOf(tenantId) })
      .from(tenants)
      .where(eq(tenants.id, tenantId)),
  );
  return found(rows).history;
}
