import { parseArgs } from "node:util";
import { plural } from "@/lib/format";
import { requiredSetting, SetupError } from "@/lib/settings";
import { loadSettings } from "../launch/command";
import { provideDatabase } from "../launch/database";
import { resealSecrets } from "../secrets/reseal";

export default async function secretsReseal(args: string[]): Promise<void> {
  parseArgs({ args });
  loadSettings("production");
  await provideDatabase();
  requiredSetting("AUTH_SECRET");
  const { resealed, unreadable } = await resealSecrets();
  console.log(`Sealed ${plural(resealed, "secret")} anew.`);
  if (unreadable.size === 0) return console.log("Every stored secret is under AUTH_SECRET.");
  const counts = [...unreadable].map(([table, count]) => `${count} in ${table}`).join(", ");
  throw new SetupError(
    `Neither AUTH_SECRET nor AUTH_SECRET_PREVIOUS opens these, which are unchanged: ${counts}.`,
  );
}
