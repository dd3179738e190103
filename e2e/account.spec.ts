import { linkTo } from "@/tests/support/mail";
import { expect, expectScreen, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  confirmAddress,
  goTo,
  noDialog,
  openAccount,
  openDialog,
  PASSWORD,
  row,
  signIn,
  signInAsStaff,
  signUp,
  submit,
  uniqueWord,
} from "./steps";

test("two tabs work in two tenants, and the browser signs out of one and of all", async ({
  openBrowser,
}) => {
  const [first, second] = [uniqueWord(), uniqueWord()];
  const tab = await openBrowser();
  await confirmAddress(tab, (await signUp(tab, first)).email);
  await goTo(tab, "Workspaces");

  const other = await tab.context().newPage();
  await other.goto(`/t/${first}`);
  await chooseFromMenu(other, /Switch account/, "Create an organisation");
  await submit(other, "Create organisation", { Name: second });
  await expect(other).toHaveURL(`/t/${second}`);
  await goTo(other, "Workspaces");

  for (const [page, name] of [
    [tab, "Of the first"],
    [other, "Of the second"],
  ] as const) {
    await openDialog(page, "New workspace");
    await submit(page, "Create workspace", { Name: name });
    await noDialog(page);
  }
  await tab.reload();
  await expect(tab.getByRole("row")).toHaveText([/Workspace/, /Of the first/, /General/]);
  await expect(other.getByRole("row")).toHaveText([/Workspace/, /Of the second/, /General/]);

  await chooseFromMenu(other, /Switch account/, "Add an account");
  await other.waitForURL(/sign-in/);
  await signInAsStaff(other);
  await openAccount(other, "Security");
  await expectScreen(other, "Two-factor authentication");
  await chooseFromMenu(other, /Switch account/, second);
  await expect(other).toHaveURL(`/t/${second}`);

  await chooseFromMenu(other, /Account menu/, /^Sign out$/);
  await expect(other).toHaveURL("/admin");
  await tab.reload();
  await expect(row(tab, "Of the first")).toBeVisible();
  await chooseFromMenu(other, /Account menu/, "Sign out of all accounts");
  await expectScreen(other, "Sign in");
  await tab.reload();
  await expectScreen(tab, "Sign in");
});

test("an account changes its name, address and password, sees its devices and makes a token", async ({
  openBrowser,
  request,
}) => {
  const [page, phone] = [
    await openBrowser(),
    await openBrowser({
      userAgent: "Mozilla/5.0 (Android 15; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0",
    }),
  ];
  const { email } = await signUp(page, uniqueWord());
  await signIn(phone, email);

  await openAccount(page, "Devices");
  await expect(page.getByRole("row")).toHaveText([/Device/, /Firefox on Android/, /This one/]);
  await expectScreen(page, "Your account");
  await chooseFromMenu(page, "Actions for Firefox on Android", "Sign out");
  await submit(page, "Sign out");
  await noDialog(page);
  await goTo(phone, "Members");
  await expectScreen(phone, "Sign in");

  await page.getByRole("main").getByRole("link", { name: "Tokens" }).click();
  await openDialog(page, "New token");
  await submit(page, "Create token", {
    Name: "Report",
    "read:workspaces": true,
    "Other scopes": "me",
  });
  await expect(page.getByLabel("Other scopes")).toHaveAccessibleDescription(
    /verb:resource\[:modifier\]/,
  );
  await submit(page, "Create token", { "Other scopes": "read:me, read:typo" });
  await expect(page.getByText("nothing here matches read:typo")).toBeVisible();
  await expectScreen(page, "Your new token");
  const authorization = `Bearer ${(await page.getByRole("group").innerText()).trim()}`;
  await button(page, "Done").click();
  expect((await request.get("/api/v1/workspaces", { headers: { authorization } })).status()).toBe(
    200,
  );
  await expect(row(page, "Report")).toContainText("read:workspaces read:me");

  const newEmail = `${uniqueWord()}@example.com`;
  await page.getByRole("main").getByRole("link", { name: "Profile" }).click();
  await submit(page, "Save name", { "Your name": "Renamed" });
  await expect(page.getByRole("banner")).toContainText("Renamed");
  await submit(page, "Save password", {
    "Current password": PASSWORD,
    "New password": "a second good password",
  });
  await expect(page.getByLabel("New password")).toHaveValue("");
  await submit(page, "Change address", { "New email": newEmail });
  await expectScreen(page, "Address");
  await page.goto((await linkTo(newEmail, "new-address")).link);
  await submit(page, "Confirm address");
  await expectScreen(page, "Address confirmed");
  await signIn(phone, newEmail, "a second good password");
});

test("the content security policy stops a script that reaches the page as HTML", async ({
  browser,
}) => {
  const page = await browser.newPage();
  await page.goto("/sign-in");
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) =>
          resolve(event.effectiveDirective),
        );
        Object.assign(window, { ran: () => resolve("it ran") });
        document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="ran()">');
      }),
  );
  expect(blocked).toBe("script-src-attr");
  await page.close();
});
