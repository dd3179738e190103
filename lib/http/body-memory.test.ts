import { expect, test } from "vitest";
import { withBodyMemory } from "./body-memory";

test("strangers who fill the room of small bodies leave that of files free, and give theirs back", async () => {
  const take = (kind: "small" | "files") =>
    withBodyMemory(kind, async (hold) => hold(1_000_000)).then(
      () => 200,
      ({ status }) => status,
    );
  const meanwhile = await withBodyMemory("small", async (hold) => {
    hold(128 * 1024 * 1024);
    return [await take("small"), await take("files")];
  });
  expect([...meanwhile, await take("small")]).toEqual([503, 200, 200]);
});
