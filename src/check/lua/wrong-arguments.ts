import { type Signature, dotaApi, lineage } from "../../addon/api";
import { takes } from "../../addon/arity";
import type { Call } from "../../addon/script-facts";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { engineNames } from "./engine-names";

function signaturesOf({ name, receiver }: Call): Signature[] {
  const { functions, classes } = dotaApi();
  if (receiver === undefined) return Object.hasOwn(functions, name) ? [functions[name]] : [];
  const className = engineNames().instances.get(receiver);
  if (className === undefined) return engineNames().methods.get(name) ?? [];
  const owner = lineage(className).find((each) => Object.hasOwn(classes[each].methods, name));
  return owner === undefined ? [] : [classes[owner].methods[name]];
}

/** Whether the last argument is a call that may give several values. */
function mayGiveMore({ spread }: Call): boolean {
  if (spread === undefined) return false;
  if (spread === "unpack" || spread === "select") return true;
  return !engineNames().methods.has(spread) && !engineNames().globals.has(spread);
}

function fits(call: Call, signature: Signature): boolean {
  const count = call.texts.length;
  return signature.isCallback ?? (takes(call.name, signature, count) || (mayGiveMore(call) && count < signature.least));
}

function isOwn({ scripts }: Subject, { name, receiver }: Call): boolean {
  if (receiver === undefined) return scripts.union("globalsSet").has(name);
  if (!scripts.union("fieldsSet").has(name)) return false;
  const className = engineNames().instances.get(receiver);
  if (className === undefined) return true;
  return [...scripts.all.values()].some(
    ({ classes }) => classes.get(receiver)?.methods.has(name) || classes.get(className)?.methods.has(name),
  );
}

export const wrongArguments: Rule = {
  name: "wrong-arguments",
  level: "warning",
  manual: {
    harm: "An engine function that gets too few or too many arguments fails, and ends the callback. A patch that adds a parameter breaks old calls so.",
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          self:UseResources(true, false, true)
        end`),
    fix: "Give it the arguments that it takes today.",
  },
  checkAddon(subject, report) {
    for (const { path, calls } of subject.scripts.reachable) {
      for (const call of calls) {
        const signatures = signaturesOf(call);
        if (signatures.length === 0 || signatures.some((signature) => fits(call, signature)) || isOwn(subject, call))
          continue;
        const counts = [...new Set(signatures.map(({ parameters }) => parameters.length))].sort().join(" or ");
        const message = `${call.name} takes ${counts} argument${counts === "1" ? "" : "s"}, but gets ${call.texts.length}`;
        report({ file: path, at: call.at, message });
      }
    }
  },
};
