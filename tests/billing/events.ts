import fc from "fast-check";
import { expect, test } from "vitest";
import { ok, outcome, statusOf } from "../support/api";
import { CITUS_URL } from "../support/database";
import { noonDaysAgo, now } from "../support/stripe/books";
import { signatureOf } from "../support/stripe/server";
import {
  app,
  newBuyer,
  postEvent,
  runJob,
  stripe,
  untilDone,
  type Buyer,
} from "../support/stripe/shop";

async function paidButUnheardOf(seats = 2) {
  const buyer = await newBuyer();
  stripe.confirm((await ok(buyer.order("3_MONTH", seats))).url, noonDaysAgo(0));
  return buyer;
}

test("only an event with a fresh signature over its very bytes is taken", async () => {
  const buyer = await paidButUnheardOf();
  const [event] = buyer.takeEvents();
  const wrongSigners = [
    (body: string) => signatureOf(body, "whsec_other"),
    (body: string) => signatureOf(`${body} `),
    (body: string) => signatureOf(body, undefined, now() - 600),
    () => "",
  ];
  for (const sign of wrongSigners)
    expect(await outcome(postEvent(event, sign))).toMatchObject([
      400,
      { error: expect.stringMatching(/signature/i) },
    ]);
  expect(await outcome(postEvent("not JSON"))).toEqual([
    400,
    { error: "the body is not a snapshot event", fields: {} },
  ]);
  expect(await statusOf(postEvent("x".repeat(1024 * 1024 + 1)))).toBe(413);
  await buyer.deliver([
    { ...event, data: { object: { customer: "cus_unknown" } } },
    { ...event, data: { object: {} } },
  ]);
  expect(await buyer.licenses()).toEqual([]);

  await buyer.deliver([event]);
  expect(await buyer.licenses()).toHaveLength(1);
});

test("a late `incomplete` and repeated events write nothing", async () => {
  const buyer = await paidButUnheardOf();
  const events = buyer.takeEvents();
  await buyer.deliver(events.slice(1));
  const written = async () => [
    await buyer.licenses(),
    await buyer.billing(),
    await ok(buyer.api.get("/api/v1/audit-events")),
  ];
  const before = await written();
  expect([before[1].subscription.status, events[0].data.object.status]).toEqual([
    "RENEWING",
    "incomplete",
  ]);
  await buyer.deliver([events[0]]);
  await buyer.deliver([...events, ...events]);
  expect(await written()).toEqual(before);
});

test("a slow reading in the app cannot overwrite a newer one in the worker", async () => {
  const buyer = await paidButUnheardOf();
  stripe.hooks.beforeAnswer = async ({ url }) => {
    if (!url.startsWith("/v1/charges")) return;
    delete stripe.hooks.beforeAnswer;
    stripe.books.refund(buyer.customer());
    await ok(postEvent(buyer.takeEvents().at(-1)));
    // Without the lock the job would end, and the stale answer would be stored after it.
    const isJobWaitingOrDone = async () =>
      (
        await app.owner`select from ${app.owner(CITUS_URL ? "citus_locks" : "pg_locks")} where not granted union all select where not exists (
        select from graphile_worker.jobs where task_identifier = 'sync_billing')`
      ).length;
    await expect.poll(isJobWaitingOrDone, { interval: 10 }).toBeGreaterThan(0);
  };
  await ok(buyer.api.post("/api/v1/billing/refresh"));
  await untilDone("sync_billing");
  expect(await buyer.licenses()).toMatchObject([{ status: "CANCELLED" }]);
});

test("the daily job makes up for events that never came", async () => {
  const buyer = await paidButUnheardOf();
  await runJob("sync_all_billing");
  expect(await buyer.plan()).toMatchObject({ plan: "3_MONTH" });
});

const invoice = (buyer: Buyer) => stripe.books.all("invoice", buyer.customer()).at(-1);
const price = (buyer: Buyer) => buyer.subscription().items.data[0].price.id;
const STEPS = {
  renew: (buyer: Buyer) => stripe.books.endPeriod(buyer.subscription()),
  fail: (buyer: Buyer) => stripe.books.endPeriod(buyer.subscription(), false),
  grow: (buyer: Buyer) => stripe.books.change(buyer.subscription(), price(buyer), 9),
  shrink: (buyer: Buyer) => stripe.books.change(buyer.subscription(), price(buyer), 1),
  cancel: (buyer: Buyer) =>
    stripe.books.update(buyer.subscription(), { cancel_at_period_end: true }),
  resume: (buyer: Buyer) =>
    stripe.books.update(buyer.subscription(), { cancel_at_period_end: false }),
};
/** Last only: the app answers a refund by cancelling, and what follows would depend on when it did. */
const ENDINGS = {
  none: () => undefined,
  refund: (buyer: Buyer) => stripe.books.refund(buyer.customer()),
  end: (buyer: Buyer) => stripe.books.update(buyer.subscription(), { status: "canceled" }),
};

function take(step: keyof typeof STEPS, buyer: Buyer) {
  const { status } = buyer.subscription();
  if (status === "past_due") stripe.books.collect(invoice(buyer));
  else if (status === "active") STEPS[step](buyer);
}

async function stateOf(buyer: Buyer) {
  const inForce = (await buyer.licenses()).filter(({ status }) => status === "ACTIVE");
  return {
    licenses: inForce.map(({ plan, maxUsers, endsOn, services }) => ({
      plan,
      maxUsers,
      endsOn,
      services,
    })),
    billing: await buyer.billing(),
    atStripe: buyer.subscription().status,
  };
}

test("duplicated, late and shuffled events end as those that came once and in order", async () => {
  const keyOf = <T extends object>(table: T) =>
    fc.constantFrom(...(Object.keys(table) as (keyof T)[]));
  /** Which of the events so far arrive now, with repeats. */
  const arrivals = fc.array(fc.nat(), { maxLength: 3 });
  const story = fc.array(fc.tuple(keyOf(STEPS), arrivals), { minLength: 2, maxLength: 5 });

  const property = fc.asyncProperty(
    story,
    keyOf(ENDINGS),
    fc.infiniteStream(fc.nat()),
    async (steps, ending, dice) => {
      const [orderly, chaotic] = await Promise.all([paidButUnheardOf(4), paidButUnheardOf(4)]);
      const [emitted, delivered] = [[] as any[], new Set()];
      const tell = async (buyer: Buyer, events = buyer.takeEvents()) => {
        for (const event of events) await ok(postEvent(event));
      };
      for (const [step, picks] of steps) {
        for (const buyer of [orderly, chaotic]) take(step, buyer);
        emitted.push(...chaotic.takeEvents());
        const some = picks.map((pick) => emitted[pick % emitted.length]);
        for (const event of some) delivered.add(event);
        await Promise.all([tell(orderly), tell(chaotic, some)]);
      }
      for (const buyer of [orderly, chaotic]) ENDINGS[ending](buyer);
      const rest = [...emitted, ...chaotic.takeEvents()].filter((event) => !delivered.has(event));
      const shuffled = [...rest, ...rest.slice(0, 2)]
        .map((event) => ({ event, place: dice.next().value }))
        .sort((a, b) => a.place - b.place);
      await Promise.all([
        tell(orderly),
        tell(
          chaotic,
          shuffled.map(({ event }) => event),
        ),
      ]);
      await untilDone("sync_billing");

      const state = await stateOf(orderly);
      expect(await stateOf(chaotic)).toEqual(state);
      // Else both could be wrong alike.
      if (ending === "none" && state.atStripe === "active") {
        const maxUsers = orderly.subscription().items.data[0].quantity;
        expect(state.licenses).toMatchObject([{ maxUsers, endsOn: orderly.periodEnd() }]);
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 8, endOnFailure: true });
});
