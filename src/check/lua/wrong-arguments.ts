import type { Signature } from "../../addon/api";
import { takes } from "../../addon/arity";
import type { Engine } from "../../addon/lua/engine";
import type { Call } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { remembered } from "../../addon/remembered";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { mayBeOwn, mayGiveMore } from "./own-functions";

function signaturesOf(typed: TypedScript, call: Call): Signature[] {
  const { engine } = typed;
  if (call.style === "global") {
    const signature = engine.function(call.name);
    return signature ? [signature] : [];
  }
  // A vector has one of that name too.
  if (call.name === "Cross") return [];
  return typed.methodsCalledBy(call).map(({ signature }) => signature);
}

function fits(engine: Engine, call: Call, signature: Signature): boolean {
  const count = call.args.length;
  return (
    signature.isCallback ??
    (takes(call.name, signature, count) || (mayGiveMore(engine, call) && count < signature.least))
  );
}

const misfitsOf = remembered((typed: TypedScript) => {
  const misfits: { call: Call; signatures: Signature[] }[] = [];
  for (const call of typed.script.calls) {
    const signatures = signaturesOf(typed, call);
    if (signatures.length > 0 && !signatures.some((each) => fits(typed.engine, call, each)))
      misfits.push({ call, signatures });
  }
  return misfits;
});

/** Whether the method's name alone would not have shown the mistake. */
function needsType({ scripts, program }: Subject, { name, receiver = "" }: Call, signatures: Signature[]): boolean {
  if (program.engine.instances.has(receiver)) return false;
  return scripts.union("fieldsSet").has(name) || signatures.length !== program.engine.methods.get(name)?.length;
}

export const wrongArguments: Rule = {
  name: "wrong-arguments",
  level: "warning",
  additions: ["by-type", "newer-signature"],
  manual: {
    harm: `An engine function that gets too few or too many arguments fails, and ends the callback. A patch that adds a parameter breaks old calls so.
      Where Dota has changed since our description, give the new parameters under \`signatures\` in \`dotakv.json\`.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          self:UseResources(true, false, true)
        end`),
    fix: "Give it the arguments that it takes today.",
  },
  checkAddon(subject, report) {
    for (const typed of subject.program.typed.values()) {
      for (const { call, signatures } of misfitsOf(typed)) {
        if (mayBeOwn(subject, typed, call)) continue;
        const counts = [...new Set(signatures.map(({ parameters }) => parameters.length))].sort().join(" or ");
        const message = `${call.name} takes ${counts} argument${counts === "1" ? "" : "s"}, but gets ${call.args.length}`;
        let addition: string | undefined;
        if (signatures.some(({ changedBy }) => changedBy)) addition = "newer-signature";
        else if (call.style === "colon" && needsType(subject, call, signatures)) addition = "by-type";
        report({ file: typed.script.path, at: call.at, message, addition });
      }
    }
  },
};
