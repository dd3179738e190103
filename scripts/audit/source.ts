import { browserRules } from "./browser-rules";
import { cacheDirectiveFindings, cacheHeaderFindings, cacheRules, isStore } from "./cache-rules";
import { diskRules } from "./disk-rules";
import { applyExceptions, readExceptions, type Exception } from "./exceptions";
import type { Finding } from "./finding";
import { Tracer } from "./flow/entries";
import { databaseImportFindings, routeFindings, serverActionFindings } from "./gate-rules";
import { logRules } from "./log-rules";
import { migrationFindings } from "./migration-rules";
import { outsideRules } from "./outside-rules";
import { privilegeRules, readLists } from "./privilege-rules";
import { Report } from "./report";
import { rowRules } from "./row-rules";
import { scopeRules } from "./scope-rules";
import { findingAt, Project } from "./source-files";
import { sqlRules } from "./sql-rules";
import { memoryRules } from "./state-rules";

function findingsOf(project: Project): Finding[] {
  const tracer = new Tracer(project);
  const [report, lists] = [new Report(tracer.trace), readLists(project)];
  const memory = memoryRules(report, isStore);
  const isListed = (file: string) => lists.privileged.has(file);
  const outside = outsideRules(report, isListed);
  tracer.trace.watchers.push(
    scopeRules(report, isListed),
    privilegeRules(report, lists),
    memory,
    diskRules(report),
    cacheRules(report),
    sqlRules(report),
    rowRules(report, (file) => isListed(file) || lists.account.has(file)),
    browserRules(report),
    outside,
    logRules(report, lists),
  );
  tracer.runAll();
  memory.finish();
  outside.finish();

  const tooLong = "The audit could not follow this to its end. Split it up.";
  return [
    ...[...tracer.modules.all.values()].flatMap((module) => [
      ...routeFindings(module),
      ...serverActionFindings(module),
      ...databaseImportFindings(module.file),
      ...cacheDirectiveFindings(module.file),
      ...cacheHeaderFindings(module.file),
    ]),
    ...report.findings(),
    ...migrationFindings(project),
    ...tracer.unfinished.map(({ at }) => findingAt(at, "not-followed", tooLong)),
  ];
}

/** All that breaks the isolation rules in the source under `root`, once for each line and rule. */
export function examineSource(root: string): { findings: Finding[]; exceptions: Exception[] } {
  const project = new Project(root);
  const once = new Map(
    findingsOf(project)
      .toReversed()
      .map((one) => [`${one.subject} ${one.rule}`, one]),
  );
  const findings = [...once.values()].sort((a, b) =>
    a.subject.localeCompare(b.subject, "en", { numeric: true }),
  );
  return { findings, exceptions: readExceptions(project) };
}

/** The same, less the deliberate exceptions. */
export function auditSource(root: string): Finding[] {
  const { findings, exceptions } = examineSource(root);
  return applyExceptions(findings, exceptions);
}
