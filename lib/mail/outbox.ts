// Where mail goes when SMTP_URL is not set: .eml files in DATA_DIR/mail.
import { randomBytes } from "node:crypto";
import { mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import PostalMime from "postal-mime";
import { assertMayWiden } from "../binding/current";
import { settings } from "../settings";

export interface SavedMail {
  file: string;
  to: string;
  subject: string;
  text: string;
  sentAt: string;
}

function inOutbox(...names: string[]): string {
  return path.join(/* turbopackIgnore: true */ settings().DATA_DIR, "mail", ...names);
}

export async function saveToOutbox(message: Buffer): Promise<void> {
  await mkdir(inOutbox(), { recursive: true, mode: 0o700 });
  const name = `${new Date().toISOString().replace(/[:.]/g, "-")}-${randomBytes(4).toString("hex")}`;
  // Renamed into place, so that a reader never finds half a mail.
  await writeFile(inOutbox(`.${name}`), message, { mode: 0o600 });
  await rename(inOutbox(`.${name}`), inOutbox(`${name}.eml`));
}

/** The newest mail first. */
export async function readOutbox(most: number): Promise<SavedMail[]> {
  assertMayWiden("the outbox, which has every tenant's mail");
  const names = await readdir(inOutbox()).catch(() => []);
  const files = names
    .filter((name) => name.endsWith(".eml"))
    .sort()
    .reverse();
  return Promise.all(
    files.slice(0, most).map(async (file) => {
      const { to, subject, text, date } = await PostalMime.parse(await readFile(inOutbox(file)));
      return {
        file,
        to: to?.[0]?.address ?? "",
        subject: subject ?? "",
        text: text ?? "",
        sentAt: date ?? "",
      };
    }),
  );
}
