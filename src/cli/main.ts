#!/usr/bin/env node
import { isFailure, messageOf } from "#host/error";
import { CommanderError } from "commander";
import { program } from "./program";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (problem: NodeJS.ErrnoException) =>
  process.exit(problem.code === "EPIPE" ? process.exitCode : 1),
);

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : 2;
  else {
    console.error(`error: ${messageOf(thrown)}`);
    process.exitCode = isFailure(thrown) && thrown.code === "bad-argument" ? 2 : 1;
  }
}
