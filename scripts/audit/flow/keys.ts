// Whether a key keeps one tenant's, or one user's, entries apart from the others'.
import { isData, type Data, type Value } from "./values";

const isTrusted = ({ origin }: Data): boolean => !["input", "payload", "kept"].includes(origin);

function names(key: Value, id: RegExp): boolean {
  return key
    .filter(isData)
    .filter(isTrusted)
    .some(({ origin, path }) => id.test(path) || (origin === "caller" && path === ""));
}

export const namesUser = (key: Value): boolean => names(key, /\.(userId|user\.id|session\.id)$/);

export const namesTenant = (key: Value): boolean =>
  names(key, /\.(tenantId|tenant\.(id|slug))$/) ||
  namesUser(key) ||
  key.some(
    (atom) => isData(atom) && ["cache-key", "query-key"].includes(atom.origin) && !atom.path,
  );
