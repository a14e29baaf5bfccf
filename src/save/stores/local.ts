// Stores in this process. The text is its own revision, so a save that was edited by hand counts as changed.
import { hasFiles, makeFolder } from "#host/files";
import { newLookup } from "#host/table";
import { attempt, failure } from "../../host/failure";
import { readSource } from "../../text/source";
import { readSaveFile, writeSaveFile } from "../files";
import { nameOfSave } from "./names";
import { type Store, conflict } from "./store";

function localStore(get: (name: string) => string | undefined, set: (name: string, text: string) => void): Store {
  return {
    read: (slot, key, done) => {
      const { value: text, problem } = attempt("read-failed", () => get(nameOfSave(slot, key)));
      done(problem, text === undefined ? undefined : { text, revision: text });
    },
    write: (slot, key, text, base, done) => {
      const { problem } = attempt("write-failed", () => {
        const name = nameOfSave(slot, key);
        if (get(name) !== base) throw conflict();
        set(name, text);
      });
      done(problem, problem === undefined ? text : undefined);
    },
  };
}

/** Keeps saves for as long as the store lives. */
export function memory(): Store {
  const texts = newLookup<string, string>();
  return localStore(
    (name) => texts.get(name),
    (name, text) => texts.set(name, text),
  );
}

/** Keeps each save as a file: for the Workshop Tools, and for one Node process. */
export function file(folder: string): Store {
  if (typeof folder !== "string" || folder === "") throw failure("bad-argument", "the folder must be a string");
  const get = (name: string) => {
    const path = `${folder}/${name}.kv`;
    if (!hasFiles()) throw failure("no-files", "a live game has no files; use stores.http or save codes");
    const bytes = readSaveFile(path);
    if (bytes === undefined) return undefined;
    const { value: source, problem } = attempt("damaged", () => readSource(bytes, { file: path }));
    if (source === undefined) throw failure("damaged", `the save is damaged: ${problem?.message}`);
    return source.text;
  };
  return localStore(get, (name, text) => {
    makeFolder(folder);
    writeSaveFile(`${folder}/${name}.kv`, text);
  });
}
