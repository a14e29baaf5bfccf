// What a test's handler gets for a script's request, and what it answers.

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
