import { readFile } from "node:fs/promises";
import { newMember, newTenant } from "@/tests/support/accounts";
import { owner } from "@/tests/support/database";
import { startReceiver } from "@/tests/support/receiver";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  goTo,
  noDialog,
  openDialog,
  row,
  signIn,
  signInAsStaff,
  submit,
  uniqueWord,
} from "./steps";

for (const [size, options] of Object.entries({
  desktop: {},
  phone: { ...PHONE, colorScheme: "dark" as const },
})) {
  test(`a workspace's board is its members' alone, at ${size} width`, async ({ openBrowser }) => {
    const account = await newTenant();
    const { email } = await newMember(account);
    const [admin, member] = [await openBrowser(options), await openBrowser(options)];
    const column = (name: string, page = admin) => page.getByRole("region", { name, exact: true });

    await signIn(admin, account.email);
    await goTo(admin, "Workspaces");
    await expectScreen(admin, "Workspaces");
    await admin.getByRole("main").getByRole("link", { name: "General" }).click();
    await openDialog(admin, "New project");
    await submit(admin, "Create project", { Name: "Launch" });
    await noDialog(admin);
    await expectScreen(admin, "General");
    await admin.getByRole("main").getByRole("link", { name: "Launch" }).click();
    await openDialog(admin, "New task");
    await expectScreen(admin, "New task");
    await submit(admin, "Create task", { Title: "Write <b>it</b>", Due: "2020-02-29" });
    await expect(column("To do")).toContainText("Was due");
    await chooseFromMenu(admin, "Actions for Write", "Move to In progress");
    await expect(column("In progress")).toContainText("Write <b>it</b>");
    await expectScreen(admin, "Launch");
    if (size === "desktop") {
      await column("In progress").getByRole("listitem").dragTo(column("Done"));
      await expect(column("Done")).toContainText("Write");
    }
    const board = admin.url();

    await signIn(member, email);
    await member.goto(board);
    await expectScreen(member, "Page not found");

    await admin.getByRole("main").getByRole("link", { name: "General" }).click();
    await admin.getByRole("navigation", { name: "Workspace" }).getByText("Members").click();
    await openDialog(admin, "Add member");
    await submit(admin, "Add", {
      Person: `Member (${email})`,
      Role: "Viewer",
    });
    await expect(row(admin, email)).toContainText("Viewer");
    await noDialog(admin);
    await expectScreen(admin, "General");

    await member.goto(board);
    await expect(member.getByRole("heading", { name: "Write <b>it</b>" })).toBeVisible();
    await expect(button(member, "New task")).toHaveCount(0);

    await chooseFromMenu(admin, "Actions for Member", "Make owner");
    await submit(admin, "Transfer workspace");
    await expect(row(admin, account.email).getByRole("cell").nth(1)).toHaveText("Admin");
    await member.reload();
    await expect(button(member, "New task")).toBeVisible();
  });
}

test("a file shows its progress, comes back as it went, and never runs", async ({
  openBrowser,
}) => {
  const [account, page] = [await newTenant(), await openBrowser()];
  await owner`update tenants set quotas = '{"storageBytes": 1000}' where id = ${account.tenantId}`;
  await signIn(page, account.email);
  await goTo(page, "Files");
  await expectScreen(page, "Files");
  const upload = (name: string, text: string) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/html", buffer: Buffer.from(text) });

  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/api/storage?*", (route) => released.then(() => route.continue()));
  const [name, html] = ["報告 'ü'.html", "<script>localStorage.ran = 1</script>"];
  await upload(name, html);
  await expect(page.getByRole("progressbar", { name })).toBeVisible();
  release();
  await expect(row(page, name)).toContainText("Personal");
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  const [saved] = await Promise.all([page.waitForEvent("download"), page.getByTitle(name).click()]);
  expect([saved.suggestedFilename(), await readFile(await saved.path(), "utf8")]).toEqual([
    name,
    html,
  ]);
  // Opened as a page, it is saved all the same.
  await expect(page.goto(saved.url())).rejects.toThrow("Download is starting");
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();

  await upload("large.txt", "x".repeat(1000));
  await expect(page.getByText("There is not enough storage left")).toBeVisible();
  await expectScreen(page, "Files");
  await chooseFromMenu(page, `Actions for ${name}`, "Delete");
  await submit(page, "Delete file");
  await expect(page.getByText("No files yet")).toBeVisible();
});

test("an admin adds a webhook, sees its delivery and replays it", async ({ openBrowser }) => {
  const [account, page] = [await newTenant(), await openBrowser(PHONE)];
  const receiver = await startReceiver();
  await signIn(page, account.email);
  await goTo(page, "Webhooks");
  await openDialog(page, "New webhook");
  await expectScreen(page, "New webhook");
  await submit(page, "Create webhook", {
    URL: receiver.url,
    "*": false,
    "workspaces.create": true,
  });
  await expect(page.getByRole("dialog")).toContainText("whsec_");
  await expectScreen(page, "Signing secret");
  await button(page, "Done").click();
  await noDialog(page);
  await expectScreen(page, "Webhooks");

  await account.api.post("/api/v1/workspaces", { name: "Announced" });
  await page.getByRole("main").getByRole("link", { name: "Deliveries" }).click();
  await expect(row(page, "workspaces.create")).toContainText("Delivered");
  await expectScreen(page, "Webhooks");
  await chooseFromMenu(page, "Actions for workspaces.create", "Details");
  await expect(page.getByRole("dialog")).toContainText(account.tenantId);
  await expectScreen(page, "workspaces.create");
  await page.keyboard.press("Escape");
  await chooseFromMenu(page, "Actions for workspaces.create", "Replay");
  await expect.poll(() => receiver.received.length).toBe(2);
  await receiver.close();
});

test("staff see a job that was given up, and retry it", async ({ openBrowser }) => {
  const [reason, page] = [uniqueWord(), await openBrowser()];
  await owner`select from graphile_worker.permanently_fail_jobs(
    array[(graphile_worker.add_job('remove_objects', '{"data": []}', run_at => now() + interval '1 day')).id], ${reason})`;
  await signInAsStaff(page);
  await goTo(page, "Jobs");
  await expect(row(page, reason)).toContainText("Given up");
  await expectScreen(page, "Failed jobs");
  await row(page, reason).getByRole("button").click();
  await expect(row(page, reason)).toHaveCount(0);
});
