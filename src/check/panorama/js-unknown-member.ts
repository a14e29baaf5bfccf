import { panoramaDescription } from "../../addon/panorama/description";
import type { Panorama } from "../../addon/panorama/panorama";
import { isOnOwnPanel } from "../../addon/panorama/panels";
import type { ScriptFacts } from "../../addon/panorama/script/script";
import { remembered } from "../../addon/remembered";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { type ReportAt, inPanorama, listed } from "./reporting";

function membersOf(object: string): string[] | undefined {
  const { objects, enums } = panoramaDescription();
  return [objects, enums].find((table) => Object.hasOwn(table, object))?.[object];
}

const unknownMembersIn = remembered(({ globals }: ScriptFacts) =>
  globals.uses.flatMap(({ text: object, member }) => {
    if (member === undefined || member.text in Function.prototype) return [];
    return membersOf(object)?.includes(member.text) === false ? [{ object, member }] : [];
  }),
);

const unknownPanelCallsIn = remembered(({ code }: ScriptFacts) => {
  const isUnknown = (name: string) =>
    name !== "" && !(name in Object.prototype) && !panoramaDescription().panelMembers.includes(name);
  return [...code.calls].flatMap(([name, calls]) =>
    isUnknown(name) ? calls.filter((call) => isOnOwnPanel(call)) : [],
  );
});

/** The engine's objects are shared by all layouts, and addons add to them, often in code that is not built. */
function isAdded({ program, unread }: Panorama, member: string, object?: string): boolean {
  return program.definesMember(member, object) || unread.some(({ text }) => text.includes(member));
}

function checkObjects(panorama: Panorama, report: ReportAt): void {
  const unknown = panorama.facts.flatMap(unknownMembersIn);
  const tested = new Set(
    unknown.filter(({ member }) => member.isTested).map(({ object, member }) => `${object}.${member.text}`),
  );
  for (const { object, member } of unknown) {
    if (tested.has(`${object}.${member.text}`) || isAdded(panorama, member.text, object)) continue;
    if (panorama.program.definesGlobal(object, member.span.path)) continue;
    const owners = Object.entries(panoramaDescription().objects).filter(([, names]) => names.includes(member.text));
    const elsewhere = owners.length > 0 ? `, though ${listed(owners.map(([name]) => name))} has` : "";
    report(
      member.span,
      `${object} has no ${member.text}${elsewhere}`,
      didYouMean(member.text, membersOf(object) ?? []),
    );
  }
}

function checkPanels(panorama: Panorama, report: ReportAt): void {
  for (const { name, span } of panorama.facts.flatMap(unknownPanelCallsIn)) {
    if (!isAdded(panorama, name))
      report(span, `a panel has no ${name}`, didYouMean(name, panoramaDescription().panelMembers));
  }
}

export const jsUnknownMember: Rule = {
  name: "js-unknown-member",
  level: "warning",
  manual: {
    harm: "A call stops the script with a TypeError, and a constant is `undefined`.",
    example: withScript("const gold = Players.GetGlod(Players.GetLocalPlayer());"),
    fix: "Use a member that Panorama has. Its API is not that of Lua, and Valve removes functions now and then.",
  },
  checkAddon: inPanorama((panorama, report) => {
    if (panorama.hasCompiledParts) return;
    checkObjects(panorama, report);
    checkPanels(panorama, report);
  }),
};
