// The fields that one side sends and the other reads, found by their text alone. To rename any other is no mistake.

export interface SentField {
  start: number;
  written: string;
}

const SENDS = /\b(?:SendCustomGameEventToServer|Send_ServerTo\w+)\s*\([^"'\n]*["'](\w+)["']\s*,\s*(\{|\w+(?=\s*\)))/g;
const LISTENS = /(?:GameEvents\.Subscribe|:RegisterListener)\s*\(\s*["'](\w+)["']\s*,(.*)/g;
const TABLE_PARTS = /(?<=[{,;][\s\0]*\[?["']?)([a-z_]\w*)["']?\]?\s*[:=](?!=)|"[^"\n]*"|'[^'\n]*'|[{}()]/gi;
/** How far above the call a table is looked for that is sent by its name. */
const TABLE_REACH = 1500;

/** The keys of the table whose bracket is at `open`, without those of tables inside it. */
function keysOfTable(code: string, open: number): SentField[] {
  const keys: SentField[] = [];
  let depth = 0;
  const plain = code.slice(open).replace(/(?<=[{,;][\s\0]*\[?)["'](\w+)["'](?=\]?\s*[:=])/g, "\0$1 ");
  for (const part of plain.replace(/\[\0/g, "\0\0").matchAll(TABLE_PARTS)) {
    if (/^[{(]$/.test(part[0])) depth++;
    else if (/^[})]$/.test(part[0]) && --depth === 0) break;
    else if (depth === 1 && part.at(1) !== undefined) keys.push({ start: open + part.index, written: part[1] });
  }
  return keys;
}

/** The fields of the table `name`, as it is made and filled in the code above `call`. */
function keysOfVariable(code: string, name: string, call: number): SentField[] {
  const from = Math.max(0, call - TABLE_REACH);
  const made = [...code.slice(from, call).matchAll(new RegExp(`\\b${name}\\s*=\\s*\\{`, "g"))].at(-1);
  if (made === undefined) return [];
  const open = from + made.index + made[0].length - 1;
  const filled = code.slice(open, call).matchAll(new RegExp(`(?<=\\b${name}\\.)\\w+(?=\\s*=[^=])`, "g"));
  return [...keysOfTable(code, open), ...Array.from(filled, (key) => ({ start: open + key.index, written: key[0] }))];
}

/** From the line at `start` to the one that closes it, by their indentation. */
function blockAt(code: string, start: number): string {
  const rest = code.slice(code.lastIndexOf("\n", start) + 1);
  const indentation = /^[ \t]*/.exec(rest)?.[0] ?? "";
  return rest.slice(0, new RegExp(`\\n${indentation}(end\\b|\\})|$`).exec(rest)?.index);
}

/** Whether the function takes the field of its last parameter, or hands that on in a file that takes the field. */
function takesField(block: string, file: string, field: string): boolean {
  const head = /(?:function[\w\s.:]*\(|,\s*\(?(?=[\w\s]*\)?\s*=>))(?:[\w\s]*,)*\s*(\w+)/.exec(block);
  if (head === null) return false;
  const body = block.slice(head.index + head[0].length).replace(/(\$\.Msg|print\w*)\s*\(\s*\w+\s*\)/gi, "");
  const access = `(\\.${field}\\b|\\[["']${field}["']\\])(?!\\s*=[^=])`;
  const isHandedOn = new RegExp(`[(,=]\\s*${head[1]}\\s*[),;\\r\\n]`).test(body);
  return new RegExp(`\\b${head[1]}${access}`).test(body) || (isHandedOn && new RegExp(access).test(file));
}

/** The functions that listen for each event, each with the code of its file. */
export function listenersIn(files: string[]): Map<string, [block: string, file: string][]> {
  const listeners = new Map<string, [string, string][]>();
  for (const file of files) {
    for (const { 1: event, 2: rest, index } of file.matchAll(LISTENS)) {
      const name = /(\w+)\W*$/.exec(rest.replace(/\([^()]*\)\s*end\b.*/, ""))?.[1] ?? "";
      const definition = new RegExp(`function (\\w+[:.])?${name}\\s*\\(`);
      const holder = [file, ...files].find((each) => definition.test(each));
      const found: [string, string] = holder
        ? [blockAt(holder, holder.search(definition)), holder]
        : [blockAt(file, index), file];
      listeners.set(event, [...(listeners.get(event) ?? []), found]);
    }
  }
  return listeners;
}

export function fieldsSentIn(code: string, listeners: ReturnType<typeof listenersIn>): SentField[] {
  const fields = [...code.matchAll(SENDS)].flatMap(({ 0: call, 1: event, 2: table, index }) => {
    const keys = table === "{" ? keysOfTable(code, index + call.length - 1) : keysOfVariable(code, table, index);
    return keys.filter(({ written }) => listeners.get(event)?.some((each) => takesField(...each, written)));
  });
  // The engine sets `PlayerID`, whatever a player sends.
  const isLost = ({ written }: SentField) => written !== "PlayerID" || !code.includes("SendCustomGameEventToServer");
  return [...new Map(fields.filter(isLost).map((field) => [field.start, field])).values()];
}
