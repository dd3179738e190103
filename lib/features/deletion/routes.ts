import { z } from "zod";
import { tokenInput } from "@/lib/auth/schemas";
import { readableDomains } from "@/lib/domains";
import { errors } from "@/lib/http/errors";
import { byId, email, id, instant, line, shownAddress } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { OPEN, OWN, publicRoute, staffRoute, tenantRoute } from "@/lib/http/route";
import { userSchema } from "../users/schemas";
import { deleteOwnTenant, deleteTenant, restoreByLink, restoreTenant } from "./tenants";
import { deleteOwnAccount, listDeletedUsers, restoreUser } from "./users";

const service = "administration";
const noAnswer = { output: z.void(), status: 204 } as const;
const confirmed = {
  ...noAnswer,
  input: z.object({ confirm: line(254) }),
  needsRecentSignIn: true,
} as const;

const deletedUser = z.object({ id, name: z.string(), email: shownAddress, erasesAt: instant });
export type DeletedUser = z.output<typeof deletedUser>;

function assertTyped(confirm: string, wanted: string): void {
  // Either spelling of an address will do.
  if ((email.safeParse(confirm).data ?? confirm.toLowerCase()) !== wanted)
    throw errors.badField("confirm", `Must be ${readableDomains(wanted)}`);
}

export const deletionRoutes = {
  deleteAccount: tenantRoute({
    ...OWN,
    ...confirmed,
    summary: "Delete one's account. `confirm` is its address",
    handle(caller, { confirm }) {
      assertTyped(confirm, caller.user.email);
      return deleteOwnAccount(caller);
    },
  }),
  listDeletedUsers: tenantRoute({
    summary: "List the deleted members who can still be brought back",
    permission: "users:write",
    service,
    input: listInput,
    output: pageOf(deletedUser),
    handle: listDeletedUsers,
  }),
  restoreUser: tenantRoute({
    summary: "Bring a deleted member back",
    permission: "users:write",
    service,
    input: byId,
    output: userSchema,
    handle: restoreUser,
  }),

  deleteOwnTenant: tenantRoute({
    ...confirmed,
    summary: "Delete the tenant. `confirm` is its slug",
    permission: "data:delete",
    service,
    handle(caller, { confirm }) {
      assertTyped(confirm, caller.tenant.slug);
      return deleteOwnTenant(caller);
    },
  }),
  restoreByLink: publicRoute({
    ...OPEN,
    summary: "Undo a tenant's deletion with the token that its admins were mailed",
    input: tokenInput,
    output: z.object({ tenant: z.string() }),
    handle: (_, { token }) => restoreByLink(token),
  }),

  deleteTenant: staffRoute({
    ...noAnswer,
    summary: "Delete a tenant",
    permission: "tenants:delete",
    service,
    input: byId,
    handle: (staff, { id }) => deleteTenant(staff.actor, id),
  }),
  restoreTenant: staffRoute({
    ...noAnswer,
    summary: "Undo a tenant's deletion",
    permission: "tenants:delete",
    service,
    input: byId,
    handle: (staff, { id }) => restoreTenant(staff.actor, id),
  }),
};
