import { serve } from "../editor/protocol/server";

export function run(): boolean {
  serve(process.stdin, process.stdout);
  return true;
}
