import { domainToUnicode } from "node:url";

const SCRIPTS_THAT_LOOK_ALIKE = [/\p{sc=Latin}/u, /\p{sc=Cyrillic}/u, /\p{sc=Greek}/u];

/**
 * Any text, with its Punycode domains as people write them. As in a browser, a label that mixes
 * scripts which look alike stays as it is, since it could pass for another. So does a mailbox's name.
 */
export function readableDomains(text: string): string {
  return text.replace(/(?<![\w-])xn--[a-z0-9-]{1,59}(?![\w-]|[^\s@]{0,64}@)/g, (label) => {
    const readable = domainToUnicode(label);
    const scripts = SCRIPTS_THAT_LOOK_ALIKE.filter((script) => script.test(readable));
    return readable && scripts.length < 2 ? readable : label;
  });
}

const ADDRESS_OR_DOMAIN = /^(\S+@)?[a-z0-9.-]+$/;

/** The same for JSON, in those strings that are an address or a domain and nothing more. */
export function withReadableDomains<Value>(json: Value): Value {
  const text = JSON.stringify(json);
  if (!text.includes("xn--")) return json;
  return JSON.parse(text, (_, value: unknown) =>
    typeof value === "string" && ADDRESS_OR_DOMAIN.test(value) ? readableDomains(value) : value,
  ) as Value;
}
