import { z } from "zod";
import { withAccountTx } from "@/lib/auth/account-scope";
import { assertNotOwnName } from "@/lib/auth/common-passwords";
import { hashPassword, storePassword } from "@/lib/auth/password";
import { violatedConstraint } from "@/lib/db/errors";
import { withSystemTx } from "@/lib/db/privileged";
import { audit, SYSTEM_ACTOR } from "@/lib/features/audit/record";
import { insertAccount } from "@/lib/features/users/accounts";
import { lockAccounts } from "@/lib/features/users/lock-accounts";
import { accountsOf } from "@/lib/features/users/queries";
import { users } from "@/lib/features/users/table";
import { HttpError } from "@/lib/http/errors";
import { email, line, newPassword } from "@/lib/http/fields";
import { parseInput } from "@/lib/http/input";
import { SetupError, settings } from "@/lib/settings";

const newAdmin = z.object({ email, password: newPassword, name: line().default("Administrator") });

export async function createSuperAdmin(input: Partial<z.input<typeof newAdmin>>): Promise<void> {
  const { password, ...person } = parseInput(newAdmin, input);
  assertNotOwnName(password, person);
  const passwordHash = await hashPassword(password);
  const role = "SUPER_ADMIN";
  await withSystemTx(async (tx) => {
    const { id } = await insertAccount(tx, { ...person, role, emailVerifiedAt: new Date() });
    await withAccountTx({ tenantId: null, userId: id }, (tx) => storePassword(tx, passwordHash));
    const event = { action: "create", resource: "staff", resourceId: id, targetUserId: id };
    await audit(
      { tenantId: null, actor: SYSTEM_ACTOR },
      { ...event, payload: { ...person, role } },
    );
  }).catch((error: unknown) => {
    if (violatedConstraint(error) !== "users_email_key") throw error;
    throw new SetupError(`${person.email} is on the staff already.`);
  });
}

/** Creates the admin that the BOOTSTRAP_ADMIN_ settings name, if there is no staff. */
export function bootstrapAdmin(): Promise<boolean> {
  const { BOOTSTRAP_ADMIN_EMAIL: email, BOOTSTRAP_ADMIN_PASSWORD: password } = settings();
  return withSystemTx(async (tx) => {
    // Instances that start together make one admin.
    await lockAccounts(tx, null);
    if ((await tx.$count(users, accountsOf(null))) > 0) return true;
    if (!email && !password) return false;
    await createSuperAdmin({ email, password }).catch((error: unknown) => {
      if (!(error instanceof HttpError)) throw error;
      const fields = Object.entries(error.body.fields ?? {});
      const problems = fields.map(
        ([field, why]) => `BOOTSTRAP_ADMIN_${field.toUpperCase()}: ${why}.`,
      );
      throw new SetupError(problems.join("\n"));
    });
    return true;
  });
}
