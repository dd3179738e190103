import { expect, expectScreen, test } from "./fixtures";
import { button, chooseFromMenu, goTo, openDialog, row, signUp, submit, uniqueWord } from "./steps";

test("an admin makes an incoming webhook, sees it used, and deletes it", async ({
  openBrowser,
}) => {
  const page = await openBrowser();
  await signUp(page, uniqueWord());
  await goTo(page, "Webhooks");
  await page.getByRole("link", { name: "Incoming" }).click();
  await expectScreen(page, "No incoming webhooks yet");

  await openDialog(page, "New incoming webhook");
  await expectScreen(page, "New incoming webhook");
  await submit(page, "Create URL", { Name: "Our website", Source: "Connection test" });
  await expectScreen(page, "Webhook URL");
  const url = await page.getByRole("group", { name: "Webhook URL" }).innerText();
  await button(page, "Done").click();
  await expect(row(page, "Our website")).toContainText("Never");

  const post = async () => (await fetch(url, { method: "POST" })).status;
  expect(await post()).toBe(200);
  await page.reload();
  await expect(row(page, "Our website")).toContainText(/\d\d:\d\d/);

  await chooseFromMenu(page, "Actions for Our website", "Delete");
  await submit(page, "Delete webhook");
  await expectScreen(page, "No incoming webhooks yet");
  expect(await post()).toBe(401);
  await goTo(page, "Audit log");
  await expect(row(page, "received a connection test from Our website")).toBeVisible();
});
