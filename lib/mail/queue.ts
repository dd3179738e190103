import type { Tx } from "../db";
import { isWithin, refund } from "../http/rate-limit";
import { defineJob, enqueue } from "../jobs/job";
import { log } from "../log";
import { deliver } from "./deliver";
import { mailSchema, type Mail } from "./message";

type Envelope = Pick<Mail, "to" | "isUnasked">;

/** A mail that has not gone takes up no room, so that one that is being retried finds its own again. */
async function giveRoomBack({ to, isUnasked }: Envelope): Promise<void> {
  if (isUnasked) await refund("unaskedMail", to.toLowerCase());
}

/**
 * Whether a mail may go to its address. An unasked one is counted, from whichever tenant it comes.
 * Never show the answer: it tells what others have sent there. Call it outside a tenant's transaction.
 */
export async function mayMail(mail: Envelope): Promise<boolean> {
  if (!mail.isUnasked || (await isWithin("unaskedMail", mail.to.toLowerCase()))) return true;
  await giveRoomBack(mail);
  return false;
}

export const sendMailJob = defineJob({
  name: "send_mail",
  payload: mailSchema,
  isSealed: true,
  hasOwnWorkers: true,
  async run(mail) {
    if (!(await mayMail(mail)))
      return log().info("a mail was dropped, as its address has had too many");
    await deliver(mail).catch(async (error: unknown) => {
      await giveRoomBack(mail);
      throw error;
    });
  },
});

/** The worker sends it once the transaction has committed, and retries if that fails. */
export function queueMail(tx: Tx, mail: Mail): Promise<void> {
  return enqueue(tx, sendMailJob, mail);
}
