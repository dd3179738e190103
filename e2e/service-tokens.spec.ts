import { newTenant } from "@/tests/support/accounts";
import { expect, expectScreen, test } from "./fixtures";
import { button, chooseFromMenu, goTo, noDialog, openDialog, row, signIn, submit } from "./steps";

test("an admin makes a service token, finds it in the log, rotates it and deletes it", async ({
  openBrowser,
  request,
}) => {
  const [account, page] = [await newTenant(), await openBrowser()];
  async function takeSecret() {
    await expectScreen(page, "The token's secret");
    const authorization = `Bearer ${(await page.getByRole("group").innerText()).trim()}`;
    await button(page, "Done").click();
    return async () =>
      (
        await request.post("/api/v1/workspaces", {
          headers: { authorization },
          data: { name: "W" },
        })
      ).status();
  }
  await signIn(page, account.email);
  await goTo(page, "Service tokens");
  await expectScreen(page, "No service tokens");
  await openDialog(page, "New token");
  await expectScreen(page, "New service token");
  await submit(page, "Create token", { Name: "Importer", "write:workspaces": true });
  const first = await takeSecret();
  expect(await first()).toBe(201);

  await chooseFromMenu(page, "Actions for Importer", "Rotate");
  await submit(page, "Rotate", { "The old secret ends": "In an hour" });
  const second = await takeSecret();
  await expect(row(page, "Importer")).toContainText("Its old secret works until");
  expect([await first(), await second()]).toEqual([201, 201]);

  await chooseFromMenu(page, "Actions for Importer", "Delete");
  await submit(page, "Delete token");
  await noDialog(page);
  expect([await first(), await second()]).toEqual([401, 401]);
  await goTo(page, "Audit log");
  await expect(row(page, "Importer (service token)")).toHaveCount(3);
});
