// Loaded into the app and the worker before anything else. See time.ts.
export function shiftClock(offset) {
  const Real = Date;
  const now = () => Real.now() + offset;
  globalThis.Date = new Proxy(Real, {
    construct: (_, args, target) =>
      Reflect.construct(Real, args.length > 0 ? args : [now()], target),
    get: (_, key) => (key === "now" ? now : Real[key]),
  });
}

if (process.env.CLOCK_OFFSET_MS) shiftClock(Number(process.env.CLOCK_OFFSET_MS));
