// What the gate calls in the copy that `npm run test:mutations` builds. The product never imports this.
// Its state is in files, so that one build serves every mutation, in every process of the app.
import { sql, type SQL } from "drizzle-orm";

// Not an import, which the browser's bundle would refuse: one of the switched files is in that too.
const fs = () => process.getBuiltinModule("node:fs");
const fileOf = (name: "on" | "refused"): string => `${process.env.MUTATIONS_DIR}/${name}`;

export function turnOn(id: string): void {
  fs().writeFileSync(fileOf("on"), id);
}

export function isOn(id: string): boolean {
  return fs().readFileSync(fileOf("on"), "utf8") === id;
}

function noteRefusal(id: string): void {
  fs().appendFileSync(fileOf("refused"), `${id}\n`);
}

/** The steps that have refused a request since this was last called. */
export function takeRefusals(): string[] {
  const ids = fs().readFileSync(fileOf("refused"), {
    encoding: "utf8",
    flag: "a+",
  });
  fs().writeFileSync(fileOf("refused"), "");
  return [...new Set(ids.match(/.+/g))];
}

/** Around the condition of a refusal. */
export function refuses(id: string, condition: unknown): boolean {
  if (!condition || isOn(id)) return false;
  noteRefusal(id);
  return true;
}

/** Around the call of a check. */
export function checks(id: string, check: () => unknown): unknown {
  const refuse = (error: unknown): never => {
    noteRefusal(id);
    throw error;
  };
  try {
    const result = isOn(id) ? undefined : check();
    return result instanceof Promise ? result.catch(refuse) : result;
  } catch (error) {
    return refuse(error);
  }
}

/** Around a condition in SQL that is built only once. Its switch is a role, which any statement can see. */
export function holds(id: string, condition: SQL): SQL {
  return sql`(${condition} or to_regrole('${sql.raw(id)}') is not null)`;
}
