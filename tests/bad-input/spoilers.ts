// The ways to spoil one part of a valid call.
import fc from "fast-check";
import { badCsvFiles, changesOf, oddText, type Change } from "./bad-values";
import { bodyOf, type Call } from "./call";
import { fieldsOf, type Described } from "./description";

/** Gives a valid value for a field that the call leaves out. */
export type Filler = (name: string, schema: unknown) => unknown;
export type Spoiler = (call: Call, fill: Filler) => Partial<Call>;

function changed(value: any, schema: any, [name, ...deeper]: string[], by: Change, fill: Filler) {
  const inner = schema.items ?? schema.properties[name];
  const [known, copy] = [inner.anyOf?.[0] ?? inner, structuredClone(value)];
  const valid = value[name] ?? fill(name, known);
  copy[name] = deeper.length > 0 ? changed(valid, known, deeper, by, fill) : by(valid);
  return copy;
}

function ofFields(part: "json" | "query", schema: unknown) {
  return fieldsOf(schema).flatMap((field) =>
    changesOf(field.schema).map((changes) =>
      changes.map((change): Spoiler => (call, fill) => ({
        [part]: changed(call[part], schema, field.at, change, fill),
      })),
    ),
  );
}

const badEscape = fc.oneof(
  fc.constantFrom("%", "%ff", "%00", "%E0%A4%A", "%ED%A0%80", "%2f", "%5c", "%2e%2e", "%0a"),
  fc.constantFrom("[]", "\xe9", "\\", ";a", "x".repeat(5000)),
  oddText.map((text) => encodeURIComponent(text.toWellFormed())),
);

function ofParameter(name: string) {
  const text = fc.oneof(
    badEscape.map(
      (text): Change =>
        () =>
          text,
    ),
    badEscape.map(
      (text): Change =>
        (valid) =>
          valid + text,
    ),
    fc.constant<Change>((valid) => valid.toUpperCase()),
    fc.constantFrom("0", "f").map(
      (digit): Change =>
        (valid) =>
          valid.replace(/[^-]/g, digit),
    ),
  );
  return text.map((change): Spoiler => ({ params }) => ({
    params: { ...params, [name]: String(change(params[name])) },
  }));
}

const ofQueryString = fc
  .tuple(
    fc.constantFrom("q", "limit", "cursor", "id", "token", "__proto__", "q[]", "nxtPid", "_rsc"),
    fc.constantFrom("=", "=1&limit=", "", "==", "#"),
    badEscape,
  )
  .map((parts): Spoiler => () => ({ tail: `&${parts.join("")}` }));

const latin1 = fc.string({ unit: fc.integer({ min: 0x80, max: 0xff }).map(String.fromCharCode) });

const HEADERS: Record<string, (string | undefined)[]> = {
  // Without it, the cookie counts.
  authorization: [undefined, "Bearer", "Bearer a.b.c.d.e", `Bearer bh_pat_${"_".repeat(76)}`],
  cookie: ["authjs.session-token=%", "authjs.session-token.0=a", "sign-in-step=%00", "=;;"],
  "content-type": [undefined, "text/plain", "multipart/form-data", "text/csv; charset=x", ";"],
  "content-encoding": ["gzip"],
  "x-tenant-id": ["sys", "~", "00000000-0000-0000-0000-000000000000", "__proto__"],
  "x-forwarded-for": [",", "::ffff:127.0.0.1", "fe80::1%lo", "127.1", "::"],
  "user-agent": [undefined, "Mozilla/5.0 (", "a/".repeat(2000)],
  "stripe-signature": ["t=,v1=", "t=1e99,v1=00"],
  origin: [undefined, "null", "http://["],
  accept: ["text/x-component"],
  range: ["bytes=9-1"],
};

const ofHeaders = fc.constantFrom(...Object.entries(HEADERS)).chain(([name, known]) =>
  fc
    .oneof({ weight: 2, arbitrary: fc.constantFrom(...known) }, fc.string(), latin1)
    .map((text): Spoiler => ({ headers }) => ({
      headers: { ...headers, ...(name === "cookie" && { authorization: undefined }), [name]: text },
    })),
);

const ofBytes = fc
  .oneof(
    fc.nat().map(
      (at): Change =>
        (valid) =>
          valid.subarray(0, at % (valid.length + 1)),
    ),
    fc.tuple(fc.nat(), fc.constantFrom(0, 0x22, 0xc0, 0xff)).map(
      ([at, byte]): Change =>
        (valid) =>
          valid.map((old: number, index: number) => (index === at % valid.length ? byte : old)),
    ),
    fc
      .oneof(
        fc.uint8Array(),
        fc.constantFrom("", "null", "[]", '"a"', "{}{}", "a=1", '{"a":1,}', "\ufeff{}", "{}"),
        fc.constant(" ".repeat(2 ** 20 + 1)),
      )
      .map(
        (body): Change =>
          () =>
            Buffer.from(body),
      ),
  )
  .map((change): Spoiler => (call) => ({ bytes: change(bodyOf(call)) as Uint8Array }));

const ofCsv = badCsvFiles.map((files) => files.map((bytes): Spoiler => () => ({ bytes })));

/** One round. No field is left to chance, and those parts that all routes read alike get the least. */
export function spoilersOf({ method, path, query, json, mediaType }: Described) {
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ofParameter(name));
  return [
    ...ofFields("query", query),
    ...(json ? ofFields("json", json) : []),
    ...(mediaType === "text/csv" ? ofCsv : []),
    ...(method === "GET" ? [] : [ofBytes]),
    ...parameters,
    fc.oneof(ofQueryString, { weight: 2, arbitrary: ofHeaders }),
  ];
}
