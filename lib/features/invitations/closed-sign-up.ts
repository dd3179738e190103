// With SIGN_UP=licensed-domains a sign-up can only join a tenant, and only staff make one.
import { BRAND } from "@/lib/brand";
import { describeCode } from "@/lib/client/describe-error";
import { withTenantTx } from "@/lib/db";
import { HttpError } from "@/lib/http/errors";
import { queueMail } from "@/lib/mail/queue";
import { settings } from "@/lib/settings";
import type { TenantRow } from "../tenants/table";
import { workingHolders } from "../users/queries";

export const isSignUpClosed = (): boolean => settings().SIGN_UP === "licensed-domains";

const MOST_ADMINS_NAMED = 3;

const OBSTACLES = {
  JOINING_OFF: "takes new members by invitation only",
  NO_SEAT: "has no seat left",
};

export type Obstacle = keyof typeof OBSTACLES;

/** Anyone can type an address, so the answer names nobody. The admins are named in a mail to it. */
export async function turnAway(tenant: TenantRow, email: string, reason: Obstacle): Promise<never> {
  await withTenantTx({ tenantId: tenant.id }, async (tx) => {
    const admins = (await workingHolders(tx, tenant.id, "TENANT_ADMIN")).slice(
      0,
      MOST_ADMINS_NAMED,
    );
    const whom = admins.map((admin) => admin.email).join(" or ") || "our support";
    await queueMail(tx, {
      to: email,
      isUnasked: true,
      subject: `Whom to ask for a ${BRAND.name} account`,
      heading: `Your organisation ${OBSTACLES[reason]}`,
      paragraphs: [
        `Ask ${whom} for an invitation. If you have an account already, sign in with it.`,
      ],
      footnote: "Someone tried to sign up with this address. If it was not you, ignore this.",
    });
  });
  throw new HttpError(403, { error: "SIGN_UP_CLOSED", reason, message: describeCode(reason) });
}
