import { scopeStatements, type Scope } from "./scope";

/** The commands that go around a transaction's own statements. Citus needs more of them. */
export interface Framing {
  beginRead: readonly string[];
  begin: readonly string[];
  changeScope(next: Scope, previous: Scope | undefined): string[];
  beforeStatement(text: string): string[];
  afterSavepoint(scope: Scope | undefined, scopeBefore: Scope | undefined): string[];
  beforeCommit: readonly string[];
}

export const PLAIN_FRAMING: Framing = {
  beginRead: ["begin read only"],
  begin: ["begin"],
  changeScope: scopeStatements,
  beforeStatement: () => [],
  afterSavepoint: () => [],
  beforeCommit: [],
};
