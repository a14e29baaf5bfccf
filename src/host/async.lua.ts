// Waiting, in the game's way: thinkers, its HTTP requests, and the promises of TypeScriptToLua.
import { failure } from "./failure";
import type { Cancel, HttpCallback, HttpRequest } from "./async";

interface EngineRequest {
  SetHTTPRequestHeaderValue(name: string, value: string): void;
  SetHTTPRequestAbsoluteTimeoutMS(milliseconds: number): void;
  SetHTTPRequestRawPostBody(type: string, body: string): void;
  Send(done: (response?: { StatusCode?: number; Body?: string }) => void): boolean | undefined;
}

interface Thinker {
  SetContextThink(name: string, think: () => void, delay: number): void;
}

declare const CreateHTTPRequestScriptVM: ((method: string, url: string) => EngineRequest | undefined) | undefined;
declare const GameRules: { GetGameModeEntity(): Thinker | undefined } | undefined;
declare const DoUniqueString: ((seed: string) => string) | undefined;
declare const RandomInt: ((low: number, high: number) => number) | undefined;
declare const GetSystemTimeMS: (() => number) | undefined;
declare const require: ((name: string) => { __TS__Promise?: PromiseConstructor }) | undefined;

let count = 0;

/** Differs between calls, and between matches. */
export function uniqueId(): string {
  count++;
  const parts = [count, RandomInt?.(0, 2147483646) ?? 0, GetSystemTimeMS?.() ?? 0, DoUniqueString?.("") ?? "", {}];
  const [id] = string.gsub(parts.map((part) => tostring(part)).join("-"), "[^%w-]", "");
  return string.sub(id, 1, 100);
}

/** Why there can be no HTTP here, if there cannot. */
export function httpProblem(): string | undefined {
  if (CreateHTTPRequestScriptVM === undefined) return "there is no CreateHTTPRequestScriptVM here";
  return GameRules?.GetGameModeEntity() === undefined ? "the game has no timers before Activate" : undefined;
}

const timerPrefix = `dotakv ${tostring({})} `;

/** Gives nothing where there is no clock to wait on. */
export function after(seconds: number, run: () => void): Cancel | undefined {
  const thinker = GameRules?.GetGameModeEntity();
  if (thinker === undefined) return undefined;
  let isCancelled = false;
  const think = () => {
    if (!isCancelled) run();
  };
  count++;
  thinker.SetContextThink(timerPrefix + count, think, seconds);
  return () => {
    isCancelled = true;
  };
}

/** Calls `done` exactly once, although the engine may never answer. */
export function post({ url, authorization, body, timeout }: HttpRequest, done: HttpCallback): void {
  let isSettled = false;
  const settle: HttpCallback = (status, text) => {
    if (isSettled) return;
    isSettled = true;
    done(status, text);
  };
  const request = CreateHTTPRequestScriptVM?.("POST", url);
  if (request === undefined) return settle(0, "");
  request.SetHTTPRequestHeaderValue("Authorization", authorization);
  request.SetHTTPRequestAbsoluteTimeoutMS(math.floor(timeout * 1000));
  request.SetHTTPRequestRawPostBody("application/json", body);
  after(timeout + 1, () => settle(0, ""));
  if (request.Send((response) => settle(response?.StatusCode ?? 0, response?.Body ?? "")) === false) settle(0, "");
}

/** `await` knows only the Promise of the caller's own compiled code, which TypeScriptToLua keeps in this module. */
export function promiseClass(): PromiseConstructor | undefined {
  if (require === undefined) return undefined;
  const [isThere, library] = pcall(require, "lualib_bundle");
  return isThere && type(library) === "table" ? library.__TS__Promise : undefined;
}

/** Stands where a promise cannot be made. Plain Lua ignores it; `await` touches it and learns why. */
export function noPromise(): unknown {
  const explain = () => {
    throw failure("bad-argument", "pass a callback, or give the slot the option `promise: Promise`");
  };
  return setmetatable({}, { __index: explain });
}

/** A Lua function gives its reason as a second result. */
export function callForReason(judge: (value: unknown) => unknown, value: unknown): [unknown, unknown] {
  const [verdict, reason] = (judge as (value: unknown) => LuaMultiReturn<[unknown, unknown]>)(value);
  return [verdict, reason];
}
