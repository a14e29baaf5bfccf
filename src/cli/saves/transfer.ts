// `dotakv saves export` and `import`: a line of JSON for each save; docs/save-format.md has the layout.
import { attempt, failure } from "../../host/failure";
import { History } from "../../server/history";
import { partsOf } from "../../server/names";
import { type Place, withBackend } from "../../server/open";
import { readSource } from "../../text/source";
import { STDIN, readInput } from "../input";
import { writeOutput } from "../output";
import { counted } from "../report/print";

interface Exported {
  name: string;
  /** Oldest first. */
  revisions: { revision: number; text: string }[];
}

const FORMAT = 1;

export async function exportSaves(file: string | undefined, options: Place & { output?: string }): Promise<boolean> {
  const saves: Exported[] = [];
  await withBackend(options, "manage", async (backend) => {
    for (const name of await backend.names()) {
      await backend.open(name, async (shelf) => {
        const history = await History.of(shelf);
        if (!history.current) return;
        const revisions: Exported["revisions"] = [];
        for (const revision of [history.current.revision, ...history.earlier].reverse()) {
          revisions.push({ revision, text: (await history.read(revision))?.text ?? "" });
        }
        saves.push({ name, ...partsOf(name), revisions });
      });
    }
  });
  const lines = [{ dotakvExport: FORMAT, saves: saves.length }, ...saves].map((line) =>
    Buffer.from(JSON.stringify(line) + "\n"),
  );
  writeOutput(file ?? options.output ?? STDIN, Buffer.concat(lines));
  console.error(`exported ${counted(saves.length, "save")}`);
  return true;
}

function isExported(line: unknown): line is Exported {
  const { name, revisions } = (line ?? {}) as Partial<Exported>;
  if (typeof name !== "string" || !/^[\w%=-]{1,80}@[\w%=-]{1,80}$/.test(name) || !Array.isArray(revisions))
    return false;
  const isRevision = (each?: Exported["revisions"][number]) =>
    Number.isInteger(each?.revision) && Number(each?.revision) < 2 ** 30 && typeof each?.text === "string";
  return revisions.length > 0 && revisions.every(isRevision);
}

async function readExport(file: string): Promise<Exported[]> {
  const { name, bytes } = await readInput(file);
  const lines = readSource(bytes, { file: name }).text.trimEnd().split("\n");
  const [head, ...saves] = lines.map((line) => attempt("syntax", () => JSON.parse(line) as unknown).value);
  const { dotakvExport, saves: count } = (head ?? {}) as { dotakvExport?: number; saves?: number };
  if (dotakvExport !== FORMAT)
    throw failure("wrong-format", `${name}:1:1: this is not an export that this dotakv reads`);
  const bad = saves.findIndex((save) => !isExported(save));
  if (bad >= 0) throw failure("damaged", `${name}:${bad + 2}:1: this line is not a save`);
  if (saves.length !== count) throw failure("incomplete", `${name}:${lines.length}:1: the export is cut short`);
  return saves as Exported[];
}

export async function importSaves(file: string, options: Place & { overwrite?: boolean }): Promise<boolean> {
  const saves = await readExport(file);
  const newestOf = ({ revisions }: Exported) => revisions[revisions.length - 1].text;
  const refuse = (names: string[], what: string) => {
    if (names.length > 0) throw failure("conflict", `nothing was imported: ${names.slice(0, 5).join(", ")} ${what}`);
  };
  const fits = (text: string) => options.database === undefined || !/[\0\p{Cs}]/u.test(text);
  refuse(
    saves.filter((save) => !fits(newestOf(save))).map(({ name }) => name),
    "is damaged; restore it first",
  );
  await withBackend(options, "fill", async (backend) => {
    const differs = (history: History, save: Exported) => history.current && history.current.text !== newestOf(save);
    const clashes: string[] = [];
    for (const save of options.overwrite ? [] : saves) {
      if (await backend.open(save.name, async (shelf) => differs(await History.of(shelf), save)))
        clashes.push(save.name);
    }
    refuse(clashes, "is already here, and differs; --overwrite makes the import its newest revision");
    for (const save of saves) {
      await backend.open(save.name, async (shelf) => {
        const history = await History.of(shelf);
        if (history.current && !differs(history, save)) return;
        if (history.current && !options.overwrite)
          throw failure("conflict", `${save.name} was saved during the import`);
        const revisions = history.current ? save.revisions.slice(-1) : save.revisions;
        for (const { text, revision } of revisions) if (fits(text)) await history.write(text, undefined, revision);
      });
    }
  });
  console.log(`imported ${counted(saves.length, "save")}`);
  return true;
}
