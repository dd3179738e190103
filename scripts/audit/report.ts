// Where to point when a run of the source meets a mistake, and how to say how it got there.
import ts from "typescript";
import type { Finding } from "./finding";
import { hereIn, type Entry, type Trace } from "./flow/trace";
import type { Data } from "./flow/values";
import { findingAt, placeOf } from "./source-files";

const isInside = (node: ts.Node, around: ts.Node | undefined): boolean =>
  ts.findAncestor(node, (ancestor) => ancestor === around) !== undefined;

export class Report {
  private readonly made: { finding: Finding; entry: Entry }[] = [];

  constructor(readonly trace: Trace) {}

  add(rule: string, problem: string, node: ts.Node = hereIn(this.trace)): void {
    const { entry } = this.trace.context;
    const met = placeOf(hereIn(this.trace));
    const used = met === placeOf(node) ? "" : ` It is used at ${met}.`;
    const isElsewhere = node.getSourceFile() !== entry.at.getSourceFile();
    const reached = isElsewhere ? ` Reached from ${placeOf(entry.at)}.` : "";
    this.made.push({ finding: findingAt(node, rule, problem + used + reached), entry });
  }

  /** The call by which the function that picked this value out passed it on. The mend belongs there. */
  handOver({ readAt }: Data): ts.Node {
    const places = [...(readAt ?? [])];
    const functions = places.map((node) => ts.findAncestor(node, ts.isFunctionLike));
    const { calls } = this.trace.context;
    return (
      calls.findLast((call) => functions.some((one) => isInside(call, one))) ??
      places[0] ??
      hereIn(this.trace)
    );
  }

  /** A function that seemed unreached, and was run on unknown arguments, may have found a caller since. */
  findings(): Finding[] {
    return this.made
      .filter(({ entry }) => entry.kind !== "unreached" || !this.trace.reached.has(entry.at))
      .map(({ finding }) => finding);
  }
}
