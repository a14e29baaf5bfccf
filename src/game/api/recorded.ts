// Functions that change only what players see or hear, or that set up a part of Dota which the desktop lacks.
import type { ValueKind } from "../../addon/api";
import { Angles, Vec } from "../lua/geometry";
import type { EngineObject } from "../entities/records";

const ALL = /./;

/** By class; "" is for global functions. */
// prettier-ignore
const RECORDED: Record<string, RegExp | undefined> = {
  "": /Sound|^Debug(Draw|Screen|Break)|^Precache|FOWViewer|Minimap|Overhead|Healthbar|^Show|^UTIL_.*Message|LogFile|ScreenShake|Camera|Effect$|Opvar|^Set(Quest|Rendering)|Animation|ConsoleMessage|^ReloadMOTD|SpawnGroup|^LimitPathing|^GetAbilityTextureName|^DoEntFire|^FireEntityIO|^CancelEntityIO|^IsDota\w+Pressed/,
  CScriptParticleManager: ALL, CDebugOverlayScriptHelper: ALL, CDOTA_CustomUIManager: ALL, CScriptPrecacheContext: ALL,
  CBaseAnimatingActivity: ALL, CBaseModelEntity: ALL, CPointClientUIWorldPanel: ALL, CPointWorldText: ALL, CInfoWorldLayer: ALL,
  CDotaQuest: ALL, CDotaSubquestBase: ALL, CFoWBlockerRegion: ALL, CDOTA_ShopTrigger: ALL, CDOTA_BaseNPC_Shop: ALL,
  CDOTA_SimpleObstruction: ALL, CInfoPlayerStartDota: ALL, CBaseTrigger: /^(En|Dis)able/, CLogicRelay: ALL,
  CEntityInstance: /Output/,
  CBaseEntity: /Sound|Effects|Scale|Friction|Mass|Gravity|Velocity|Constraint|^Follow|^Trigger|^GetModelName/,
  CDOTA_BaseNPC: /Gesture|Activity|NoDraw|Speech|Concept|VCD|HealthLabel|HealthBarOffset|Model|ProjectileName|Music|^MakeVisible|RevealRadius|FlyHeight|StopFacing|NeverMoveToClearSpace|CanSellItems|FollowRange|GoalEntity|GoalPosition|PathLength|^Anger|^Alert/,
  CDOTA_BaseNPC_Building: ALL,
  CDOTA_BaseNPC_Creature: /ItemDrop|Champion|Econ|DisableResistance|Aggro|EndPath/,
  CDOTA_BaseNPC_Hero: /Wearable|Taunt|BotDifficulty|FlyHeight|StashEnabled|Buy[bB]ack(Cooldown|GoldLimit|Disabled)/,
  CDOTA_Buff: /Particle|Overhead/,
  CDOTABaseAbility: /Visibility|TextureName|Stealable|ButtonDirty|Speak|Concept|Playback|Anim|Recommended|Pinged|RefCount|ActivityModifier|IsCosmetic/,
  CDOTA_Item_Physical: /Loot/,
  CDOTA_PlayerResource: /Camera|Color|Selection|Repick|Buyback(Cooldown|Cost|GoldLimit)|CustomIntParam|RecordEvent|Candy/,
  CDOTAPlayerController: /Music|KillCam/,
  CDOTAGameRules: /^(Set|Enable|Lock)|Minimap|Metadata|RiverPaint|Ping|[bB]lacklist|White[lL]ist|Availability|Weather|^GetCustomGameDifficulty|^IsHeroRespawnEnabled|^Playtesting|Announcer|Suggest|RuneSpawnTime/,
  CDOTABaseGameMode: /^(Set|Get|Is|Are|Should|Enable|Disable)|CustomShop|Whitelist/,
  CDOTATutorial: /Viz|Tip|Quest|Camera|Guide|UI$|Tutorial|Shop|WhiteList/,
};

export const isRecorded = (className: string, name: string): boolean => RECORDED[className]?.test(name) ?? false;

export function defaultOf(kind: ValueKind): unknown {
  const plain: Partial<Record<ValueKind, unknown>> = {
    number: 0,
    enum: 0,
    boolean: false,
    string: "",
    list: [],
    table: [],
  };
  return kind === "vector" ? new Vec() : kind === "angle" ? new Angles() : plain[kind];
}

const FROM_KV: Record<string, string | undefined> = {
  ModelName: "Model",
  ModelScale: "ModelScale",
  RangedProjectileName: "ProjectileModel",
};
const STORED_AS: Record<string, string | undefined> = { ModelName: "Model" };

export function recordedResult(self: EngineObject, name: string, returns: ValueKind, values: unknown[]): unknown {
  const [, verb = "", stem = ""] = /^(Set|Get|Is|Are|Should)?(.*)/.exec(name) ?? [];
  if (verb === "Set") (self.recorded ??= new Map()).set(stem, values);
  if (returns === "number" && /^(Create|Add|ScriptLookup)/.test(name)) return ++self.world.lastId;
  if (verb === "" || verb === "Set") return defaultOf(returns);
  const stored = self.recorded?.get(STORED_AS[stem] ?? stem) ?? self.recorded?.get(name);
  if (stored !== undefined)
    return returns === "vector" && stored.length === 3 ? new Vec(...(stored as number[])) : stored.at(-1);
  const written = (self as { definition?: { text(key: string): string | undefined } }).definition?.text(
    FROM_KV[stem] ?? "",
  );
  if (stem.endsWith("Scale")) return Number(written ?? 1);
  return stem === "AttachmentOrigin" ? (self as { position?: Vec }).position : (written ?? defaultOf(returns));
}
