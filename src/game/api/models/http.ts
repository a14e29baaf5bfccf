// Hands requests to the test's handler, and never to a network.
import { run } from "../../engine/callbacks";
import { doubting, excuseNames } from "../../engine/excuses";
import type { HttpRequest, HttpResponse } from "../../engine/http";
import { ownState } from "../../engine/own-state";
import type { EngineObject, World } from "../../engine/world";
import { namesSetBy } from "../../lua/blame";
import { MadeUp, standIn } from "../../lua/stand-ins";
import { Refusal } from "../../lua/values";
import { type Models, same } from "./model";

interface Request extends EngineObject {
  request: HttpRequest;
  timeout: number;
}

interface Traffic {
  requests: HttpRequest[];
  /** The answers that an asynchronous handler still owes. */
  pending: Set<Promise<void>>;
  /** What such a handler threw, to be thrown at the test. */
  failures: unknown[];
}

export const trafficOf = ownState((): Traffic => ({ requests: [], pending: new Set(), failures: [] }));

export const httpModels: Models<World> = same(
  ["CreateHTTPRequest", "CreateHTTPRequestScriptVM"],
  (world, method: string, url: string): Request => {
    return {
      world,
      apiClass: "CScriptHTTPRequest",
      handles: [],
      request: { method, url, headers: {}, parameters: {}, body: "" },
      timeout: Infinity,
    };
  },
);

/** `play` fails each request that the project has no answer for. The answers that a project gives all have a body. */
function isUnanswered(world: World, { status, body }: HttpResponse): boolean {
  return world.options.makesPlaceholders && status === 0 && body === undefined;
}

function failUnanswered(own: Request, callback: unknown): void {
  const { world, request } = own;
  if (callback === undefined) return;
  const cause = standIn(
    `the request to ${request.url.split("?")[0]}, which nothing answers here`,
    'Give it an answer under "http" in dotakv.json.',
  );
  const response = { StatusCode: new MadeUp(0, cause), Body: new MadeUp("", cause), Request: own };
  excuseNames(world, namesSetBy(callback), cause);
  world.realClock.after(0, () => doubting(world, cause, () => run(world, callback, [response])));
}

function send(own: Request, callback: unknown): void {
  const { world, request, timeout } = own;
  const deliver = ({ status = 200, body = "", delay = 0 }: HttpResponse) => {
    const response = delay > timeout ? { StatusCode: 0, Body: "" } : { StatusCode: status, Body: body };
    if (callback !== undefined)
      world.realClock.after(Math.min(delay, timeout), () => run(world, callback, [{ ...response, Request: own }]));
  };
  if (!world.options.http)
    throw new Refusal(`nothing answers ${request.url} in the desktop game; give createGame the option http`);
  const traffic = trafficOf(world);
  traffic.requests.push(request);
  const response = world.options.http(request);
  if (!("then" in response)) return isUnanswered(world, response) ? failUnanswered(own, callback) : deliver(response);
  const arrival = response
    .then(deliver, (thrown) => {
      traffic.failures.push(thrown);
    })
    .finally(() => traffic.pending.delete(arrival));
  traffic.pending.add(arrival);
}

const succeeding =
  <Values extends unknown[]>(act: (own: Request, ...values: Values) => unknown) =>
  (own: Request, ...values: Values) => {
    act(own, ...values);
    return true;
  };

export const requestModels: Models<Request> = {
  Send: succeeding(send),
  SetHTTPRequestHeaderValue: succeeding(
    ({ request }, name: string, value: string) => (request.headers[name.toLowerCase()] = value),
  ),
  SetHTTPRequestGetOrPostParameter: succeeding(
    ({ request }, name: string, value: string) => (request.parameters[name] = value),
  ),
  SetHTTPRequestRawPostBody: succeeding(({ request }, type: string, body: string) =>
    Object.assign(request, { body, headers: { ...request.headers, "content-type": type } }),
  ),
  SetHTTPRequestAbsoluteTimeoutMS: succeeding(
    (own, milliseconds: number) => (own.timeout = Math.min(own.timeout, milliseconds / 1000)),
  ),
  SetHTTPRequestNetworkActivityTimeout: succeeding(
    (own, seconds: number) => (own.timeout = Math.min(own.timeout, seconds)),
  ),
};
