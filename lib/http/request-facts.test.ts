import { expect, test } from "vitest";
import { markedPeer, visitorOf } from "./client-address";
import { pathAfterStep, returnPath } from "./return-path";

test.each([
  [0, "203.0.113.9"],
  [1, "198.51.100.2"],
  [2, "198.51.100.1"],
  [3, "203.0.113.9"],
])("behind %i trusted proxies, the client is %s", (proxies, address) => {
  const headers = new Headers({
    "x-bulkhead-peer": markedPeer("::ffff:203.0.113.9"),
    "x-forwarded-for": "198.51.100.1, 198.51.100.2",
  });
  expect(visitorOf(headers, proxies).address).toBe(address);
});

test.each(["203.0.113.9", `${crypto.randomUUID()} 203.0.113.9`])(
  "a peer that the server did not write is not believed (%#)",
  (claim) => {
    expect(visitorOf(new Headers({ "x-bulkhead-peer": claim }), 0).network).toBe("unknown");
  },
);

test.each([
  "https://a.example",
  "//a.example",
  "/\\a.example",
  "/\t/a.example",
  "/.//a.example",
  "javascript:1",
  "//",
  "",
])("%j is no return path", (wanted) => {
  expect(returnPath(wanted)).toBeUndefined();
});

test("a path on this site is a return path", () => {
  expect(returnPath("/t/acme/customers?q=a%20b")).toBe("/t/acme/customers?q=a%20b");
});

test("an IPv6 client is counted by its /64", () => {
  const networkOf = (peer: string) =>
    visitorOf(new Headers({ "x-bulkhead-peer": markedPeer(peer) }), 0).network;
  expect(networkOf("2001:db8:0:1::1")).toBe(networkOf("2001:DB8::1:ffff:0:0:2"));
  expect(networkOf("2001:db8:0:1::1")).not.toBe(networkOf("2001:db8:0:2::1"));
});

test.each([
  ["/t/acme/customers", "/t/acme/customers"],
  ["/subscriptions", "/subscriptions"],
  ["/t/other/customers", "/t/acme"],
  ["/admin", "/t/acme"],
  ["//a.example", "/t/acme"],
])("after signing in to acme, a wish for %s leads to %s", (next, path) => {
  expect(pathAfterStep({ isSignedIn: true, goTo: "/t/acme" }, next)).toBe(path);
});
