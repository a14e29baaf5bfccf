// The kinds of name that the API has, as types.
import type { ConstantName, FieldsByEvent, FunctionsByClass } from "./names.generated";

/** The rest of the name of each constant that starts so. */
export type ConstantsAfter<Prefix extends string, Name = ConstantName> = Name extends `${Prefix}${infer Rest}`
  ? Rest
  : never;

export type ClassName = Exclude<keyof FunctionsByClass, "">;

/** The functions that a class declares itself. "" has the global ones. */
export type FunctionOf<Class extends keyof FunctionsByClass> = FunctionsByClass[Class];
export type FunctionName = FunctionOf<keyof FunctionsByClass>;

export type PropertyName = ConstantsAfter<"MODIFIER_PROPERTY_">;
export type ModifierEventName = ConstantsAfter<"MODIFIER_EVENT_">;
export type StateName = ConstantsAfter<"MODIFIER_STATE_">;
export type BehaviorName = ConstantsAfter<"DOTA_ABILITY_BEHAVIOR_">;
export type GameEventName = keyof FieldsByEvent;

/** What a modifier is listed under: a property or an event that it declares, or that it has states. */
export type Declaration = PropertyName | ModifierEventName | "CheckState";

export type FunctionLists = { [Class in keyof FunctionsByClass]?: FunctionOf<Class>[] };
