// See async.lua.ts for the contract. A game's Panorama scripts have neither timers nor `fetch`.
import { randomId } from "#host/platform";
import type { Cancel, HttpCallback, HttpRequest } from "./async";

export const uniqueId = (): string => randomId();
export const httpProblem = (): string | undefined =>
  typeof fetch === "function" ? undefined : "there is no fetch here";

export function after(seconds: number, run: () => void): Cancel | undefined {
  if (typeof setTimeout !== "function") return undefined;
  const timer = setTimeout(run, seconds * 1000);
  return () => clearTimeout(timer);
}

export function post({ url, authorization, body, timeout }: HttpRequest, done: HttpCallback): void {
  const headers = { authorization, "content-type": "application/json" };
  const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
  fetch(url, { method: "POST", headers, body, redirect: "manual", signal })
    .then(async (response) => ({ status: response.status, text: await response.text() }))
    .then(
      ({ status, text }) => done(status, text),
      () => done(0, ""),
    );
}

export const promiseClass = (): PromiseConstructor | undefined => Promise;
export const noPromise = (): unknown => undefined;
export const callForReason = (judge: (value: unknown) => unknown, value: unknown): [unknown, unknown] => [
  judge(value),
  undefined,
];
