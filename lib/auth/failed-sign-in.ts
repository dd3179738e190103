import { audit, SYSTEM_ACTOR } from "../features/audit/record";
import type { SignInMethod } from "../features/sessions/table";
import { HttpError } from "../http/errors";
import { isWithin } from "../http/rate-limit";
import { withAccountTx, type AccountScope } from "./account-scope";
import { readAccountFacts } from "./facts";

/**
 * Puts a refused sign-in into the account's audit log. Anyone can cause one, so past a limit they are
 * left out, and none is an event. Call it outside any transaction.
 */
export async function recordFailedSignIn(
  { tenantId, userId }: AccountScope,
  method: SignInMethod,
  refusal: unknown,
): Promise<void> {
  // Being asked for a code is a step of signing in.
  if (!(refusal instanceof HttpError) || refusal.status > 403) return;
  const reason = refusal.body.error;
  if (reason === "code required") return;
  // For each reason, so that a flood of wrong passwords cannot hide that a right one was found.
  if (!(await isWithin("failedSignInsInLog", `${userId} ${reason}`))) return;
  await withAccountTx({ tenantId, userId }, async () => {
    const email = (await readAccountFacts({ id: tenantId, sub: userId }))?.user.email;
    await audit(
      { tenantId, actor: SYSTEM_ACTOR },
      {
        action: "sign_in_failed",
        resource: "sessions",
        targetUserId: userId,
        payload: { email, method, reason },
        isQuiet: true,
      },
    );
  });
}
