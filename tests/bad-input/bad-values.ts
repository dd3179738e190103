// What can stand in the place of a valid value. None of it names a host.
import fc from "fast-check";
import { verbatim } from "./call";

/** Makes a bad value, maybe from the valid one. */
export type Change = (valid: any) => unknown;

const always = (values: fc.Arbitrary<unknown>): fc.Arbitrary<Change> =>
  values.map((value) => () => value);

export const oddText = fc.oneof(
  fc.constantFrom(
    ...["", " ", "\0", "\ud800", "\udc00", "\ufeff", "\uffff", "\u202e", "\u200b", "\u0301"],
    ...["\r\n", "\t", "\x7f", "\x85", "\u2028", "İ", "ß", "ﷺ", "👩‍👩‍👧", "𝟘", "٣", "\u{10ffff}"],
    ...["%", "%00", "_", "\\", "\\u0000", "'", '"', "$1", "$&", "{}", "{a,b}", "(", "[", "*", ".."],
    ...["__proto__", "constructor", "toString", "null", "NaN", "sys", "~", "=1+1", "<b>"],
  ),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.string({ unit: "grapheme", maxLength: 12 }),
  fc.string(),
);

const oddNumber = fc.oneof(
  fc.constantFrom(0, -1, 0.5, 2 ** 15, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 53 - 1, 1 - 2 ** 53),
  fc.constantFrom("-0", "1e999", "-1e999", "1e-999", "9223372036854775808", "1.0").map(verbatim),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

const nested = fc
  .tuple(fc.constantFrom(["[", "]"], ['{"a":', "}"]), fc.constantFrom(1, 28, 33, 5000))
  .map(([[open, close], depth]) => verbatim(`${open.repeat(depth)}1${close.repeat(depth)}`));

const wrongType = fc.oneof(
  fc.constantFrom(undefined, null, true, [], {}, [null], { length: 1 }, { toString: 1 }),
  fc.constant(verbatim('{"__proto__":{"name":1}}')),
  fc.jsonValue({ maxDepth: 3, stringUnit: "binary" }),
  oddText,
  oddNumber,
  nested,
);

const FORMATS: Record<string, unknown[]> = {
  uuid: [
    ...["0", "f", "F"].map((digit) => "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx".replace(/x/g, digit)),
    "0190aaaa-0000-7000-8000-000000000000",
  ],
  date: [
    ...["0000-01-01", "1969-12-31", "1970-01-01", "2024-02-29", "2025-02-29", "2038-01-19"],
    ...["2999-12-31", "3000-01-01", "9999-12-31", "2030-01-01T00:00:00Z", "infinity"],
  ],
  "date-time": ["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59", "2016-12-31T23:59:60Z"],
  decimal: ["1e400", "NaN", "-0", ".5", "9".repeat(40), `0.${"1".repeat(40)}`],
  email: [
    ...["A@EXAMPLE.COM", "a@bü.example", "a@xn--.example", "a@-.--", "a@1.23", "'%_{}@a.example"],
    `${"a".repeat(242)}@example.com`,
  ],
};

/** As long as is allowed, or one more, in characters that grow when they are folded or encoded. */
function longText(most: number) {
  const unit = fc.constantFrom("x", "é", "ß", "İ", "ﷺ", "語", "😀", "\\", "%", "a ", "-");
  const incompressible = (length: number) =>
    Array.from({ length }, (_, index) => String.fromCharCode(0x4e00 + ((index * 7919) % 20_000)));
  return fc.oneof(
    { weight: 3, arbitrary: unit.map((unit) => unit.repeat(most / unit.length)) },
    fc.constantFrom(most, most + 1).map((length) => incompressible(length).join("")),
  );
}

const each = (...values: unknown[]) => values.map((value) => always(fc.constant(value)));

/** At the end of a URL it can change the path and the query, and never the host. */
const appended = (texts: fc.Arbitrary<string>) =>
  texts.map(
    (text): Change =>
      (valid) =>
        valid + text,
  );

/** Values at the edges of a schema, many of which get past the validator and into the handler. */
function edgesOf(schema: any): fc.Arbitrary<Change>[] {
  if (schema.enum) return [always(fc.constantFrom(...schema.enum))];
  if (schema.type === "boolean") return each(true);
  if (/integer|number/.test(schema.type)) {
    const { minimum = -(2 ** 53), maximum = 2 ** 53 } = schema;
    return [...each(minimum, maximum), always(oddNumber)];
  }
  if (schema.type === "array") {
    const { maxItems = 10_000 } = schema;
    const repeated = (length: number) => (valid: any) => Array(length).fill(valid[0] ?? "x");
    return [0, maxItems].map((length) => fc.constant(repeated(length)));
  }
  if (schema.type === "object") {
    const keys = [fc.constant("\0"), oddText, fc.constant("key")];
    return keys.map((key) =>
      fc
        .tuple(key, fc.oneof(oddNumber, wrongType))
        .map(([key, value]) => (valid) => ({ ...valid, [key]: value })),
    );
  }
  const known = FORMATS[schema.format];
  if (schema.format === "date") return each(...known);
  return [
    appended(fc.constant("\0")),
    appended(fc.constant("\ud800")),
    fc.oneof(appended(oddText), always(oddText)),
    always(known ? fc.constantFrom(...known) : longText(schema.maxLength ?? 20_000)),
  ];
}

/** One arbitrary for each kind of fault, so that every field meets every kind. */
export function changesOf(schema: unknown): fc.Arbitrary<Change>[] {
  return [...edgesOf(schema), ...each(null), always(wrongType)];
}

const cell = fc.oneof(
  fc.constantFrom("name", "email", "notes", "Ann", "ann@example.com", '"', '"a""b"', '"a\nb"'),
  oddText,
  longText(200),
);

/** Tables that are ragged, badly quoted or oddly encoded. */
const badTable = fc
  .record({
    header: fc.constantFrom(["name"], ["name", "email", "notes"], ["name", "name"], ["", ""], []),
    rows: fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 4 }),
    delimiter: fc.constantFrom(",", ",", ";", "\t", "|"),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    mark: fc.constantFrom("", "", "\ufeff", "sep=;\n"),
    encoding: fc.constantFrom<BufferEncoding>("utf8", "utf8", "latin1", "utf16le"),
  })
  .map(({ header, rows, delimiter, ending, mark, encoding }) =>
    Buffer.from(mark + [header, ...rows].map((row) => row.join(delimiter)).join(ending), encoding),
  );

/** A sound table, but for one character that PostgreSQL cannot store. */
const unstorable = ["\0", "\ud800"].flatMap((character) =>
  (["utf8", "utf16le"] as const).map((encoding) =>
    fc.constant(Buffer.from(`\ufeffname\nA${character}n`, encoding)),
  ),
);

export const badCsvFiles = [...unstorable, ...Array<typeof badTable>(25).fill(badTable)];
