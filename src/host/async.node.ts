// See async.lua.ts for the contract.
import { randomUUID } from "node:crypto";
import type { HttpCallback, HttpRequest } from "./async";

export const uniqueId = (): string => randomUUID();
export const httpProblem = (): string | undefined => undefined;

export function after(seconds: number, run: () => void): boolean {
  setTimeout(run, seconds * 1000);
  return true;
}

export function post({ url, authorization, body, timeout }: HttpRequest, done: HttpCallback): void {
  const headers = { authorization, "content-type": "application/json" };
  void fetch(url, {
    method: "POST",
    headers,
    body,
    redirect: "manual",
    signal: AbortSignal.timeout(Math.ceil(timeout * 1000)),
  })
    .then(async (response) => ({ status: response.status, text: await response.text() }))
    .catch(() => ({ status: 0, text: "" }))
    .then(({ status, text }) => done(status, text));
}

export const promiseClass = (): PromiseConstructor | undefined => Promise;
export const noPromise = (): unknown => undefined;
export const callForReason = (judge: (value: unknown) => unknown, value: unknown): [unknown, unknown] => [
  judge(value),
  undefined,
];
