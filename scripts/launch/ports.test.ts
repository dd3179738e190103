import { expect, test } from "vitest";
import { freePort } from "./ports";

test("no free port is given out twice", async () => {
  const ports = new Set<number>();
  for (let n = 0; n < 500; n++) ports.add(await freePort());
  expect(ports.size).toBe(500);
});
