import { expect, test } from "vitest";
import { runCommand } from "@/tests/support/commands";
import { connect, emptyDatabase } from "@/tests/support/database";
import { migrate } from "../migrate/migrate";

test("the command passes on a sound database, and fails once a table is planted", async () => {
  const { ownerUrl, appUrl } = await emptyDatabase();
  await migrate(ownerUrl, appUrl);
  const audit = () => runCommand(["audit-tenancy"], { DATABASE_URL: appUrl });
  expect(await audit()).toMatchObject({
    code: 0,
    output: expect.stringMatching(/deliberate exceptions:\n.*\.ts:\d+ \[[a-z-]+\] \w+/),
  });
  await connect(ownerUrl)`create table planted (email text)`;
  expect(await audit()).toMatchObject({
    code: 1,
    output: expect.stringContaining("planted [no-forced-rls]"),
  });
}, 240_000);
