// A request that a release took must still be taken, and an answer must hold what it held.
import { LOWER_LIMITS, UPPER_LIMITS, type Fields, type Operations } from "./api";

const covers = (wide: string, narrow: string) =>
  wide.includes("any") ||
  narrow.split("|").every((type) => wide.replace("number", "number|integer").includes(type));

function* breaksOfRequest(was: any, is: any) {
  if (!covers(is.type, was.type)) yield `was ${was.type}, and is ${is.type}`;
  if (was.optional && !is.optional) yield "is now required";
  if (is.choices && !was.choices) yield "now has fixed choices";
  for (const choice of was.choices ?? [])
    if (is.choices && !is.choices.includes(choice)) yield `no longer takes ${choice}`;
  const tighter = [
    ...LOWER_LIMITS.filter((limit) => is[limit] > (was[limit] ?? -Infinity)),
    ...UPPER_LIMITS.filter((limit) => is[limit] < (was[limit] ?? Infinity)),
    ...["format", "pattern"].filter((rule) => is[rule] && is[rule] !== was[rule]),
  ];
  for (const keyword of tighter) yield `now has the ${keyword} ${is[keyword]}`;
  // A list of all that there is grows with it.
  const defaults = [is.default].flat().map((one) => JSON.stringify(one));
  if (
    "default" in was &&
    ![was.default].flat().every((one) => defaults.includes(JSON.stringify(one)))
  )
    yield "has another default";
}

/** It may gain choices, as it may gain fields. */
function* breaksOfAnswer(was: any, is: any) {
  if (!covers(was.type, is.type)) yield `was ${was.type}, and is ${is.type}`;
  if (!was.optional && is.optional) yield "may now be missing";
  if (was.format && was.format !== is.format) yield `lost the format ${was.format}`;
}

function* breaksOf(released: Fields, today: Fields) {
  for (const [path, was] of Object.entries(released)) {
    const is = today[path];
    if (is === undefined) yield `${path} is gone`;
    else if (typeof was === "string") yield* was === is ? [] : [`${path} was ${was}, and is ${is}`];
    else
      for (const fault of (path.startsWith(">") ? breaksOfRequest : breaksOfAnswer)(was, is))
        yield `${path} ${fault}`;
  }
  for (const [path, { optional }] of Object.entries(today)) {
    if (!path.startsWith(">") || path in released || optional) continue;
    // Inside a field that is new itself, nothing is asked of an old client.
    const parent = path.replace(/(\.[^.[]+|\[\])$/, "");
    if (parent === path || parent in released) yield `${path} is new, and required`;
  }
}

export function brokenOperations(released: Operations, today: Operations): string[] {
  return Object.entries(released).flatMap(([label, fields]) =>
    today[label]
      ? [...breaksOf(fields, today[label])].map((fault) => `${label}: ${fault}`)
      : `${label} is gone`,
  );
}
