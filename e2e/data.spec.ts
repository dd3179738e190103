import { newMember, newTenant } from "@/tests/support/accounts";
import { downloadArchive } from "@/tests/support/archives";
import { linkTo } from "@/tests/support/mail";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  downloadBy,
  goTo,
  noDialog,
  openAccount,
  openDialog,
  row,
  signIn,
  signInAsStaff,
  submit,
} from "./steps";

const zipFile = (name: string) => [
  expect.stringMatching(`^${name}-[\\d-]+\\.zip$`),
  expect.stringContaining("SHA256SUMS"),
];

test("a member takes their data and leaves, and an admin undoes that and then their own deletion", async ({
  openBrowser,
}) => {
  const account = await newTenant();
  const { email } = await newMember(account);
  const [admin, member] = [await openBrowser(), await openBrowser(PHONE)];
  await signIn(member, email);
  await openAccount(member, "Data");
  await expectScreen(member, "Download your data");
  expect(await downloadBy(member, "Download")).toEqual(zipFile("my-data"));
  await openDialog(member, "Delete account");
  await expectScreen(member, "Delete this account?");
  await submit(member, "Delete", { [`Type ${email} to confirm`]: email });
  await expect(member.getByText("Your account has been deleted")).toBeVisible();

  await signIn(admin, account.email);
  await goTo(admin, "Members");
  await admin.getByRole("main").getByRole("link", { name: "Deleted" }).click();
  await expect(admin.getByText("Erased on")).toBeVisible();
  await expectScreen(admin, "Members");
  await chooseFromMenu(admin, `Actions for ${email}`, "Restore");
  await expect(admin.getByText("Nobody has been deleted lately")).toBeVisible();
  await signIn(member, email);

  await goTo(admin, "Settings");
  await expectScreen(admin, "Export all data");
  await submit(admin, "Save", { "Days to keep the audit log": "90" });
  await button(admin, "Cancel").click();
  await expect(admin.getByText("Not confirmed, so nothing was saved")).toBeVisible();
  await submit(admin, "Save");
  await submit(admin, "Delete older events");
  await expect(admin.getByText("Settings saved")).toBeVisible();
  expect(await downloadBy(admin, "Download")).toEqual(zipFile(account.slug));
  await openDialog(admin, "Delete organisation");
  await submit(admin, "Delete", { [`Type ${account.slug} to confirm`]: account.slug });
  await admin.waitForURL(/sign-in/);
  await member.reload();
  await expect(member.getByText("This organisation has been deleted")).toBeVisible();
  await admin.goto((await linkTo(account.email, "restore")).link);
  await expectScreen(admin, "Undo the deletion");
  await submit(admin, "Restore organisation");
  await expect(admin.getByText("Your organisation is back")).toBeVisible();
});

test("staff move a user after a preview, and export, delete and restore a tenant", async ({
  openBrowser,
}) => {
  const [from, to, page] = [await newTenant(), await newTenant(), await openBrowser()];
  const { email } = await newMember(from);
  await signInAsStaff(page);
  await page.goto(`/admin/tenants/${from.tenantId}/users`);
  await chooseFromMenu(page, `Actions for ${from.email}`, "Move");
  await submit(page, "Preview", { "New tenant": to.slug });
  await expect(page.getByText("They are the last admin")).toBeVisible();
  await expect(button(page, "Move user")).toHaveCount(0);
  await button(page, "Close").click();
  await chooseFromMenu(page, `Actions for ${email}`, "Move");
  await submit(page, "Preview", { "New tenant": to.slug });
  await expect(page.getByRole("dialog")).toContainText("1 password");
  await expectScreen(page, `Move ${email}`);
  await submit(page, "Move user");
  await noDialog(page);
  await expect(row(page, email)).toHaveCount(0);

  expect(await downloadBy(page, "Export")).toEqual(zipFile(from.slug));
  await chooseFromMenu(page, /Actions for Org/, "Delete");
  await submit(page, "Delete tenant");
  await noDialog(page);
  await expect(page.getByText("This tenant is deleted")).toBeVisible();
  await expectScreen(page, /Org/);
  await button(page, "Restore").click();
  await expect(page.getByText("This tenant is deleted")).toHaveCount(0);
});

test("staff import an archive, and are told why another is refused", async ({ openBrowser }) => {
  const [original, page] = [await newTenant(), await openBrowser()];
  async function choose(name: string, buffer: Buffer) {
    await openDialog(page, "Import archive");
    const file = { name, buffer, mimeType: "application/zip" };
    await page.getByLabel("Archive", { exact: true }).setInputFiles(file);
  }
  await signInAsStaff(page);
  await goTo(page, "Imports");
  await choose("notes.zip", Buffer.from("Only some notes"));
  await submit(page, "Import");
  await choose(`${original.slug}.zip`, await downloadArchive(original, "/api/v1/export"));
  await submit(page, "Import", { Slug: original.slug });
  await expect(page.getByText("Another tenant has this slug")).toBeVisible();
  await expectScreen(page, "Import an archive");
  await submit(page, "Import", { Slug: `${original.slug}-copy` });

  await expect(row(page, "notes.zip").first()).toContainText("is no ZIP file");
  await expect(row(page, original.slug)).toContainText("It has no credentials");
  await expectScreen(page, "Imports");
  await page.getByRole("link", { name: `Open ${original.slug}-copy` }).click();
  await page.waitForURL(/admin\/tenants\//);
});
