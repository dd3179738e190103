import { expect, test } from "vitest";
import { addDays, dayOf } from "@/lib/calendar";
import { issueLicense, letDaysPass, newEmail, newStaff, newTenant } from "@/tests/support/accounts";
import { ok, statusOf } from "@/tests/support/api";
import { unique } from "@/tests/support/database";
import { PLANS } from "./plans";

const paidFrom = addDays(dayOf(), 30);
const PAIR = [
  {
    type: "SUBSCRIPTION",
    status: "ACTIVE",
    startsOn: paidFrom,
    endsOn: PLANS["1_YEAR"].lastDay(paidFrom),
  },
  { type: "TRIAL", status: "ACTIVE", startsOn: dayOf(), endsOn: addDays(paidFrom, -1) },
];

test("a trial and the subscription after it are issued together, and leave no gap", async () => {
  const [staff, tenant] = [await newStaff(), await newTenant()];
  expect(await issueLicense(staff, tenant, { trialDays: 30 })).toMatchObject(PAIR[0]);
  expect((await ok(tenant.api.get("/api/v1/licenses"))).data).toMatchObject([
    ...PAIR,
    { status: "EXPIRED" },
  ]);
  const opens = () =>
    Promise.all(["workspaces", "files"].map((path) => statusOf(tenant.api.get(`/api/v1/${path}`))));
  await letDaysPass(tenant, 29);
  expect(await opens()).toEqual([200, 200]);
  await letDaysPass(tenant, 1);
  expect(await opens()).toEqual([200, 403]);
});

test("so they are with a new tenant, unless the terms leave no room for both", async () => {
  const { api } = await newStaff();
  const create = (terms: object) =>
    api.post("/api/v2/sys/tenants", {
      name: unique(),
      adminEmail: newEmail(),
      license: { plan: "1_YEAR", services: [], maxUsers: 5, trialDays: 30, ...terms },
    });
  expect((await ok(create({}))).licenses).toMatchObject(PAIR);
  expect((await create({ plan: "TRIAL" })).body.fields).toHaveProperty(["license.trialDays"]);
  expect((await create({ endsOn: addDays(paidFrom, -1) })).body.fields).toHaveProperty([
    "license.endsOn",
  ]);
});
