// The building blocks of input and output schemas. Their messages are shown beside form fields.
import { domainToASCII, domainToUnicode } from "node:url";
import { z } from "zod";
import { isCommonPassword } from "../auth/common-passwords";
import { readableDomains } from "../domains";

function string() {
  return z.string({
    error: ({ input }) => (input === undefined || input === null ? "Required" : "Must be text"),
  });
}

export function text(most: number) {
  return string().trim().max(most, `Must be at most ${most} characters`);
}

/** One line in any script, such as a name. */
export function line(most = 200) {
  return text(most)
    .min(1, "Required")
    .refine((value) => !/[\p{Cc}\u2028\u2029]/u.test(value), "Must be one line of plain text");
}

/** An international domain as Punycode. Anything else stays, for its schema to accept or refuse. */
export function asciiDomain(domain: string): string {
  const isInternational = /^[\p{L}\p{M}\p{N}.-]{1,253}$/u.test(domain) && /\P{ASCII}/u.test(domain);
  return isInternational ? domainToASCII(domain) : domain;
}

const unicodeDomain = (domain: string): string => domainToUnicode(domain) || domain;

/** An account's address is stored and compared in this form, whichever way it came in. */
function normalEmail(address: string): string {
  const lower = address.toLowerCase().normalize();
  return lower.replace(/(?<=@)[^@]+$/, asciiDomain);
}

const anyAddress = text(254)
  .min(1, "Required")
  .overwrite((address) => (address.length > 254 ? address : normalEmail(address)));

/** Letters of any script may come before the @ (RFC 6531). */
const INTERNATIONAL_ADDRESS =
  /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@([a-z0-9-]+\.)+[a-z0-9-]{2,}$/u;

/** An address to sign in with. Before the @ it is ASCII, which every mail server takes. */
export const email = anyAddress
  .regex(
    /^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@([a-z0-9-]+\.)+[a-z0-9-]{2,}$/,
    {
      error: ({ input }) =>
        INTERNATIONAL_ADDRESS.test(String(input))
          ? "Must have only the letters a to z before the @"
          : "Must be an email address",
    },
  )
  .meta({ format: "email" });

/** An address in any script, in the form that can be compared with an account's. */
export const internationalEmail = anyAddress
  .refine((address) => INTERNATIONAL_ADDRESS.test(address), "Must be an email address")
  .meta({ format: "email" });

/** Someone else's address, such as a customer's. Nobody signs in with it, so it is kept as people write it. */
export const contactEmail = internationalEmail
  .overwrite((address) => address.replace(/(?<=@)[^@]*xn--[^@]*$/, unicodeDomain))
  .meta({ format: "email" });

/** An address or a domain in an answer: as people write it, though it is stored as Punycode. */
export const shownAddress = z.string().overwrite(readableDomains);

export const PASSWORD_LENGTH = { least: 8, most: 256 } as const;

/** A password that is offered at sign-in. It is never trimmed. */
export const password = string()
  .min(1, "Required")
  .max(PASSWORD_LENGTH.most, `Must be at most ${PASSWORD_LENGTH.most} characters`);

/** A password that is being set. */
export const newPassword = password
  .min(PASSWORD_LENGTH.least, {
    error: `Must be at least ${PASSWORD_LENGTH.least} characters`,
    abort: true,
  })
  .refine((value) => !isCommonPassword(value), "Is too common. Choose one that is harder to guess");

/** May be left out. Null and a blank string, which is what an empty form field sends, clear it. */
export function clearable<Schema extends z.ZodType<string, string>>(schema: Schema) {
  const blankToNull = (value: string | null): string | null =>
    typeof value === "string" && value.trim() === "" ? null : value;
  return z.preprocess(blankToNull, schema.nullable()).optional();
}

export const day = z.iso
  .date({
    error: ({ input }) =>
      input === undefined || input === "" ? "Required" : "Must be a date, as YYYY-MM-DD",
  })
  .refine((value) => value >= "1970" && value < "3000", "Must be between 1970 and 2999");

function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

export const timeZone = text(64)
  .refine(isTimeZone, "Must be a time zone, such as Europe/Paris")
  .meta({ examples: ["Europe/Paris"] });

export const id = z.guid({ error: "Must be a uuid" }).toLowerCase();
export const byId = z.object({ id });
export const noInput = z.object({});

/** An instant in an answer: a Date in the code, ISO 8601 in JSON. */
export const instant = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.string().meta({ format: "date-time" }));
