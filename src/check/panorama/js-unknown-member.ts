import { panoramaDescription } from "../../addon/panorama/description";
import type { Panorama } from "../../addon/panorama/panorama";
import { isOnOwnPanel } from "../../addon/panorama/panels";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama, listed } from "./reporting";

function membersOf(object: string): string[] | undefined {
  const { objects, enums } = panoramaDescription();
  return [objects, enums].find((table) => Object.hasOwn(table, object))?.[object];
}

/** The engine's objects are shared by all layouts, and addons add to them, often in code that is not built. */
function isAdded({ program, unread }: Panorama, object: string, member: string): boolean {
  return program.definesMember(member, object) || unread.some(({ text }) => text.includes(member));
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
    const uses = panorama.scripts.flatMap(({ path, facts }) =>
      (facts?.globals.uses ?? []).map((use) => ({ path, ...use })),
    );
    const tested = new Set(
      uses.filter(({ member }) => member?.isTested).map(({ text, member }) => `${text}.${member?.text}`),
    );
    for (const { text: object, member, path } of uses) {
      const members = member && membersOf(object);
      if (!member || !members || members.includes(member.text) || member.text in Function.prototype) continue;
      if (tested.has(`${object}.${member.text}`) || isAdded(panorama, object, member.text)) continue;
      if (panorama.hasCompiledParts || panorama.program.definesGlobal(object, path)) continue;
      const owners = Object.entries(panoramaDescription().objects).filter(([, names]) => names.includes(member.text));
      const elsewhere = owners.length > 0 ? `, though ${listed(owners.map(([name]) => name))} has` : "";
      report(member.span, `${object} has no ${member.text}${elsewhere}`, didYouMean(member.text, members));
    }
    const { panelMembers } = panoramaDescription();
    for (const [name, calls] of panorama.facts.flatMap(({ code }) => [...code.calls])) {
      if (
        name === "" ||
        panelMembers.includes(name) ||
        name in Object.prototype ||
        panorama.program.definesMember(name)
      )
        continue;
      for (const { span } of calls.filter((call) => isOnOwnPanel(call)))
        report(span, `a panel has no ${name}`, didYouMean(name, panelMembers));
    }
  }),
};
