// Apple's Contacts and most phones export vCards (RFC 6350), and no CSV.
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { plural } from "../format";
import { errors } from "../http/errors";
import { MOST_ROWS } from "./options";

const HEADERS = ["Full name", "Company", "Email", "Notes"];

export const isVcard = (text: string): boolean => /^\s*BEGIN:VCARD\s/i.test(text);

/** Version 2.1, which Android writes, spells all but ASCII as bytes. */
function fromQuotedPrintable(value: string, parameters: string): string {
  const charset = /CHARSET=([\w-]+)/i.exec(parameters)?.[1] ?? "";
  const bytes = value.replace(/=([\dA-F]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return iconv.decode(
    Buffer.from(bytes, "latin1"),
    iconv.encodingExists(charset) ? charset : "utf-8",
  );
}

/** A long line goes on after a space, or in quoted-printable after "=". */
function linesOf(card: string): string[] {
  const lines: string[][] = [];
  let isQuoted = false;
  for (const line of card.split("\n")) {
    const pieces = lines.at(-1) ?? [];
    const last = pieces.at(-1) ?? "";
    if (isQuoted && last.endsWith("=")) pieces.splice(-1, 1, last.slice(0, -1), line);
    else if (/^[ \t]/.test(line)) pieces.push(line.slice(1));
    else {
      lines.push([line]);
      isQuoted = /^[^:]*QUOTED-PRINTABLE/i.test(line);
    }
  }
  return lines.map((pieces) => pieces.join(""));
}

const unescape = (value = ""): string =>
  value.replace(/\\([\\,;:n])/gi, (_, sign: string) => (/n/i.test(sign) ? "\n" : sign));

function rowOf(card: string): string[] {
  const lines = linesOf(card);
  const valuesOf = (property: string): string[] => {
    const start = new RegExp(`^(?:\\w+\\.)?${property}(;[^:]*)?:`, "i");
    return lines.flatMap((line) => {
      const [head, parameters = ""] = start.exec(line) ?? [];
      if (!head) return [];
      const value = line.slice(head.length);
      return /QUOTED-PRINTABLE/i.test(parameters) ? fromQuotedPrintable(value, parameters) : value;
    });
  };
  const partsOf = (property: string) => valuesOf(property)[0]?.split(/(?<!\\);/) ?? [];
  const [last, first, middle] = partsOf("N");
  const name = valuesOf("FN")[0] || [first, middle, last].filter(Boolean).join(" ");
  return [name, partsOf("ORG")[0], valuesOf("EMAIL").join(" "), valuesOf("NOTE")[0]].map(unescape);
}

/** A row for each card, below a header. */
export function vcardsAsCsv(text: string): string {
  const cards = text.split(/^BEGIN:VCARD/im, MOST_ROWS + 2).slice(1);
  if (cards.length > MOST_ROWS)
    throw errors.tooLarge(`the file has more than ${plural(MOST_ROWS, "card")}; split it`);
  return stringify([HEADERS, ...cards.map(rowOf)]);
}
