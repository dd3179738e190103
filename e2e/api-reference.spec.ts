import { expect, expectScreen, PHONE, test } from "./fixtures";

test("the API reference can be searched, and asks no other site for anything", async ({
  openBrowser,
  baseURL,
}) => {
  const page = await openBrowser(PHONE);
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto("/docs/api");
  await page.getByLabel("Search routes").fill("sign-up");
  await page.keyboard.press("Enter");
  await expect(page.locator("details")).toHaveCount(2);
  await page.getByText("Create a tenant with a trial").click();
  await expect(page.getByText("organization?: string")).toBeVisible();
  await expectScreen(page, "API reference");
  expect([...origins]).toEqual([baseURL]);
});
