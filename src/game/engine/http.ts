import type { World } from "./world";

export interface HttpRequest {
  method: string;
  url: string;
  /** Names in lower case. */
  headers: Record<string, string>;
  parameters: Record<string, string>;
  body: string;
}

export interface HttpResponse {
  /** 200 by default; 0 is a failed connection. */
  status?: number;
  body?: string;
  /** Seconds of game time until it arrives. Past the request's time-out, it fails with status 0. */
  delay?: number;
}

export type HttpHandler = (request: HttpRequest) => HttpResponse | Promise<HttpResponse>;

/** Hands requests to the test's handler, and never to a network. */
export class Http {
  readonly requests: HttpRequest[] = [];
  readonly pending = new Set<Promise<void>>();
  /** What an asynchronous handler threw, until the clock next moves. */
  readonly thrown: unknown[] = [];

  constructor(
    private readonly world: World,
    public handler?: HttpHandler,
  ) {}

  create(method: string, url: string): object {
    const request: HttpRequest = { method, url, headers: {}, parameters: {}, body: "" };
    let timeout = Infinity;
    const handle: object = {
      SetHTTPRequestHeaderValue: (name: string, value: string) => ((request.headers[name.toLowerCase()] = value), true),
      SetHTTPRequestGetOrPostParameter: (name: string, value: string) => ((request.parameters[name] = value), true),
      SetHTTPRequestRawPostBody: (type: string, body: string) => (
        (request.headers["content-type"] = type),
        (request.body = body),
        true
      ),
      SetHTTPRequestAbsoluteTimeoutMS: (milliseconds: number) => (
        (timeout = Math.min(timeout, milliseconds / 1000)),
        true
      ),
      SetHTTPRequestNetworkActivityTimeout: (seconds: number) => ((timeout = Math.min(timeout, seconds)), true),
      Send: (callback: unknown) =>
        this.send(request, ({ status = 200, body = "", delay = 0 }) => {
          const response = delay > timeout ? { StatusCode: 0, Body: "" } : { StatusCode: status, Body: body };
          this.world.clock.after(Math.min(delay, timeout), () =>
            this.world.vm.call(callback, { ...response, Request: handle }),
          );
        }),
    };
    return this.world.api.adopt(handle, "CScriptHTTPRequest");
  }

  private send(request: HttpRequest, deliver: (response: HttpResponse) => void): boolean {
    if (!this.handler)
      throw new Error(`nothing answers ${request.url} in the desktop game; give createGame the option http`);
    this.requests.push(request);
    const response = this.handler(request);
    if (!("then" in response)) return (deliver(response), true);
    const arrival = response
      .then(deliver, (thrown) => void this.thrown.push(thrown))
      .finally(() => this.pending.delete(arrival));
    this.pending.add(arrival);
    return true;
  }
}
