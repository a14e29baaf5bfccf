// Calls that the engine would refuse, and globals that nothing defines.
import { type Signature, dotaApi, lineage } from "../../../addon/api";
import { takes } from "../../../addon/arity";
import type { Call } from "../../../addon/script-facts";
import { BUILT_IN_GLOBALS } from "../../../addon/valve-globals";
import { didYouMean } from "../nearest";
import type { Subject } from "./subject";

const { functions, classes, constants } = dotaApi();

const METHODS = new Map<string, Signature[]>();
for (const { methods } of Object.values(classes)) {
  for (const [name, signature] of Object.entries(methods)) METHODS.set(name, [...(METHODS.get(name) ?? []), signature]);
}
// A vector has one of that name too.
METHODS.delete("Cross");

const INSTANCES = new Map(Object.entries(classes).map(([name, { instance }]) => [instance, name]));
const CLASS_GLOBALS = Object.entries(classes).flatMap(([name, { instance, clientName }]) => [
  name,
  instance ?? name,
  clientName ?? name,
]);
const ENGINE_GLOBALS = new Set([
  ...Object.keys(functions),
  ...Object.keys(constants),
  ...CLASS_GLOBALS,
  ...BUILT_IN_GLOBALS,
]);

function signaturesOf({ name, receiver }: Call): Signature[] {
  if (receiver === undefined) return Object.hasOwn(functions, name) ? [functions[name]] : [];
  const owner = INSTANCES.get(receiver);
  if (owner === undefined) return METHODS.get(name) ?? [];
  return lineage(owner)
    .flatMap((each) => (Object.hasOwn(classes[each].methods, name) ? [classes[each].methods[name]] : []))
    .slice(0, 1);
}

function wrongCount(call: Call): string | undefined {
  const { name, texts, spread } = call;
  const signatures = signaturesOf(call);
  const mayGiveMore =
    (spread !== undefined && !METHODS.has(spread) && !ENGINE_GLOBALS.has(spread)) ||
    spread === "unpack" ||
    spread === "select";
  const fits = (signature: Signature) =>
    signature.isCallback ?? (takes(name, signature, texts.length) || (mayGiveMore && texts.length < signature.least));
  if (signatures.length === 0 || signatures.some(fits)) return undefined;
  const counts = [...new Set(signatures.map(({ parameters }) => parameters.length))].sort().join(" or ");
  return `${name} takes ${counts} argument${counts === "1" ? "" : "s"}, but gets ${texts.length}`;
}

export function checkCalls(subject: Subject): void {
  const { scripts, ownWords } = subject;
  const [globals, tested, fields] = [
    scripts.union("globalsSet"),
    scripts.union("globalsTested"),
    scripts.union("fieldsSet"),
  ];
  const wrapped = (owner: string, name: string) =>
    [...scripts.all.values()].some((script) =>
      [owner, INSTANCES.get(owner) ?? ""].some((each) => script.classes.get(each)?.methods.has(name)),
    );
  const isOwn = ({ name, receiver }: Call) =>
    receiver === undefined
      ? globals.has(name)
      : fields.has(name) && (!INSTANCES.has(receiver) || wrapped(receiver, name));
  // Addons turn the keys of their own KV files into globals.
  const kvText = () =>
    subject.addon.files
      .list("scripts/**/*.{kv,txt}")
      .flatMap((file) => subject.addon.files.text(file)?.match(/(?<=^\s*")[A-Z_\d]+(?=")/gm) ?? []);
  const kvKeys = new Set([...scripts.all.values()].some(({ classes: own }) => own.get("_G")?.isOpen) ? kvText() : []);
  const hints = new Map<string, string>();

  for (const { path, calls, globalsRead } of scripts.reachable) {
    const called = new Set(calls.map(({ at }) => at));
    for (const call of calls) {
      const problem = wrongCount(call);
      if (problem !== undefined && !isOwn(call)) subject.report("wrong-arguments", path, call.at, problem);
    }
    for (const { name, at } of globalsRead) {
      if (ENGINE_GLOBALS.has(name) || globals.has(name) || tested.has(name) || kvKeys.has(name)) continue;
      const isConstant = /^[A-Z][A-Z\d]*_[A-Z\d]\w*$/.test(name);
      if ((!called.has(at) && !isConstant) || (ownWords.has(name) && (isConstant || fields.has(name)))) continue;
      if (!hints.has(name)) hints.set(name, didYouMean(name, [...ENGINE_GLOBALS, ...globals]));
      subject.report("unknown-global", path, at, `${name} is neither the engine's nor the addon's${hints.get(name)}`);
    }
  }
}
