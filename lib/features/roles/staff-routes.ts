import { z } from "zod";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute } from "@/lib/http/route";
import { getVisible, listVisible } from "./queries";
import { createRole, deleteRole, updateRole } from "./role-operations";
import { newRole, permissionSchema, roleChange, roleSchema } from "./schemas";
import { permissions, roles } from "./table";

const managing = { permission: "staff:write", service: "administration" } as const;
const onOne = { ...managing, output: roleSchema };

export const staffRoleRoutes = {
  list: staffRoute({
    ...managing,
    summary: "List the staff's roles",
    input: listInput,
    output: pageOf(roleSchema),
    handle: (staff, input) => listVisible(staff, roles, input),
  }),
  get: staffRoute({
    ...onOne,
    summary: "Get a staff role",
    input: byId,
    handle: (staff, { id }) => getVisible(staff, roles, id),
  }),
  create: staffRoute({
    ...onOne,
    summary: "Create a staff role",
    input: newRole,
    status: 201,
    handle: createRole,
  }),
  update: staffRoute({
    ...onOne,
    summary: "Change a role that staff have made",
    input: roleChange,
    handle: updateRole,
  }),
  delete: staffRoute({
    ...managing,
    summary: "Delete a staff role that nobody has",
    input: byId,
    output: z.void(),
    status: 204,
    handle: deleteRole,
  }),
  permissions: staffRoute({
    ...managing,
    summary: "List the permissions that a staff role can have",
    input: listInput,
    output: pageOf(permissionSchema),
    handle: (staff, input) => listVisible(staff, permissions, input),
  }),
};
