import { z } from "zod";
import { byId, id, instant, noInput, shownAddress } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { accountRoute, OWN } from "@/lib/http/route";
import { listSessions, revokeOtherSessions, revokeSession } from "./operations";

const sessionSchema = z.object({
  id,
  device: z.string(),
  userAgent: z.string().nullable(),
  address: z.string().nullable(),
  method: z.string(),
  isCurrent: z.boolean(),
  impersonator: z.object({ email: shownAddress }).nullable(),
  createdAt: instant,
  lastUsedAt: instant,
  expiresAt: instant,
});

export type Session = z.output<typeof sessionSchema>;

// Sensitive, or a stolen session could put out its owner's.
const ending = { ...OWN, isSensitive: true, output: z.void(), status: 204 } as const;

export const sessionRoutes = {
  list: accountRoute({
    ...OWN,
    summary: "List one's own sessions",
    input: listInput,
    output: pageOf(sessionSchema),
    handle: listSessions,
  }),
  revoke: accountRoute({
    ...ending,
    summary: "End one of one's own sessions",
    input: byId,
    handle: revokeSession,
  }),
  revokeOthers: accountRoute({
    ...ending,
    summary: "End all of one's sessions but this",
    input: noInput,
    handle: revokeOtherSessions,
  }),
};
