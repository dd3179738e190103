// Passwords that cannot be set. The list is too large for a browser, so no client code may import this.
import { dictionary } from "@zxcvbn-ts/language-common";
import { BRAND } from "../brand";
import { errors } from "../http/errors";

/** The list leaves out what a pattern describes, such as `00000000` and `87654321`. */
const RUNS = ["01234567890123456789", "abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm"];
const SHORT_REPEAT = /^(?=[ -~]{1,20}$)(.{1,4})\1+$/;

const folded = (text: string): string => text.normalize("NFKC").toLowerCase();
const withoutSigns = (text: string): string => folded(text).replace(/[^\p{L}\p{N}]/gu, "");

/** Whether it is that word, but for case, spaces, signs, and a number such as a year after it. */
function isJust(word: string, password: string): boolean {
  const [stem, whole] = [withoutSigns(word), withoutSigns(password)];
  return stem !== "" && whole.startsWith(stem) && /^\d{0,4}$/.test(whole.slice(stem.length));
}

/** Whether it is among the first that anyone would try here, in any case or width. */
export function isCommonPassword(password: string): boolean {
  const plain = folded(password);
  const backwards = [...plain].reverse().join("");
  return (
    dictionary["passwords-common"].includes(plain) ||
    SHORT_REPEAT.test(plain) ||
    RUNS.some((run) => run.includes(plain) || run.includes(backwards)) ||
    isJust(BRAND.name, password)
  );
}

/** Refuses what would be tried first on this account, which the field `newPassword` cannot know. */
export function assertNotOwnName(
  password: string,
  { email, name }: { email: string; name: string },
  organization?: string | null,
): void {
  const mailbox = email.slice(0, email.lastIndexOf("@"));
  if ([email, mailbox, name, organization ?? ""].some((word) => isJust(word, password)))
    throw errors.badField("password", "Must not be your address, name or organisation");
}
