// What a value is, where that is plain.
import { addTo } from "../groups";
import { type TypeName, apiTypes } from "./api-types";
import type { Engine, Method } from "./engine";
import type { Call, FieldRead, LuaFunction, Operation, Value, Variable } from "./facts";
import type { Role } from "./roles";
import type { Script } from "./script";
import { MAX_STEPS, classOfSelf, spell } from "./values";

export const CLASS_OF_ROLE = { ability: "CDOTABaseAbility", modifier: "CDOTA_Modifier_Lua" } as const;
const CALLBACKS_OF_ROLE = {
  ability: ["CDOTA_Ability_Lua", "CDOTA_Item_Lua"],
  modifier: ["CDOTA_Modifier_Lua"],
} as const;

/** No addon gives these names another meaning, so they are known on any receiver. */
const PLAIN_METHODS =
  /^(FindAbilityByName|FindModifierByName|AddNewModifier|AddAbility|GetItemInSlot|GetAbsOrigin|GetUnitName)$/;
const COMPARISONS = new Set(["==", "~=", "<", "<=", ">", ">=", "not"]);
const DATA_DRIVEN_KEYS = new Map([
  ["caster", "CDOTA_BaseNPC"],
  ["ability", "CDOTABaseAbility"],
]);

function plain(type: TypeName | undefined): string | undefined {
  return type === "any" || type === "void" ? undefined : type?.replace("?", "");
}

/** A script with the roles of its classes. A type is a name as in api-types.ts, or "table", "function" or "nil". */
export class TypedScript {
  /** What is assigned to each field of each class's `self`. */
  private readonly selfWrites = new Map<string, (Value | undefined)[]>();
  private readonly known = new Map<Variable | string, string | undefined>();

  constructor(
    readonly script: Script,
    readonly engine: Engine,
    readonly roles: ReadonlyMap<string, Role>,
    /** Whether KV's RunScript calls its functions. */
    readonly isDataDriven: boolean,
  ) {
    for (const { base, name, value } of script.writes) {
      const owner = classOfSelf(base);
      if (owner !== undefined && value?.kind !== "nil") addTo(this.selfWrites, `${owner}.${name}`, value);
    }
  }

  /** Nothing where it is not plain. A handle may be of a subclass. */
  typeOf(value: Value | undefined, steps = MAX_STEPS): string | undefined {
    if (value === undefined || steps === 0) return undefined;
    switch (value.kind) {
      case "vararg":
        return undefined;
      case "global":
        return this.engine.instances.get(value.name) ?? this.engine.enums.get(value.name);
      case "local":
        return this.once(value.variable, () => this.typeOfVariable(value.variable, steps - 1));
      case "field":
        return plain(this.declaredTypeOf(value, steps - 1));
      case "call":
        return this.typeOfResult(value, steps - 1);
      case "operation":
        return this.typeOfOperation(value, steps - 1);
      default:
        return value.kind;
    }
  }

  /** With the `?` of a field that may be nil. */
  declaredTypeOf({ base, name }: FieldRead, steps = MAX_STEPS): TypeName | undefined {
    if (name === undefined) return undefined;
    const owner = classOfSelf(base);
    if (owner !== undefined) return this.once(`${owner}.${name}`, () => this.typeOfOwnField(`${owner}.${name}`, steps));
    if (this.isDataDriven && DATA_DRIVEN_KEYS.has(name) && spell(base) === "(keys)") return DATA_DRIVEN_KEYS.get(name);
    return apiTypes().records[this.typeOf(base, steps) ?? ""]?.[name];
  }

  /** The engine's methods that a call with a colon may mean. */
  methodsCalledBy({ base, name }: Call, steps = MAX_STEPS): Method[] {
    if (!this.engine.methods.has(name)) return [];
    const type = this.typeOf(base, steps);
    return this.engine.isClass(type) ? this.engine.methodsOf(type, name) : (this.engine.methods.get(name) ?? []);
  }

  /** The key in `apiTypes().functions` of the callback that the function is. */
  callbackOf({ owner = "", name }: LuaFunction): string | undefined {
    const role = this.roles.get(owner);
    const keys = role ? CALLBACKS_OF_ROLE[role].map((className) => `${className}:${name}`) : [];
    return keys.find((key) => key in apiTypes().functions);
  }

  private once(key: Variable | string, workOut: () => string | undefined): string | undefined {
    if (!this.known.has(key)) {
      // A field may be set from itself.
      this.known.set(key, undefined);
      this.known.set(key, workOut());
    }
    return this.known.get(key);
  }

  private typeOfVariable(
    { isReassigned, parameter, elementOf, value, name }: Variable,
    steps: number,
  ): string | undefined {
    if (isReassigned) return undefined;
    if (elementOf) return /^(.*)\[\]$/.exec(this.typeOf(elementOf, steps) ?? "")?.[1];
    if (parameter === undefined) return this.typeOf(value, steps);
    const { of, index } = parameter;
    if (index > 0) return plain(apiTypes().functions[this.callbackOf(of) ?? ""]?.parameters[index - 1]);
    const role = this.roles.get(of.owner ?? "");
    if (name !== "self") return undefined;
    if (role) return CLASS_OF_ROLE[role];
    return this.engine.isClass(of.owner) ? of.owner : undefined;
  }

  /** Only a handle's type is trusted: other scripts and classes may put other plain values there. */
  private typeOfOwnField(key: string, steps: number): string | undefined {
    const types = new Set(this.selfWrites.get(key)?.map((value) => this.typeOf(value, steps)));
    const [type] = types;
    return types.size === 1 && this.engine.isClass(type) ? type : undefined;
  }

  private typeOfResult(call: Call, steps: number): string | undefined {
    const { functions } = apiTypes();
    if (call.style === "global") {
      if (call.name === "Vector" || call.name === "QAngle") return call.name;
      return this.script.globalsSet.has(call.name) ? undefined : plain(functions[call.name]?.returns);
    }
    if (call.style !== "colon" || !this.engine.methods.has(call.name)) return undefined;
    if (!PLAIN_METHODS.test(call.name) && !this.engine.isClass(this.typeOf(call.base, steps))) return undefined;
    const methods = this.methodsCalledBy(call, steps);
    const types = new Set(methods.map(({ owner }) => plain(functions[`${owner}:${call.name}`]?.returns)));
    return types.size === 1 ? [...types][0] : undefined;
  }

  private typeOfOperation({ operator, operands }: Operation, steps: number): string | undefined {
    if (COMPARISONS.has(operator)) return "boolean";
    if (operator === "..") return "string";
    if (operator === "#") return "number";
    if (operator === "and" || operator === "or") return undefined;
    const types = operands.map((each) => this.typeOf(each, steps));
    if (types.includes("Vector")) return "Vector";
    return types.every((type) => type === "number") ? "number" : undefined;
  }
}
