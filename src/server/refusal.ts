import type { ContentfulStatusCode } from "hono/utils/http-status";

/** An answer other than yes. `revision` is the one that a client may save over. */
export class Refusal extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: string,
    message: string,
    readonly revision?: number,
  ) {
    super(message);
  }
}

export const badRequest = (message: string): Refusal => new Refusal(400, "bad-request", message);
