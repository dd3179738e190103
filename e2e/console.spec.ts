import { formatDay } from "@/lib/format";
import { letDaysPass, newStaff, newTenant } from "@/tests/support/accounts";
import { ok } from "@/tests/support/api";
import { mailTo } from "@/tests/support/mail";
import { expect, expectScreen, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  goTo,
  noDialog,
  openDialog,
  row,
  signIn,
  signInAsStaff,
  signOut,
  signUp,
  submit,
  uniqueWord,
} from "./steps";

test("staff edit a tenant, and impersonate its admin under a banner", async ({ openBrowser }) => {
  const [admin, staff, name] = [await openBrowser(), await openBrowser(), uniqueWord()];
  const { email } = await signUp(admin, name);
  await expect(admin.getByRole("link", { name: /Trial 1[34] days left/ })).toBeVisible();

  await signInAsStaff(staff);
  await staff.getByLabel("Plan").selectOption("Trial");
  await row(staff, name).getByRole("link").click();
  await openDialog(staff, "Edit technical contacts");
  await button(staff, "Add a contact").click();
  await submit(staff, "Save", { Name: "Operations", Email: "nonsense" });
  await expect(staff.getByLabel("Email")).toHaveAccessibleDescription("Must be an email address");
  await submit(staff, "Save", { Email: "ops@example.com" });
  await openDialog(staff, "Edit quotas");
  await button(staff, "Add a quota").click();
  await submit(staff, "Save", { Name: "exports", Limit: "1200" });
  await openDialog(staff, "Edit metadata");
  await submit(staff, "Save", { "JSON object": "{" });
  await expect(staff.getByText("Must be JSON")).toBeVisible();
  await submit(staff, "Save", { "JSON object": '{"crm": 7}' });
  await expect(staff.getByRole("main")).toContainText(/ops@example.com.*1,200.*"crm": 7/s);

  await staff.getByRole("link", { name: "Users" }).click();
  await chooseFromMenu(staff, `Actions for ${email}`, "Impersonate");
  await submit(staff, "Start", { Reason: "Ticket 42" });
  const banner = staff.getByRole("region", { name: "Impersonation" });
  await expect(banner).toContainText(`acting as ${email}, read-only`);
  await expectScreen(staff, "Overview");
  await goTo(staff, "Workspaces");
  await openDialog(staff, "New workspace");
  await submit(staff, "Create workspace", { Name: "Not allowed" });
  await expect(staff.getByText("This impersonation is read-only.")).toBeVisible();
  await button(staff, "Cancel").click();
  await banner.getByRole("button", { name: "End" }).click();
  await expectScreen(staff, name);
  await staff.getByRole("link", { name: "Audit trail" }).click();
  await expect(row(staff, "stopped acting as")).toBeVisible();
  expect((await staff.goto(`/t/${name}`))?.status()).toBe(404);

  await goTo(admin, "Audit log");
  await admin.getByRole("button", { name: /began acting as/ }).click();
  await expect(admin.getByRole("dialog")).toContainText("Ticket 42");
  await expectScreen(admin, "Audit event");
});

test("a super admin reads the overview, adds staff and locks the system", async ({
  openBrowser,
}) => {
  const [staff, user, email] = [
    await openBrowser(),
    await openBrowser(),
    `${uniqueWord()}@example.com`,
  ];
  await signUp(user, uniqueWord());
  await signInAsStaff(staff);
  await goTo(staff, "Overview");
  await expectScreen(staff, "Trials converted");

  const role = `Desk ${uniqueWord()}`;
  await goTo(staff, "Roles");
  await expect(row(staff, "Support")).toContainText("Built in");
  await openDialog(staff, "New role");
  await staff.getByLabel("system:write").check();
  await submit(staff, "Create role", { Name: role });
  await noDialog(staff);
  await goTo(staff, "Staff");
  await openDialog(staff, "Add staff");
  await staff.getByLabel(role).check();
  await submit(staff, "Add", { Name: "Colleague", Email: email });
  await expect(row(staff, email)).toContainText(`Product admin, ${role}`);
  await expectScreen(staff, "Staff");

  await goTo(staff, "System");
  await openDialog(staff, "Lock the system");
  await submit(staff, "Lock for all tenants", { "What they are told": "Back at noon" });
  await expect(button(staff, "Unlock the system")).toBeVisible();
  try {
    await user.reload();
    await expect(user.getByText("Back at noon")).toBeVisible();
  } finally {
    await button(staff, "Unlock the system").click();
  }
  await expect(row(staff, "unlocked system").first()).toBeVisible();
  await expectScreen(staff, "System");
  await user.getByRole("link", { name: "Try again" }).click();
  await expectScreen(user, "Overview");
});

test("an admin resets a forgotten password, and edits settings and permissions", async ({
  openBrowser,
}) => {
  const page = await openBrowser();
  const { email } = await signUp(page, uniqueWord());
  await signOut(page);
  await page.getByRole("link", { name: "Forgot password?" }).click();
  await expectScreen(page, "Reset your password");
  await submit(page, "Send link", { Email: email });
  const { link } = await mailTo(email, 2);
  await page.goto(link);
  await submit(page, "Set password", { Password: "another good password" });

  await goTo(page, "Settings");
  await expectScreen(page, "Settings");
  await submit(page, "Save", { "Organisation name": "Renamed" });
  await expect(page.getByRole("banner")).toContainText("Renamed");

  await goTo(page, "Roles");
  await page.getByRole("main").getByRole("link", { name: "Permissions" }).click();
  await openDialog(page, "New permission");
  await submit(page, "Create permission", { Name: "reports:approve" });
  await expect(row(page, "reports:approve")).toContainText("Yours");
  await expectScreen(page, "Roles");

  await page.goto(link);
  await submit(page, "Set password", { Password: "a third good password" });
  await expectScreen(page, "This link no longer works");
});

test("a form saves only its own changes, and leaves what others changed while it was open", async ({
  openBrowser,
}) => {
  const [admin, staff, page] = [await newTenant(), await newStaff(), await openBrowser()];
  const tenantPath = `/api/v2/sys/tenants/${admin.tenantId}`;
  await ok(
    staff.api.patch(tenantPath, { emailDomain: `${uniqueWord()}.example`, quotas: { a: 1, b: 1 } }),
  );
  const joining = page.getByLabel(/^Let anyone with an address/);
  const settings = () => ok(admin.api.get("/api/v1/settings"));
  await signIn(page, admin.email);
  await goTo(page, "Settings");
  await expectScreen(page, "Settings");
  await ok(admin.api.patch("/api/v1/settings", { allowDomainJoin: true }));
  await submit(page, "Save");
  await expect(page.getByText("No changes to save")).toBeVisible();
  await submit(page, "Save", { "Organisation name": "Renamed" });
  await expect(joining).toBeChecked();
  expect(await settings()).toMatchObject({ name: "Renamed", allowDomainJoin: true });
  await expectScreen(page, "Settings");
  await joining.uncheck();
  await submit(page, "Save");
  await expect.poll(settings).toMatchObject({ allowDomainJoin: false });

  const role = { name: "Clerk", permissions: ["users:read", "users:write"] };
  const rolePath = `/api/v1/roles/${(await ok(admin.api.post("/api/v1/roles", role))).id}`;
  await goTo(page, "Roles");
  await chooseFromMenu(page, "Actions for Clerk", "Edit");
  await ok(admin.api.patch(rolePath, { description: "Theirs", permissions: ["users:read"] }));
  await page.getByLabel(/^audit:read/).check();
  await submit(page, "Save");
  await noDialog(page);
  const { description, permissions } = await ok(admin.api.get(rolePath));
  expect([description, permissions.sort()]).toEqual(["Theirs", ["audit:read", "users:read"]]);

  await signInAsStaff(page);
  await page.goto(`/admin/tenants/${admin.tenantId}`);
  await openDialog(page, "Edit");
  await ok(staff.api.patch(tenantPath, { retentionDays: 7 }));
  await submit(page, "Save", { Name: "By staff" });
  await openDialog(page, "Edit quotas");
  await ok(staff.api.patch(tenantPath, { quotas: { a: 1, b: 2, c: 3 } }));
  await page.getByLabel("Limit").first().fill("9");
  await submit(page, "Save");
  await noDialog(page);
  expect(await ok(staff.api.get(tenantPath))).toMatchObject({
    name: "By staff",
    retentionDays: 7,
    quotas: { a: 9, b: 2, c: 3 },
  });
});

test("an address arrives as it was typed, and an ended licence shows its last day in UTC", async ({
  openBrowser,
}) => {
  const [admin, page] = [await newTenant(), await openBrowser()];
  const domain = `${uniqueWord()}.example`;
  await signIn(page, admin.email);
  await goTo(page, "Members");
  await openDialog(page, "Invite");
  await page.getByLabel("Email").pressSequentially(`info@straße.${domain}`);
  await submit(page, "Send invitation");
  await mailTo(`info@xn--strae-oqa.${domain}`);
  await page.getByRole("link", { name: "Invitations" }).click();
  await expect(row(page, `info@straße.${domain}`)).toBeVisible();

  await letDaysPass(admin, 20);
  const { expiresAt } = await ok(admin.api.get("/api/v1/subscriptions/me"));
  await page.goto(`/t/${admin.slug}/plan`);
  await expect(page.getByRole("main")).toContainText(`Good through${formatDay(expiresAt)}, in UTC`);
  await expect(row(page, "Trial")).toContainText(`to ${formatDay(expiresAt)} (UTC)`);
});
