import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { owner } from "@/tests/support/database";
import { linkTo } from "@/tests/support/mail";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import { startOpenIdProvider } from "./openid-provider";
import {
  button,
  chooseFromMenu,
  confirmAddress,
  downloadBy,
  goTo,
  noDialog,
  openAccount,
  openDialog,
  PASSWORD,
  row,
  signOut,
  signUp,
  submit,
  uniqueWord,
} from "./steps";

let stopProvider: () => void;
test.beforeAll(async () => void (stopProvider = await startOpenIdProvider()));
test.afterAll(() => stopProvider());

async function allowAtProvider(page: Page, account: string) {
  await page.getByLabel("Account", { exact: true }).fill(account);
  await button(page, "Allow").click();
}

const AGAIN = "Confirm that it is you";

const letHoursPass = (email: string) => owner`
  update sessions set created_at = now() - interval '2 hours'
  where user_id in (select id from users where email = ${email})`;

test("an OpenID account is linked in two tenants, chooses between them, and is unlinked", async ({
  openBrowser,
}) => {
  const outside = `${uniqueWord()}@example.com`;
  const names = [uniqueWord(), uniqueWord()];
  for (const name of names) {
    const page = await openBrowser();
    await confirmAddress(page, (await signUp(page, name)).email);
    await openAccount(page, "Security");
    await button(page, "Link Test ID").click();
    await allowAtProvider(page, outside);
    await expect(page.getByRole("listitem").filter({ hasText: "Test ID" })).toContainText(outside);
  }

  const page = await openBrowser();
  await page.goto(`/t/${names[1]}/plan`);
  await submit(page, "Continue with Test ID");
  await button(page, "Deny").click();
  await expect(page.getByText("The provider did not sign you in.")).toBeVisible();

  await page.goto(`/t/${names[1]}/plan`);
  await submit(page, "Continue with Test ID");
  await allowAtProvider(page, outside);
  await expectScreen(page, "Choose an organisation");
  await page.getByRole("button", { name: names[1] }).click();
  await expect(page).toHaveURL(`/t/${names[1]}/plan`);

  await openAccount(page, "Security");
  await openDialog(page, "Unlink Test ID");
  await submit(page, "Unlink");
  await noDialog(page);
  await signOut(page);
  await submit(page, "Continue with Test ID");
  await expect(page).toHaveURL(`/t/${names[0]}`);
});

test("a passkey is registered, renamed, signs in and is removed", async ({ openBrowser }) => {
  const page = await openBrowser();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("WebAuthn.enable");
  await devTools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const { email, home } = await signUp(page, uniqueWord());
  await openAccount(page, "Security");
  await openDialog(page, "Add a passkey");
  await submit(page, "Continue", { Name: "Laptop" });
  await chooseFromMenu(page, "Actions for Laptop", "Edit");
  await submit(page, "Save", { Name: "Work laptop" });
  await openDialog(page, "Add a passkey");
  await submit(page, "Continue", { Name: "Twice" });
  await expect(page.getByText("has a passkey for this account already")).toBeVisible();
  await button(page, "Cancel").click();
  await expectScreen(page, "Passkeys");

  await signOut(page);
  await submit(page, "Use a passkey");
  await expect(page).toHaveURL(home);
  await openAccount(page, "Security");
  await expect(page.getByText("Last used")).toBeVisible();
  await letHoursPass(email);
  await chooseFromMenu(page, "Actions for Work laptop", "Delete");
  await submit(page, "Delete passkey");
  await submit(page, "Use a passkey");
  await noDialog(page);
  await signOut(page);
  await submit(page, "Use a passkey");
  await expect(page.getByText("That passkey opens no account here.")).toBeVisible();
});

test("a required second factor is set up on a phone, and asked for after a password and a link", async ({
  openBrowser,
}) => {
  const page = await openBrowser(PHONE);
  const { email, home } = await signUp(page, uniqueWord());
  await confirmAddress(page, email);
  await goTo(page, "Settings");
  await page.getByLabel("Require two-factor").check();
  await submit(page, "Save");
  await expect(page.getByText("Settings saved")).toBeVisible();
  await page.goto(`${home}/workspaces`);
  await expect(page.getByText("It is required here.")).toBeVisible();

  await openDialog(page, "Set up");
  await expectScreen(page, "Set up an authenticator app");
  const app = new TOTP({
    secret: await page
      .getByRole("group", { name: "Key" })
      .innerText()
      .then((text) => text.trim()),
  });
  await submit(page, "Turn on", { Code: app.generate() });
  await expectScreen(page, "Recovery codes");
  const [recoveryCode, another] = (
    await page.getByRole("group", { name: "Recovery codes" }).innerText()
  ).split("\n");
  await button(page, "Done").click();

  await signOut(page);
  await submit(page, "Sign in", { Email: email, Password: PASSWORD });
  await expectScreen(page, "Enter your code");
  await submit(page, "Verify", { Code: "000000" });
  await expect(page.getByLabel("Code")).toHaveAccessibleDescription(
    "Is wrong, or was used already",
  );
  await submit(page, "Verify", { Code: app.generate({ timestamp: Date.now() + 30_000 }) });
  await expectScreen(page, "Overview");

  await signOut(page);
  await expect(button(page, "Sign in")).toBeEnabled();
  await button(page, "Email me a link instead").click();
  await submit(page, "Send link", { Email: email });
  const { link } = await linkTo(email, "magic-link");
  await page.goto(link);
  await expectScreen(page, "Finish signing in");
  await submit(page, "Sign in");
  await submit(page, "Verify", { Code: recoveryCode });
  await expectScreen(page, "Overview");

  await letHoursPass(email);
  await goTo(page, "Settings");
  const download = downloadBy(page, "Download");
  await submit(page, "Confirm", { "Your password": PASSWORD });
  await submit(page, "Verify", { Code: another });
  expect((await download)[0]).toMatch(/\.zip$/);

  await page.goto(link);
  await submit(page, "Sign in");
  await expectScreen(page, "This link no longer works");
  await expect(page.getByRole("link", { name: "Get a new link" })).toBeVisible();
});

test("an old session signs in again over its form: by password, by a link and through a provider", async ({
  openBrowser,
}) => {
  const page = await openBrowser();
  const { email, home } = await signUp(page, uniqueWord());
  await confirmAddress(page, email);
  await openAccount(page, "Security");
  await button(page, "Link Test ID").click();
  await allowAtProvider(page, email);
  await expect(button(page, "Unlink Test ID")).toBeVisible();
  await page.goto(`${home}/members/invitations`);

  async function inviteAdmin(signInAgain: (invited: string) => Promise<unknown>) {
    const invited = `${uniqueWord()}@example.com`;
    await letHoursPass(email);
    await openDialog(page, "Invite");
    await submit(page, "Send invitation", { Email: invited, "Tenant admin": true });
    await signInAgain(invited);
    await noDialog(page);
    await expect(row(page, invited)).toContainText("Tenant admin");
  }
  async function comeBackFrom(tab: Page) {
    await expectScreen(tab, "Go back to your other tab");
    await tab.close();
    // Under automation every tab keeps the focus.
    await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  }

  await inviteAdmin(async (invited) => {
    await expect(page.getByLabel("Your password")).toBeFocused();
    await page.getByRole("dialog", { name: AGAIN }).getByRole("button", { name: "Close" }).click();
    await expect(page.getByRole("alert").filter({ hasText: "from the last hour" })).toBeVisible();
    await expect(page.getByLabel("Email")).toHaveValue(invited);
    await submit(page, "Send invitation");
    await submit(page, "Confirm", { "Your password": "not the password" });
    await expect(page.getByLabel("Your password")).toHaveAccessibleDescription(
      "Is not your password",
    );
    await submit(page, "Confirm", { "Your password": PASSWORD });
  });

  await owner`delete from passwords where user_id in (select id from users where email = ${email})`;
  await inviteAdmin(async () => {
    await submit(page, "Email me a link");
    await expect(page.getByRole("dialog", { name: AGAIN }).getByRole("textbox")).toHaveCount(0);
    const tab = await page.context().newPage();
    await tab.goto((await linkTo(email, "magic-link")).link);
    await submit(tab, "Sign in");
    await comeBackFrom(tab);
  });
  await inviteAdmin(async () => {
    const opened = page.context().waitForEvent("page");
    await page.getByRole("link", { name: "Sign in another way" }).click();
    const tab = await opened;
    await submit(tab, "Continue with Test ID");
    await comeBackFrom(tab);
  });
});
