// What people do, in the words of the screens.
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { DEMO_PASSWORD, DEMO_STAFF } from "@/scripts/seed/demo-data";
import { linkTo } from "@/tests/support/mail";

export const PASSWORD = "correct horse battery";

export const uniqueWord = () => `w${randomBytes(4).toString("hex")}`;

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const row = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });

/** Fills a form by its labels, once it is ready, and sends it. */
export async function submit(
  page: Page,
  submitLabel: string,
  fields: Record<string, string | boolean> = {},
) {
  const form = page.locator("form").filter({ has: button(page, submitLabel) });
  const send = form.getByRole("button", { name: submitLabel, exact: true });
  await expect(send).toBeEnabled();
  for (const [label, value] of Object.entries(fields)) {
    const control = form.getByLabel(label, { exact: true });
    const isSelect = await control.evaluate((element) => element.tagName === "SELECT");
    if (typeof value === "boolean") await control.setChecked(value);
    else await (isSelect ? control.selectOption({ label: value }) : control.fill(value));
  }
  await send.click();
}

/** Clicks until the thing opens: a click before React has taken the page over does nothing. */
async function openWith(trigger: ReturnType<Page["locator"]>, opened: ReturnType<Page["locator"]>) {
  await expect(async () => {
    if (!(await opened.isVisible())) await trigger.click({ timeout: 5000 });
    await expect(opened).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 20_000 });
}

const dialog = (page: Page) => page.locator("[role=dialog], [role=alertdialog]");

export const noDialog = (page: Page) => expect(dialog(page)).toHaveCount(0);

export async function openDialog(page: Page, name: string) {
  await noDialog(page);
  await openWith(button(page, name).first(), dialog(page));
}

export async function openMenu(page: Page, menu: string | RegExp) {
  await noDialog(page);
  await openWith(page.getByRole("button", { name: menu }), page.getByRole("menu"));
}

export async function chooseFromMenu(page: Page, menu: string | RegExp, item: string | RegExp) {
  await openMenu(page, menu);
  await page.getByRole("menuitem", { name: item }).click();
}

export async function showNavigation(page: Page) {
  const navigation = page.getByRole("navigation", { name: "Main" });
  if (page.viewportSize()!.width < 768) await openWith(button(page, "Navigation"), navigation);
  return navigation;
}

export async function goTo(page: Page, item: string) {
  const name = new RegExp(`^${item}( \\(locked\\))?$`);
  await (await showNavigation(page)).getByRole("link", { name }).click();
}

export async function signUp(page: Page, organisation: string) {
  const email = `${uniqueWord()}@example.com`;
  await page.goto("/sign-up");
  await submit(page, "Create account", {
    "Your name": "Admin",
    Email: email,
    Password: PASSWORD,
    Organisation: organisation,
  });
  await page.waitForURL(/\/t\//);
  return { email, home: new URL(page.url()).pathname };
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  await page.goto("/sign-in");
  await submit(page, "Sign in", { Email: email, Password: password });
  await page.waitForURL(/\/t\/|\/admin/);
}

export const signInAsStaff = (page: Page) => signIn(page, DEMO_STAFF.email, DEMO_PASSWORD);

export async function signOut(page: Page) {
  await showNavigation(page);
  await chooseFromMenu(page, /Account menu/, /^Sign out$/);
  await page.waitForURL(/\/sign-in/);
}

export async function confirmAddress(page: Page, email: string) {
  await page.goto((await linkTo(email, "verify")).link);
  await submit(page, "Confirm address");
  await page.getByRole("link", { name: "Go to your dashboard" }).click();
  await page.waitForURL(/\/t\//);
}

export async function openAccount(page: Page, tab: string) {
  await showNavigation(page);
  await chooseFromMenu(page, /Account menu/, "Your account");
  await page
    .getByRole("navigation", { name: "Your account" })
    .getByRole("link", { name: tab })
    .click();
}

export async function downloadBy(page: Page, name: string) {
  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return [saved.suggestedFilename(), await readFile(await saved.path(), "latin1")];
}
