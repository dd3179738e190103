import { DEMO_PASSWORD } from "@/scripts/seed/demo-data";
import { newTenant } from "@/tests/support/accounts";
import { expect, expectScreen, PHONE, test } from "./fixtures";
import {
  button,
  chooseFromMenu,
  downloadBy,
  goTo,
  openDialog,
  row,
  signIn,
  signUp,
  submit,
  uniqueWord,
} from "./steps";

test("the first page comes with the HTML, and search and paging go on from it", async ({
  openBrowser,
}) => {
  const page = await openBrowser();
  await signIn(page, "admin@harbour.example", DEMO_PASSWORD);
  await expectScreen(page, "New customers");

  const requests: string[] = [];
  page.on("request", (request) => request.url().includes("/api/") && requests.push(request.url()));
  await page.goto("/t/harbour-roasters/customers");
  await expect(page.getByRole("searchbox")).toBeEditable();
  await expectScreen(page, "Customers");
  await expect(page.getByRole("row")).toHaveCount(21);
  expect(requests).toEqual([]);

  await button(page, "Next").click();
  await expect(page.getByRole("row")).toHaveCount(15);
  await expect(button(page, "Next")).toBeDisabled();

  await page.getByRole("searchbox").fill("cafe lum");
  await expect(page.getByRole("row")).toHaveText([/Customer/, /Café Lumière/]);
  await page.reload();
  await expect(page.getByRole("searchbox")).toHaveValue("cafe lum");
  await page.getByRole("searchbox").fill("nothing like it");
  await expectScreen(page, "No customers match");
  await button(page, "Clear search").click();
  await expect(page.getByRole("searchbox")).toHaveValue("");
  await expect(page.getByRole("row")).toHaveCount(21);

  await page.route("**/api/**", (route) => route.abort());
  await page.getByRole("searchbox").fill("kettle");
  await expectScreen(page, "The customers could not be loaded");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(row(page, "Copper Kettle")).toBeVisible();
});

for (const [size, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`a customer is created, edited and deleted at ${size} width`, async ({ openBrowser }) => {
    const page = await openBrowser(options);
    await signUp(page, uniqueWord());
    await goTo(page, "Customers");

    await openDialog(page, "New customer");
    await submit(page, "Create customer", { Name: "Old name", Email: "not an address" });
    await expect(page.getByLabel("Email")).toHaveAccessibleDescription("Must be an email address");
    await expect(page.getByLabel("Email")).toBeFocused();
    await expect(page.getByLabel("Name")).toHaveValue("Old name");
    await expectScreen(page, "New customer");
    await submit(page, "Create customer", { Email: "hello@example.com" });

    await expect(row(page, "Old name")).toBeVisible();
    await page.goBack();
    await expect(page.getByRole("region", { name: "Customers" })).toContainText(
      "1 added in the last 7 days",
    );
    await page.goForward();

    const name = "N".repeat(200);
    await chooseFromMenu(page, "Actions for Old name", "Edit");
    await submit(page, "Save", { Name: name });
    await expect(row(page, name)).toContainText("hello@example.com");
    await expectScreen(page, "Customers");

    await chooseFromMenu(page, `Actions for ${name}`, "Delete");
    await expectScreen(page, `Delete ${name}?`);
    await submit(page, "Delete customer");
    await expectScreen(page, "No customers yet");
  });
}

test("the keyboard alone creates and edits a customer, and keeps its place", async ({
  openBrowser,
}) => {
  const page = await openBrowser();
  const { home } = await signUp(page, uniqueWord());
  await page.goto(`${home}/customers`);
  await expect(page.getByRole("searchbox")).toBeEditable();

  await button(page, "New customer").press("Enter");
  await expect(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.type("Typed\n");
  await expect(button(page, "New customer")).toBeFocused();

  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("menuitem", { name: "Edit" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Actions for Typed")).toBeFocused();
});

test("a CSV file is previewed, matched, mended, imported and exported", async ({ openBrowser }) => {
  const [admin, page] = [await newTenant(), await openBrowser(PHONE)];
  await signIn(page, admin.email);
  await goTo(page, "Customers");
  await page.getByRole("main").getByRole("link", { name: "Import" }).click();
  await expectScreen(page, "Import customers");
  const choose = (text: string) =>
    page.locator("input[type=file]").setInputFiles({
      name: "list.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(text, "latin1"),
    });

  await choose("Firma;E-Mail;Ort\nMüller;nonsense;Köln\n=1+1;;Bonn\n");
  await expect(page.getByText('No column is headed "name"')).toBeVisible();
  await page.getByLabel("Name", { exact: true }).selectOption("Firma");
  await expect(row(page, "Must be an email address")).toContainText("2");
  await expect(button(page, "Import")).toBeDisabled();
  await expectScreen(page, "1 row to mend");

  await choose(
    "First Name,Last Name,Company,Ref,Reach at\nIda,Berg,,A1,ida@example.com\n,,Mill,B2,\n",
  );
  await expect(page.getByText('Left out: 1 email address in "Reach at".')).toBeVisible();
  await button(page, "Add a column to Name").click();
  await page.getByLabel("Name, part 3").selectOption("Ref");
  await page.getByLabel("Email", { exact: true }).selectOption("Reach at");
  await expect(row(page, "Ida Berg A1")).toContainText("ida@example.com");
  await expectScreen(page, "The first rows");

  await choose("Name;E-Mail;Ort\nMüller;m@example.com;Köln\n=1+1;;Bonn\n");
  await expect(page.getByText("Left out: Ort")).toBeVisible();
  await button(page, "Import 2 customers").click();
  await expectScreen(page, "Customers");
  await expect(row(page, "Müller")).toBeVisible();
  expect((await downloadBy(page, "Export"))[1]).toMatch(
    /^\xef\xbb\xbfname,email,notes\r\n[^]*"'=1\+1"/,
  );
});

test("a customer is shared by a link, until that is ended", async ({ openBrowser }) => {
  const [page, stranger] = [
    await openBrowser(),
    await openBrowser({ ...PHONE, colorScheme: "dark" }),
  ];
  const { api, email, slug } = await newTenant();
  await api.post("/api/v1/customers", { name: "Kettle", email: "hi@kettle.example" });
  await signIn(page, email);
  await page.goto(`/t/${slug}/customers`);
  await chooseFromMenu(page, "Actions for Kettle", "Share");
  await expectScreen(page, "Share Kettle");
  await submit(page, "Create link", { Expires: "In 7 days" });
  await expectScreen(page, "1 link");
  const url = await page.getByRole("group", { name: "Link" }).innerText();

  const sent: string[] = [];
  stranger.on("request", (request) => sent.push(request.url() + JSON.stringify(request.headers())));
  await stranger.goto(url);
  await expectScreen(stranger, "Kettle");
  await expect(stranger.getByText("hi@kettle.example")).toBeVisible();
  // Scripts, styles and fonts were fetched too, and with no trace of the token.
  expect(sent.length).toBeGreaterThan(2);
  expect(sent.filter((request) => request.includes(url.slice(-30)))).toHaveLength(1);

  await button(page, "End all links").click();
  await submit(page, "End links");
  await chooseFromMenu(page, "Actions for Kettle", "Share");
  await expect(page.getByText("It has no links.")).toBeVisible();
  await stranger.reload();
  await expectScreen(stranger, "This link does not work");
});
