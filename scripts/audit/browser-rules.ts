// What a browser stores outlives the session, and is there for the next person who signs in.
import { namesTenant } from "./flow/keys";
import type { Watcher } from "./flow/trace";
import { dataIn, leavesOf, union, type Value } from "./flow/values";
import { fieldOf } from "./flow/fields";
import type { Report } from "./report";

const STORES =
  /^(window\.)?((local|session)Storage\.setItem|cookieStore\.set|caches\.open\(\)\.put)$|^(idb-keyval|js-cookie|localforage)\.set(Item)?$/;

export function browserRules(report: Report): Watcher {
  function check(key: Value, value: Value): void {
    if (dataIn(value, "rows").length === 0 || namesTenant(leavesOf(key))) return;
    const mend = "Keep it in a userTable, or put the user's id in its key.";
    report.add("shared-state", `The next person to sign in from this browser gets this. ${mend}`);
  }

  return {
    call(callee, [first = [], second]) {
      if (STORES.test(callee))
        check(second ? first : fieldOf(first, "name"), union([first, second]));
    },
    keep(holder, key, value) {
      if (/^(window\.)?(document|localStorage)$/.test(holder.name ?? ""))
        check(union([key, value]), value);
    },
  };
}
