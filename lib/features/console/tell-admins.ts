import { BRAND } from "@/lib/brand";
import type { Tx } from "@/lib/db";
import { humanise } from "@/lib/format";
import { queueMail } from "@/lib/mail/queue";
import { publicUrl } from "@/lib/settings";
import type { Actor } from "../audit/record";
import type { TenantRow } from "../tenants/table";
import { workingHolders, type Account } from "../users/queries";

/** For an account that staff have given a way in, which none of the tenant's admins chose. */
export async function tellAdminsOfNewcomer(
  tx: Tx,
  tenant: TenantRow,
  { id, email, roles }: Account,
  staff: Actor,
): Promise<void> {
  const admins = await workingHolders(tx, tenant.id, "TENANT_ADMIN");
  const held = roles.map(humanise).join(" and ");
  for (const admin of admins.filter((admin) => admin.id !== id)) {
    // An unproved address may be a stranger's, who is told no name.
    const news = admin.emailVerified
      ? `${staff.email ?? staff.name} of our staff has added ${email}, ${held ? `as ${held}` : "with no role"}.`
      : "Our staff have added someone to it.";
    await queueMail(tx, {
      to: admin.email,
      subject: `Our staff have added a member · ${BRAND.name}`,
      heading: "Your organisation has a new member",
      paragraphs: [
        news,
        "If you did not expect this, deactivate the account and tell our support.",
      ],
      actions: [{ label: "See the members", url: publicUrl(`/t/${tenant.id}/members`) }],
    });
  }
}

export async function tellAdminsOfOpenDomain(
  tx: Tx,
  tenant: TenantRow,
  domain: string,
): Promise<void> {
  const admins = await workingHolders(tx, tenant.id, "TENANT_ADMIN");
  for (const admin of admins.filter(({ emailVerified }) => emailVerified)) {
    await queueMail(tx, {
      to: admin.email,
      subject: `Our staff have turned on joining by domain · ${BRAND.name}`,
      heading: "People can now join your organisation",
      paragraphs: [
        `Whoever proves an address at ${domain} becomes a user, while seats last.`,
        "If you did not expect this, turn it off and tell our support.",
      ],
      actions: [{ label: "See the settings", url: publicUrl(`/t/${tenant.id}/settings`) }],
    });
  }
}
