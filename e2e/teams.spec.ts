import type { Page } from "@playwright/test";
import { owner } from "@/tests/support/database";
import { mailTo } from "@/tests/support/mail";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  downloadBy,
  goTo,
  noDialog,
  openDialog,
  PASSWORD,
  row,
  showNavigation,
  signInAsStaff,
  signUp,
  submit,
  uniqueWord,
} from "./steps";

async function expectNavigation(page: Page, items: string[]) {
  const navigation = await showNavigation(page);
  await expect(navigation.getByRole("link")).toHaveText(items);
}

for (const [size, options] of Object.entries({
  desktop: {},
  phone: { ...PHONE, colorScheme: "dark" as const },
})) {
  test(`staff license an organisation, and its team reaches what licence and role allow, at ${size} width`, async ({
    openBrowser,
  }) => {
    const [staff, admin, member] = [
      await openBrowser(options),
      await openBrowser(options),
      await openBrowser(options),
    ];
    const name = uniqueWord();
    const [adminEmail, memberEmail] = [`admin@${name}.example`, `member@${name}.example`];

    await test.step("staff fill in one form", async () => {
      await signInAsStaff(staff);
      await openDialog(staff, "New tenant");
      await staff.getByLabel("Projects", { exact: true }).uncheck();
      await submit(staff, "Create tenant", {
        Name: name,
        "Admin email": adminEmail,
        "Email domain": "gmail.com",
        "Most users": "2",
      });
      await expect(staff.getByLabel("Email domain")).toHaveAccessibleDescription(
        "Must not be a public mail domain",
      );
      await expectScreen(staff, "New tenant");
      await submit(staff, "Create tenant", { "Email domain": `${name}.example` });
      await expectScreen(staff, name);
    });

    await test.step("the admin sets a password, and finds a service locked", async () => {
      await admin.goto((await mailTo(adminEmail)).link);
      await expectScreen(admin, "Choose a password");
      await submit(admin, "Set password", { Password: PASSWORD });
      await expectScreen(admin, "Overview");
      const navigation = await showNavigation(admin);
      await navigation.getByRole("link", { name: "Workspaces (locked)", exact: true }).click();
      await admin.waitForURL(/upgrade/);
      await expectScreen(admin, "Projects is locked");
      await expect(admin.getByText("Your plan does not include it.")).toBeVisible();
    });

    await test.step("the admin fills the seats", async () => {
      await goTo(admin, "Members");
      await openDialog(admin, "Invite");
      await submit(admin, "Send invitation", {
        Email: memberEmail,
        "Tenant user": false,
        Viewer: true,
      });
      await expect(admin.getByText("2 of 2 seats in use")).toBeVisible();
      await noDialog(admin);
      await openDialog(admin, "Add member");
      await submit(admin, "Add", { Name: "One too many", Email: `third@${name}.example` });
      await expect(admin.getByText("Every seat")).toBeVisible();
      await expectScreen(admin, "Add a member");
      await button(admin, "Cancel").click();
      await admin.getByRole("main").getByRole("link", { name: "Invitations" }).click();
      await expect(row(admin, memberEmail)).toContainText("Pending");
      await expectScreen(admin, "Members");
    });

    await test.step("the admin asks for more, and staff grant it", async () => {
      await admin.goto("/subscriptions");
      await openDialog(admin, "Request an upgrade");
      await admin.getByRole("checkbox", { name: "Projects", exact: true }).check();
      await submit(admin, "Send request", { "Most users": "3" });
      await expect(admin.getByText("has asked for")).toBeVisible();
      await noDialog(admin);
      await expectScreen(admin, "Plan");

      await goTo(staff, "Requests");
      await expectScreen(staff, "Requests");
      await row(staff, name).getByRole("link").click();
      await openDialog(staff, "Upgrade");
      await submit(staff, "Upgrade");
      await expect(staff.getByRole("table", { name: "Licences" }).getByRole("row")).toHaveText([
        /Plan/,
        /Active/,
        /Expired/,
      ]);

      await goTo(admin, "Workspaces");
      await openDialog(admin, "New workspace");
      await submit(admin, "Create workspace", { Name: "First workspace" });
      await noDialog(admin);
    });

    await test.step("the member joins, and can only look", async () => {
      await member.goto((await mailTo(memberEmail)).link);
      await expectScreen(member, `Join ${name}`);
      await submit(member, "Join", { "Your name": "Member", Password: PASSWORD });
      await expectScreen(member, "Overview");
      const links = (await showNavigation(member)).getByRole("link");
      await expect(
        links.filter({ hasText: /^ ?(Files|Roles|Audit log|Webhooks|Settings)$/ }),
      ).toHaveText(["Files", "Roles"]);
      await goTo(member, "Workspaces");
      await expectScreen(member, "You are in no workspace yet");
      await expect(button(member, "New workspace")).toHaveCount(0);
      await member.goto(`/t/${name}/audit`);
      await expectScreen(member, "This page is not available");
    });

    await test.step("a role of the tenant's own opens exactly what it lists", async () => {
      await goTo(admin, "Roles");
      await expectScreen(admin, "Roles");
      await openDialog(admin, "New role");
      await admin.getByLabel("audit:read").check();
      await expectScreen(admin, "New role");
      await submit(admin, "Create role", { Name: "Auditor" });
      await noDialog(admin);
      await goTo(admin, "Members");
      await chooseFromMenu(admin, `Actions for ${memberEmail}`, "Change roles");
      await admin.getByLabel("Auditor").check();
      await expectScreen(admin, /^Change the roles of/);
      await submit(admin, "Change roles");
      await expect(row(admin, memberEmail)).toContainText(/, Auditor/);

      await member.goto(`/t/${name}/audit`);
      await expect(
        (await showNavigation(member)).getByRole("link", { name: "Files" }),
      ).toBeVisible();
      await chooseFromMenu(admin, `Actions for ${memberEmail}`, "Change roles");
      await submit(admin, "Change roles", { Viewer: false });
      await noDialog(admin);

      await member.reload();
      await member.getByLabel("Resource").selectOption("Invitations");
      await expect(member.getByRole("row")).toHaveText([/Event/, /^invited/]);
      await expect(row(member, memberEmail)).toHaveCount(0);
      await expectScreen(member, "Audit log");
      await expectNavigation(member, ["Overview", "Audit log", "Plan"]);
    });

    await test.step("a cancellation and a suspension show at once", async () => {
      await chooseFromMenu(staff, /Actions for the active licence/, "Cancel");
      await submit(staff, "Cancel licence");
      await noDialog(staff);
      await goTo(admin, "Workspaces");
      await expect(admin.getByText("Your subscription has ended.")).toBeVisible();

      await chooseFromMenu(staff, `Actions for ${name}`, "Suspend");
      await submit(staff, "Suspend");
      await noDialog(staff);
      await member.reload();
      await expect(member.getByText("This organisation is suspended.")).toBeVisible();
    });
  });
}

test("the audit log is filtered by the day that its rows show", async ({ openBrowser }) => {
  const page = await openBrowser({ timezoneId: "America/Los_Angeles" });
  const { email, home } = await signUp(page, uniqueWord());
  await owner`update audit_events set created_at = '2024-03-01T03:00:00Z' where actor_email = ${email} and action = 'sign_up'`;
  await page.goto(`${home}/audit?from=2024-02-29&to=2024-02-29`);
  await expect(row(page, "created the account")).toContainText("29 Feb 2024, 19:00");
  const [, csv] = await downloadBy(page, "Export these");
  expect(csv.trim().split("\n").slice(1)).toEqual([expect.stringContaining('"sign_up"')]);
  await page.getByLabel("To", { exact: true }).fill("2024-03-01");
  await page.getByLabel("From", { exact: true }).fill("2024-03-01");
  await expect(row(page, "created the account")).toHaveCount(0);
});
