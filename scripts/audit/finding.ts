export interface Finding {
  rule: string;
  /** A table, another database object, or a file and line. */
  subject: string;
  /** What is wrong, and how to mend it. */
  problem: string;
  /** Where it was written, as "path:line". */
  at?: string;
}
