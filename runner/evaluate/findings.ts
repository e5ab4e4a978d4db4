import type { Violation } from "../../codec/index.js";
import type { CheckResult } from "../../reports/index.js";
import {
  Abandoned,
  type Answer,
  type Awaitable,
  type Crashed,
  type Rejected,
} from "../implementations/interface/implementation.js";

/** A check's result, short of which document it is about. */
export type Finding = Omit<CheckResult, "encoding" | "document">;

/** An entry point answered `unsupported`. */
export class Declined extends Error {}

const MAX_MESSAGE_LENGTH = 2000;

function clipped(message: string): string {
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
}

export function violation(
  code: string,
  message: string,
  violations: Violation[] = [],
  path: Violation["path"] = [],
): Violation {
  return { code, message: clipped(message), path, violations };
}

export function passed(rejection?: Rejected): Finding {
  return rejection
    ? { verdict: "pass", violations: [], rejection: clipped(rejection.message) }
    : { verdict: "pass", violations: [] };
}

export function skipped(reason: string): Finding {
  return { verdict: "skip", violations: [], reason };
}

export function failed(violations: Violation[], rejection?: Rejected): Finding {
  return { verdict: "fail", violations, ...(rejection && { rejection: clipped(rejection.message) }) };
}

export function crashed({ message, stderr, cause }: Crashed): Finding {
  return {
    verdict: "error",
    violations: [violation(cause ?? "crashed", message)],
    ...(stderr && { stderr }),
  };
}

export function rejectedValid({ message }: Rejected): Violation {
  return violation("rejected", `rejected valid Ion: ${message}`);
}

/** An implementation in this process may throw, or answer with anything at all. Neither is a rejection. */
export async function ask<Result>(request: () => Awaitable<Answer<Result>>): Promise<Answer<Result>> {
  try {
    const answer = await request();
    if (answer?.status === "ok") return answer;
    if (answer?.status === "rejected" || answer?.status === "error")
      return { ...answer, message: String(answer.message) };
    return { status: "error", message: "the answer's status is none of ok, rejected and error" };
  } catch (error) {
    if (error instanceof Declined || error instanceof Abandoned) throw error;
    return { status: "error", message: `it threw ${String(error)}` };
  }
}
