import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { byId } from "@/lib/http/fields";
import { publicRoute, tenantRoute } from "@/lib/http/route";
import { openLink } from "./open-link";
import { createLink, endLinks, listLinks } from "./operations";
import { byToken, createdLink, linkSchema, newLink, sharedFrame } from "./schemas";
import { assertChildrenBelong, type Share, type SharedTable } from "./share";

type Definition<Table extends SharedTable, Child extends string, Output> = Share & {
  table: Table;
  children?: Record<Child, PgColumn>;
  /** All that a stranger sees: the row's fields, and a list for each of `children`. */
  output: Output &
    (Table["$inferSelect"] & Record<Child, never[]> extends z.input<Output>
      ? unknown
      : "It names a field that the table does not have in this form");
};

/** The routes that let anyone with a link read one row and its children. See docs/links.md. */
export function defineShare<
  Table extends SharedTable,
  Output extends z.ZodObject,
  Child extends string = never,
>(share: Definition<Table, Child, Output>) {
  assertChildrenBelong(share);
  const { name, permission, service } = share;
  const output = sharedFrame.extend<{ data: Output }>({ data: share.output });
  return {
    list: tenantRoute({
      permission,
      service,
      summary: `List the links to one of the ${name}`,
      input: byId,
      output: z.object({ data: z.array(linkSchema) }),
      handle: (caller, input) => listLinks(share, caller, input),
    }),
    create: tenantRoute({
      permission,
      service,
      summary: `Make a link to one of the ${name}, which is shown only this once`,
      input: newLink,
      output: createdLink,
      status: 201,
      handle: (caller, input) => createLink(share, caller, input),
    }),
    end: tenantRoute({
      permission,
      service,
      summary: `End all links to one of the ${name}`,
      input: byId,
      output: z.void(),
      status: 204,
      handle: (caller, input) => endLinks(share, caller, input),
    }),
    view: publicRoute({
      permission: "public",
      service,
      limit: "visitor",
      summary: `Read one of the ${name} by its link's token`,
      input: byToken,
      output,
      handle: (_, { token }) => openLink(share, token) as Promise<z.input<typeof output>>,
    }),
  };
}
