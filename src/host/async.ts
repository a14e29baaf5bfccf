export interface HttpRequest {
  url: string;
  authorization: string;
  /** JSON. */
  body: string;
  /** In seconds. */
  timeout: number;
}

/** Status 0 stands for no answer. */
export type HttpCallback = (status: number, body: string) => void;

/** Calls off what was to run later. */
export type Cancel = () => void;
