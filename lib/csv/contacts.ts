// How a contact's name, address and notes are found in other programs' exports.
import { addressesIn } from "./addresses";
import { firstFilled, isFilled, type FieldRule, type Source } from "./columns";
import * as HEADERS from "./contact-headers";

/** The first column of each name that the file has, in the order of `names`. */
const inOrder = (headers: string[], names: string[]): number[] =>
  names.map((name) => headers.indexOf(name)).filter((column) => column >= 0);

const eachAlone = (columns: number[]): Source => columns.map((column) => [column]);

const anyOf = (...words: string[]): string => `(?:${words.join("|")})`;
const BESIDE = anyOf(...HEADERS.BESIDE_MAIL, ...HEADERS.BESIDE_SECOND_MAIL);
const OF_ADDRESSES = new RegExp(
  `^${BESIDE}{0,3}${anyOf(...HEADERS.MAIL_WORDS)}{1,2}${BESIDE}{0,3}$`,
);
const SECOND = new RegExp(anyOf(...HEADERS.BESIDE_SECOND_MAIL));
const MOST_ADDRESS_COLUMNS = 10;

/** "E-mail 1 - Value", but neither "E-mail 1 - Label" nor "Owner email". The main one comes first. */
function addressColumns(headers: string[]): number[] {
  const rank = (header = "") => (header === "email" ? 0 : SECOND.test(header) ? 2 : 1);
  const columns = headers
    // A "mail address" may as well be a postal one.
    .flatMap((header, column) =>
      OF_ADDRESSES.test(header) && header !== "mailaddress" ? column : [],
    )
    .sort((a, b) => rank(headers[a]) - rank(headers[b]))
    .slice(0, MOST_ADDRESS_COLUMNS);
  const isMailerLite = columns.length === 0 && headers.includes("opens");
  return isMailerLite ? inOrder(headers, ["subscriber"]) : columns;
}

function firstAndLast(headers: string[]): (number | undefined)[] {
  const [first] = inOrder(headers, HEADERS.FIRST_NAME);
  const [last] = inOrder(headers, HEADERS.LAST_NAME);
  if (first !== undefined && last !== undefined) return [first, last];
  const pairs = HEADERS.NAME_PAIRS.map((pair) => inOrder(headers, pair));
  return pairs.find((columns) => columns.length === 2) ?? [first, last];
}

function nameParts(headers: string[]): { parts: number[]; isComplete: boolean } {
  const [first, last] = firstAndLast(headers);
  const [middle] = inOrder(headers, HEADERS.MIDDLE_NAME);
  const isLastFirst = HEADERS.LAST_NAME_WRITTEN_FIRST.includes(headers[last ?? -1] ?? "");
  const parts = isLastFirst ? [last, first, middle] : [first, middle, last];
  return {
    parts: parts.filter((column) => column !== undefined),
    isComplete: first !== undefined && last !== undefined,
  };
}

/** A whole name, else its parts, else a company. A subscriber who gave none is named by the address. */
function findName(headers: string[]): Source {
  const { parts, isComplete } = nameParts(headers);
  const named = (names: string[]) =>
    eachAlone(inOrder(headers, names).filter((column) => !parts.includes(column)));
  // Xero's "ContactName" is the customer. In a list of companies, it is whom to ask for there.
  const [contact, company] = [named(["contactname"]), named(HEADERS.COMPANY)];
  const source = [
    ...named(HEADERS.WHOLE_NAME),
    ...(isComplete ? [...contact, parts, ...company] : [...company, ...contact, parts]),
  ].filter((columns) => columns.length > 0);
  const mayLackNames =
    isComplete ||
    headers.includes("firstname") ||
    inOrder(headers, HEADERS.SIGNS_OF_NAMELESS).length > 0;
  if (source.length === 0 && !mayLackNames) return [];
  const addresses = mayLackNames ? addressColumns(headers) : [];
  return [...source, ...named(HEADERS.STAND_IN_NAME), ...eachAlone(addresses)];
}

/** Beside "Last name", a column "Name" may hold the first name or the whole one. */
function readName(cells: string[][]): string {
  const parts = firstFilled(cells).map((cell) => cell.trim());
  const [first = "", last] = parts;
  return parts.length === 2 && first.endsWith(` ${last}`) ? first : parts.join(" ");
}

const EXCHANGE_PATH = /^\/o=/i;

/** The first address in any of the columns. What is there and is none stays, to be refused. */
function readAddress(cells: string[][]): string {
  const [main = "", ...others] = cells.flat();
  if (isFilled(main) && !EXCHANGE_PATH.test(main)) return addressesIn(main)[0] ?? main;
  return others.flatMap(addressesIn)[0] ?? others.find((cell) => cell.includes("@")) ?? "";
}

export const CONTACT_FIELDS = {
  name: { find: findName, read: readName },
  email: {
    find: (headers) =>
      eachAlone([...addressColumns(headers), ...inOrder(headers, HEADERS.MAIL_DISPLAY_NAME)]),
    read: readAddress,
  },
  notes: {
    find: (headers) => eachAlone(inOrder(headers, HEADERS.NOTES).slice(0, 1)),
    read: (cells) => firstFilled(cells).join("\n"),
  },
} satisfies Record<string, FieldRule>;
