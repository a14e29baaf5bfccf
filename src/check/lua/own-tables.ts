// What is known of the functions in the addon's own tables.
import type { Holder } from "../../addon/lua/roles";
import type { Subject } from "../subject";

function knownAnswers(): Map<string, boolean> {
  return new Map();
}

function hasAllInSight({ program: { roles } }: Subject, className: string): boolean {
  const parts = roles.partsOf(className).map(([, part]) => part);
  return (
    parts.some(({ isMadeHere }) => isMadeHere) && !parts.some(({ isOpen, methods }) => isOpen || methods.has("__index"))
  );
}

/** Whether all that a global table holds is in sight: the addon makes it, and neither fills it in a loop nor gives it a metatable. */
export function isClosed(subject: Subject, className: string): boolean {
  const { scripts, program } = subject;
  if (!scripts.union("globalsSet").has(className) || program.engine.globals.has(className)) return false;
  const answers = subject.once(knownAnswers);
  const answer =
    answers.get(className) ?? [...program.roles.familyOf(className)].every((each) => hasAllInSight(subject, each));
  answers.set(className, answer);
  return answer;
}

/** Whether a function that these tables hold may be one of a receiver that is of this class of the addon's, or of this type. */
export function mayReach(
  subject: Subject,
  holders: Holder[],
  className: string | undefined,
  type: string | undefined,
): boolean {
  const { engine, roles } = subject.program;
  const family = className === undefined ? undefined : roles.familyOf(className);
  // A handle of an ability or a modifier may be of any of the addon's classes.
  const mayBeOfAnyClass =
    !engine.isClass(type) ||
    type === "CBaseEntity" ||
    engine.lineage(type).some((each) => /^(CDOTABaseAbility|CDOTA_Buff)$/.test(each));
  return holders.some(({ owner }) => {
    if (family?.has(owner)) return true;
    const engineClass = engine.instances.get(owner) ?? owner.replace(/^C_/, "C");
    if (engine.isClass(engineClass)) return !engine.isClass(type) || engine.areRelated(type, engineClass);
    return !isClosed(subject, owner) || (family === undefined && mayBeOfAnyClass);
  });
}
