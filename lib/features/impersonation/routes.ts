import { z } from "zod";
import { addToCookie, removeFromCookie } from "@/lib/auth/session-cookie";
import { encodeSessionToken } from "@/lib/auth/session-token";
import { id, instant, line } from "@/lib/http/fields";
import { staffRoute } from "@/lib/http/route";
import { endImpersonation, startImpersonation } from "./operations";

const impersonating = { permission: "impersonation:read", service: "administration" } as const;
const target = z.object({ id, userId: id });

export const impersonationRoutes = {
  start: staffRoute({
    ...impersonating,
    summary: "Act as a tenant's user for up to an hour",
    isSensitive: true,
    input: target.extend({
      reason: line(500),
      write: z.boolean("Must be true or false").default(false),
    }),
    output: z.object({ token: z.string(), expiresAt: instant }),
    status: 201,
    async handle(staff, input, headers) {
      const { claims, expiresAt } = await startImpersonation(staff, input);
      // A browser then holds both accounts, and the URL says which one a page is for.
      await addToCookie(headers, claims);
      return { token: await encodeSessionToken(claims), expiresAt };
    },
  }),

  end: staffRoute({
    ...impersonating,
    summary: "Stop acting as a user",
    input: target,
    output: z.void(),
    status: 204,
    async handle(staff, input, headers) {
      await endImpersonation(staff, input);
      if (!headers.has("authorization")) await removeFromCookie(headers, () => false);
    },
  }),
};
