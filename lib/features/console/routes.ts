import { z } from "zod";
import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import { byId, id, noInput } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute } from "@/lib/http/route";
import { listAuditEvents } from "../audit/queries";
import { readableBy } from "../audit/readable";
import { auditEventSchema, auditFilters } from "../audit/schemas";
import { listAccounts } from "../users/queries";
import { lockInput, userSchema } from "../users/schemas";
import { resetTwoFactor, setLock, signOutEverywhere } from "./account-operations";
import { listTenants } from "./list-tenants";
import { previewMove } from "./move-preview";
import { moveUser } from "./move-user";
import { readOverview } from "./overview";
import { dismissUpgradeRequest, listUpgradeRequests } from "./request-operations";
import {
  listedRequest,
  listedTenant,
  moveOrder,
  movePreview,
  newTenant,
  overviewSchema,
  tenantChange,
  tenantDetail,
  tenantFilters,
  tenantStatus,
} from "./schemas";
import { createTenant, getTenant, readTenantAsStaff, updateTenant } from "./tenant-operations";

const service = "administration";
const reading = { permission: "tenants:read", service } as const;
const writing = { permission: "tenants:write", service, output: tenantDetail } as const;

export const consoleRoutes = {
  overview: staffRoute({
    ...reading,
    summary: "Totals and monthly counts of tenants, trials, conversions and expiries",
    input: noInput,
    output: overviewSchema,
    handle: readOverview,
  }),

  listTenants: staffRoute({
    ...reading,
    summary: "List tenants, each with its plan and first users",
    input: tenantFilters,
    output: pageOf(listedTenant),
    handle: listTenants,
  }),
  getTenant: staffRoute({
    ...reading,
    summary: "Get a tenant, with its seats and licences",
    input: byId,
    output: tenantDetail,
    handle: getTenant,
  }),
  createTenant: staffRoute({
    ...writing,
    summary: "Create a tenant with its first admin and licence",
    isSensitive: true,
    input: newTenant,
    status: 201,
    handle: createTenant,
  }),
  updateTenant: staffRoute({
    ...writing,
    summary: "Change a tenant",
    input: tenantChange,
    handle: updateTenant,
  }),
  setStatus: staffRoute({
    ...writing,
    summary: "Suspend, deactivate or reactivate a tenant",
    input: byId.extend({ status: tenantStatus }),
    handle: updateTenant,
  }),

  listUsers: staffRoute({
    ...reading,
    summary: "List a tenant's users",
    input: listInput.extend({ id }),
    output: pageOf(userSchema),
    handle: (staff, input) =>
      readTenantAsStaff(staff, input.id, "users", (tx) => listAccounts(tx, input.id, input)),
  }),
  listAuditEvents: staffRoute({
    ...reading,
    summary: "List a tenant's audit events",
    input: auditFilters.extend({ id }),
    output: pageOf(auditEventSchema),
    handle: (staff, input) =>
      readTenantAsStaff(staff, input.id, "audit", (tx) =>
        listAuditEvents(tx, input.id, input, readableBy(staff)),
      ),
  }),

  lockUser: staffRoute({
    summary: "Lock or unlock a tenant's user",
    permission: "accounts:write",
    service,
    input: lockInput.extend({ userId: id }),
    output: userSchema,
    handle(staff, { id, userId, locked }) {
      if (!locked) assertRecentInBrowser(staff);
      return setLock(staff, { tenantId: id, userId }, locked);
    },
  }),
  signOutUser: staffRoute({
    summary: "End every session of a tenant's user",
    permission: "accounts:write",
    service,
    input: byId.extend({ userId: id }),
    output: z.void(),
    status: 204,
    handle: (staff, { id, userId }) => signOutEverywhere(staff, { tenantId: id, userId }),
  }),

  resetTwoFactor: staffRoute({
    summary: "Turn off the two-factor authentication of a tenant's user, and sign them out",
    isSensitive: true,
    permission: "accounts:write",
    service,
    input: byId.extend({ userId: id }),
    output: z.void(),
    status: 204,
    handle: (staff, { id, userId }) => resetTwoFactor(staff, { tenantId: id, userId }),
  }),

  previewMove: staffRoute({
    summary: "What moving a user to another tenant would take along, and what stands in its way",
    permission: "accounts:write",
    service,
    input: moveOrder,
    output: movePreview,
    handle: previewMove,
  }),
  moveUser: staffRoute({
    summary: "Move a user to another tenant, where they get a new id",
    isSensitive: true,
    permission: "accounts:write",
    service,
    input: moveOrder,
    output: z.object({ tenantId: id, userId: id }),
    handle: moveUser,
  }),

  listRequests: staffRoute({
    ...reading,
    summary: "List open requests to upgrade",
    input: listInput,
    output: pageOf(listedRequest),
    handle: listUpgradeRequests,
  }),
  dismissRequest: staffRoute({
    summary: "Close a request to upgrade without granting it",
    permission: "licenses:write",
    service,
    input: byId,
    output: z.void(),
    status: 204,
    handle: dismissUpgradeRequest,
  }),
};
