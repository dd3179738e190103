import { and, eq } from "drizzle-orm";
import { withUserTx, type Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { audit, SYSTEM_ACTOR } from "@/lib/features/audit/record";
import { auditEvents } from "@/lib/features/audit/table";
import { oauthLinks } from "@/lib/features/oauth/table";
import { accountsOf } from "@/lib/features/users/queries";
import { users } from "@/lib/features/users/table";
import { leftBehind, type Link } from "./read-links";

/**
 * The accounts that this command made, in this run or an earlier one, and that nobody has used. Any other may
 * be someone else's, or its owner may have removed the link. Once the log is pruned of a run, none of its are.
 */
async function untouchedAccounts(tx: Tx, tenantId: string): Promise<Set<string>> {
  const { action, resource, actorId, createdAt } = auditEvents;
  // A run is one transaction, so its accounts and its row in the log have the same time.
  const isTheirRun = and(
    eq(action, "adopt"),
    eq(resource, "users"),
    eq(createdAt, users.createdAt),
  );
  const adopted = await tx
    .select({ id: users.id })
    .from(users)
    .innerJoin(auditEvents, and(ownRows(auditEvents), isTheirRun))
    .where(accountsOf(tenantId));
  const actors = await tx.selectDistinct({ actorId }).from(auditEvents).where(ownRows(auditEvents));
  const used = new Set(actors.map((row) => row.actorId));
  return new Set(adopted.map(({ id }) => id).filter((id) => !used.has(id)));
}

/** In the scope of the link's user. */
async function addLink(tx: Tx, { issuer, subject, email }: Link, isUntouched: boolean) {
  const isIt = and(eq(oauthLinks.provider, issuer), eq(oauthLinks.subject, subject));
  if (await tx.$count(oauthLinks, isIt)) return "present";
  if (!isUntouched) return "inUse";
  const values = { provider: issuer, subject, email };
  const added = await tx.insert(oauthLinks).values(values).onConflictDoNothing().returning();
  return added.length > 0 ? "added" : "taken";
}

const WHY = {
  noAccount: "no account here has that address",
  inUse:
    "that account has been used, or was not brought in by this command. Its owner can link it under Security",
  taken: "it opens another account here",
};

export async function bringLinks(tx: Tx, tenantId: string, links: Link[]) {
  const outcome = { added: 0, present: 0, left: [] as string[] };
  if (links.length === 0) return outcome;
  const accounts = await tx
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(accountsOf(tenantId));
  const ids = new Map(accounts.map(({ email, id }) => [email, id]));
  const untouched = await untouchedAccounts(tx, tenantId);

  for (const link of links) {
    const userId = ids.get(link.email);
    const result = userId
      ? await withUserTx({ tenantId, userId }, (tx) => addLink(tx, link, untouched.has(userId)))
      : "noAccount";
    if (result === "added" || result === "present") outcome[result]++;
    else outcome.left.push(leftBehind(link, WHY[result]));
  }
  if (outcome.added > 0) {
    const event = { action: "adopt", resource: "oauth-links", payload: { count: outcome.added } };
    await audit({ tenantId, actor: SYSTEM_ACTOR }, { ...event, isQuiet: true });
  }
  return outcome;
}
