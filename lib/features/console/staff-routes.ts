import { z } from "zod";
import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import { readAsStaff } from "@/lib/db/privileged";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute } from "@/lib/http/route";
import { listAuditEvents } from "../audit/queries";
import { readableInStaffLog } from "../audit/readable";
import { auditEventSchema, auditFilters } from "../audit/schemas";
import { addAccount, removeAccount, updateAccount } from "../users/operations";
import { listAccounts } from "../users/queries";
import { lockInput, newUser, roleReference, userChange, userSchema } from "../users/schemas";
import { resetTwoFactor, setLock, signOutEverywhere } from "./account-operations";

const managing = { permission: "staff:write", service: "administration" } as const;
const onOne = { ...managing, input: byId, output: z.void(), status: 204 } as const;

export const staffRoutes = {
  list: staffRoute({
    ...managing,
    summary: "List staff",
    input: listInput,
    output: pageOf(userSchema),
    handle: (staff, input) => readAsStaff(staff, (tx) => listAccounts(tx, null, input)),
  }),
  create: staffRoute({
    ...managing,
    summary: "Add a member of staff, who is mailed a link to set a password",
    input: newUser.extend({ role: roleReference.default("PRODUCT_ADMIN") }),
    output: userSchema,
    status: 201,
    handle: addAccount,
  }),
  update: staffRoute({
    ...managing,
    summary: "Change the name, role or status of a member of staff",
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
    handle(staff, { id, locked }) {
      if (!locked) assertRecentInBrowser(staff);
      return setLock(staff, { tenantId: null, userId: id }, locked);
    },
  }),
  signOut: staffRoute({
    ...onOne,
    summary: "End every session of a member of staff",
    handle: (staff, { id }) => signOutEverywhere(staff, { tenantId: null, userId: id }),
  }),
  resetTwoFactor: staffRoute({
    ...onOne,
    summary: "Turn off the two-factor authentication of a member of staff, and sign them out",
    isSensitive: true,
    handle: (staff, { id }) => resetTwoFactor(staff, { tenantId: null, userId: id }),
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
