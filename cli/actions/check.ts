import { checkPlayer, type CheckOptions } from "../../lib/conformance/check.js";
import type { Role } from "../../lib/conformance/subject.js";
import type { Verdict } from "../../lib/conformance/exam.js";
import { counted } from "../../shared/text/numbers.js";
import { printable } from "../../shared/text/printable.js";
import { terminal } from "./terminal.js";

const REPORT_FORMAT = 1;

export interface CheckFlags extends CheckOptions {
  readonly json?: boolean;
}

export async function checkCommand(role: Role, spec: string, flags: CheckFlags): Promise<void> {
  const rules = await checkPlayer(role, spec, flags, terminal());
  const passed = rules.every(({ status }) => status === "passed" || status === "skipped");
  const report = { format: REPORT_FORMAT, [role]: spec, passed, rules };
  console.log(flags.json ? JSON.stringify(report) : describe(spec, rules));
  if (!passed) process.exitCode = 1;
}

function describe(spec: string, verdicts: readonly Verdict[]): string {
  const lines = verdicts.flatMap(({ rule, status, problem, reason }) => [
    `  ${(status === "failed" ? "FAILED" : status).padEnd(11)}${rule}`,
    ...((problem ?? reason)?.split("\n") ?? []).map((line) => " ".repeat(15) + printable(line)),
  ]);
  const failures = verdicts.filter(({ status }) => status === "failed").length;
  const kept = verdicts.filter(({ status }) => status === "passed").length;
  const all = `all ${kept} rules${kept < verdicts.length ? " that apply" : ""}`;
  const outcome = failures === 0 ? `keeps ${all}` : `breaks ${counted(failures, "rule")}`;
  return [...lines, "", `${printable(spec)} ${outcome}.`].join("\n");
}
