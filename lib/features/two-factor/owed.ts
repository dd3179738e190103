import { readAsAccount } from "@/lib/auth/account-scope";
import { mine } from "@/lib/db/user-rows";
import type { Caller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { passkeys } from "../passkeys/table";

export async function hasPasskey(caller: Caller): Promise<boolean> {
  return (await readAsAccount(caller, (tx) => tx.$count(passkeys, mine(passkeys)))) > 0;
}

/** Where a passkey is the second factor, the first alone must not remove it or enrol another. */
export async function assertMayChangeFactors(caller: Caller): Promise<void> {
  if (!caller.twoFactor.isOwed || caller.session?.method === "passkey") return;
  if (await hasPasskey(caller)) throw errors.refused("PASSKEY_REQUIRED");
}

/** For the account's own routes, which stay open, where they hand out a lasting way in. */
export function assertOwesNoFactor({ twoFactor }: Caller): void {
  if (twoFactor.isOwed) throw errors.refused("TWO_FACTOR_REQUIRED");
}
