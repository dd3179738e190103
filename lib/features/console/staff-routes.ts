import { z } from "zod";
import type { AccountScope } from "@/lib/auth/account-scope";
import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import { readAsStaff } from "@/lib/db/privileged";
import type { StaffCaller } from "@/lib/http/caller";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute } from "@/lib/http/route";
import { listAuditEvents } from "../audit/queries";
import { readableInStaffLog } from "../audit/readable";
import { auditEventSchema, auditFilters } from "../audit/schemas";
import { assertHolds } from "../roles/granting";
import { addAccount, removeAccount, updateAccount } from "../users/operations";
import { getAccount, listAccounts } from "../users/queries";
import { lockInput, newUser, roleReference, userChange, userSchema } from "../users/schemas";
import { resetTwoFactor, setLock, signOutEverywhere } from "./account-operations";

const managing = { permission: "staff:write", service: "administration" } as const;
const onOne = { ...managing, input: byId, output: z.void(), status: 204 } as const;

/** A member of staff who holds no more than the caller does. */
async function colleague(staff: StaffCaller, id: string): Promise<AccountScope> {
  assertHolds(staff, (await readAsStaff(staff, (tx) => getAccount(tx, null, id))).permissions);
  return { tenantId: null, userId: id };
}

export const staffRoutes = {
  list: staffRoute({
    ...managing,
    summary: "List staff",
    input: listInput,
    output: pageOf(userSchema),
    handle: (staff, input) => readAsStaff(staff, (tx) => listAccounts(tx, null, input)),
  }),
  get: staffRoute({
    ...managing,
    summary: "Get a member of staff",
    input: byId,
    output: userSchema,
    handle: (staff, { id }) => readAsStaff(staff, (tx) => getAccount(tx, null, id)),
  }),
  create: staffRoute({
    ...managing,
    summary: "Add a member of staff, who is mailed a link to set a password",
    input: newUser.extend({ role: roleReference.optional().meta({ default: "PRODUCT_ADMIN" }) }),
    output: userSchema,
    status: 201,
    handle: addAccount,
  }),
  update: staffRoute({
    ...managing,
    summary: "Change the name, roles or status of a member of staff",
    input: userChange,
    output: userSchema,
    handle: updateAccount,
  }),
  delete: staffRoute({ ...onOne, summary: "Remove a member of staff", handle: removeAccount }),
  lock: staffRoute({
    ...managing,
    summary: "Lock or unlock a member of staff",
    input: lockInput,
    output: userSchema,
    async handle(staff, { id, locked }) {
      if (!locked) assertRecentInBrowser(staff);
      return setLock(staff, await colleague(staff, id), locked);
    },
  }),
  signOut: staffRoute({
    ...onOne,
    summary: "End every session of a member of staff",
    handle: async (staff, { id }) => signOutEverywhere(staff, await colleague(staff, id)),
  }),
  resetTwoFactor: staffRoute({
    ...onOne,
    summary: "Turn off the two-factor authentication of a member of staff, and sign them out",
    isSensitive: true,
    handle: async (staff, { id }) => resetTwoFactor(staff, await colleague(staff, id)),
  }),
  auditEvents: staffRoute({
    ...managing,
    summary: "List the events that concern no tenant: staff accounts and the system lock",
    input: auditFilters,
    output: pageOf(auditEventSchema),
    handle: (staff, input) =>
      readAsStaff(staff, (tx) => listAuditEvents(tx, null, input, readableInStaffLog(staff))),
  }),
};
