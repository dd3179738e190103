import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "@/scripts/launch/ports";
import { linkTo, mailTo } from "@/tests/support/mail";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import { noDialog, openDialog, openMenu, row, signInAsStaff, submit, uniqueWord } from "./steps";

const BY_LINK = { "Sign in by a mailed link instead": true };

test("a sign-up needs no password", async ({ openBrowser }) => {
  const [page, email] = [await openBrowser(PHONE), `${uniqueWord()}@example.com`];
  await page.goto("/sign-up");
  await submit(page, "Create account", { "Your name": "Admin", Email: email, ...BY_LINK });
  await expect(page.getByText("a link with which to sign in")).toBeVisible();
  await page.goto((await linkTo(email, "magic-link")).link);
  await page.locator("button[type=submit]").click();
  await expectScreen(page, "Overview");
});

test.describe("where sign-up is closed", () => {
  let [baseURL, stop] = ["", async () => {}];
  test.beforeAll(async () => {
    const PORT = String(await freePort());
    baseURL = `http://localhost:${PORT}`;
    const env = {
      ...process.env,
      PORT,
      AUTH_URL: baseURL,
      SIGN_UP: "licensed-domains",
      WORKER: "off",
    };
    const server = spawn(process.execPath, ["scripts/run.mjs", "start"], { env, stdio: "ignore" });
    const ended = once(server, "exit");
    stop = async () => void (await (server.kill("SIGINT"), ended));
    await expect(() => fetch(`${baseURL}/api/health`)).toPass({ timeout: 60_000 });
  });
  test.afterAll(() => stop());

  test("an employee is told whom to ask, joins once staff allow it, and founds nothing", async ({
    openBrowser,
  }) => {
    const [staff, page, name] = [
      await openBrowser({ baseURL }),
      await openBrowser({ baseURL }),
      uniqueWord(),
    ];
    const [admin, email] = [`boss@${name}.example`, `jo@${name}.example`];
    await signInAsStaff(staff);
    await openDialog(staff, "New tenant");
    await submit(staff, "Create tenant", {
      Name: name,
      "Email domain": `${name}.example`,
      "Admin email": admin,
      "Trial days": "30",
    });
    await expectScreen(staff, name);
    await expect(row(staff, "Trial")).toBeVisible();
    await expect(row(staff, "1 year")).toBeVisible();

    await page.goto("/sign-up");
    await submit(page, "Mail me a link to join", { Email: "jo@elsewhere.example" });
    await expect(page.getByText("open only to licensed organisations")).toBeVisible();
    await submit(page, "Mail me a link to join", { Email: email });
    await expect(page.getByText("by invitation only")).toBeVisible();
    await expectScreen(page, "Create your account");
    expect((await mailTo(email)).text).toContain(admin);

    await openDialog(staff, "Issue a licence");
    await staff.getByLabel("Let people join by domain").check();
    await submit(staff, "Issue");
    await noDialog(staff);
    await submit(page, "Mail me a link to join");
    await page.goto((await linkTo(email, "join")).link);
    await submit(page, "Join", { "Your name": "Jo", ...BY_LINK });
    await page.waitForURL(`${baseURL}/t/${name}`);
    await openMenu(page, /Switch account/);
    await expect(page.getByRole("menuitem")).toHaveText([new RegExp(name), /Add an account/]);
  });
});
