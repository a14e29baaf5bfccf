// The functions that take a name, and those whose result is one.
import type { Mention, NameKind } from "./mention";

export interface Place {
  /** The functions' names. */
  of: RegExp;
  kind: NameKind;
  /** Which argument; the first by default. */
  index?: number;
  role?: Mention["role"];
  /** Where the ability stands that owns the value or gives the modifier: before the colon, or as that argument. */
  owner?: "receiver" | number;
}

const PLACES: Place[] = [
  // Addons add getters of their own, such as GetTalentSpecialValueFor.
  { of: /SpecialValue(For|NoOverride)$/, kind: "special", owner: "receiver" },
  { of: /^((Find|Remove)AbilityByName|(Add|Has|Remove)Ability|SwapAbilities)$/, kind: "ability" },
  { of: /^SwapAbilities$/, kind: "ability", index: 1 },
  { of: /^(CreateItem|AddItemByName|(Has|Find)ItemInInventory|GetItemCost|PrecacheItemByName\w+)$/, kind: "ability" },
  {
    of: /^(CreateUnitByName(Async)?|CreateHeroForPlayer|PrecacheUnitByName\w+|SetCustomGameForceHero|SetSelectedHero)$/,
    kind: "unit",
  },
  { of: /^ReplaceHeroWith(NoTransfer)?$/, kind: "unit", index: 1 },
  { of: /^LinkLuaModifier$/, kind: "modifier", role: "link" },
  { of: /^LinkLuaModifier$/, kind: "script", index: 1 },
  { of: /^(AddNewModifier|CreateModifierThinker)$/, kind: "modifier", index: 2, owner: 1 },
  { of: /^ApplyDataDriven(Modifier|Thinker)$/, kind: "modifier", index: 2, owner: "receiver" },
  {
    of: /^(HasModifier|(Find|Remove)(All)?Modifiers?(By|Of)Name(AndCaster)?|[GS]etModifierStackCount)$/,
    kind: "modifier",
  },
  { of: /^(require|dofile|(Do)?IncludeScript)$/, kind: "script" },
  { of: /^LoadKeyValues$/, kind: "file" },
  { of: /^(RegisterListener|ListenToGameEvent)$/, kind: "event", role: "definition" },
  { of: /^(Send_ServerToAllClients|FireGameEvent(Local)?)$/, kind: "event" },
  { of: /^Send_ServerTo(Player|Team)$/, kind: "event", index: 1 },
  { of: /^[GS]etTableValue$/, kind: "net-table" },
];

/** Most calls are of a few thousand names, so each is matched once. */
const known = new Map<string, Place[]>();
const MAX_KNOWN = 20_000;

export function placesOf(functionName: string): Place[] {
  if (known.size > MAX_KNOWN) known.clear();
  const places = known.get(functionName) ?? PLACES.filter(({ of }) => of.test(functionName));
  known.set(functionName, places);
  return places;
}

export const GIVES_MODIFIER = /^(GetIntrinsicModifierName|GetModifierAura)$/;

/** These take or give icons, sounds and the like, which are often called what their ability is called. */
export const NAMES_SOMETHING_ELSE =
  /Sound|Particle|Model|Texture|EffectName|Attachment|ContextThink|^(print|PrecacheResource)$/;
