// Each command on Windows' Node, in a folder with spaces and Cyrillic in its path, and with its output redirected.
import { mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { dotakv as onThisSystem } from "../support/command";
import { folderWith } from "../support/folders";
import { ACCESS_KEY, post } from "../support/server-process";
import { dotakv, start, windowsPath } from "./wine";

const FOLDER = "Мои игры (x86)";
const ESCAPE = "\x1b";
const SUCCESS = { status: 0, stderr: "" };

function workplace(files: Record<string, string> = {}): string {
  const inside = Object.entries(files).map(([name, text]) => [`${FOLDER}/${name}`, text]);
  const cwd = join(folderWith(Object.fromEntries(inside)), FOLDER);
  mkdirSync(cwd, { recursive: true });
  return cwd;
}

const read = (...parts: string[]) => readFileSync(join(...parts), "utf8");

/** An addon whose `Activate` and whose abilities each run one line. */
function addon(onActivate: string, abilities: Record<string, string>): Record<string, string> {
  const files: Record<string, string> = {};
  const definitions: string[] = [];
  for (const [name, line] of Object.entries(abilities)) {
    definitions.push(
      `"${name}" { "BaseClass" "ability_lua" "ScriptFile" "${name}" "AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_NO_TARGET" }`,
    );
    files[`моя карта/scripts/vscripts/${name}.lua`] =
      `${name} = class({})\r\nfunction ${name}:OnSpellStart()\r\n  ${line}\r\nend\r\n`;
  }
  return {
    ...files,
    "моя карта/addoninfo.txt": '"AddonInfo" { }',
    "моя карта/scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities" {\r\n${definitions.join("\r\n")}\r\n}`,
    "моя карта/scripts/vscripts/addon_game_mode.lua": `function Activate()\r\n  ${onActivate}\r\nend\r\n`,
  };
}

test("check names the place of a mistake, without colour codes", async () => {
  const cwd = workplace({ "мои данные/герои.txt": '"Герои"\r\n{\r\n\t"Имя" "Топор"\r\n' });
  for (const path of ["мои данные", "мои данные\\*.txt", windowsPath(join(cwd, "мои данные"))]) {
    const { status, stdout } = await dotakv(cwd, ["check", path]);
    expect(stdout).toMatch(/мои данные[/\\]герои\.txt:\d+:\d+:/);
    expect(stdout).not.toContain(ESCAPE);
    expect(status).toBe(1);
  }
});

test("check finds in an addon what it finds on this system", async () => {
  const cwd = workplace(addon("", { slip: "local = 1" }));
  const parameters = ["check", "моя карта", "--format", "json"];
  const { stdout } = await dotakv(cwd, parameters);
  expect(stdout).toContain("моя карта/scripts/vscripts/slip.lua");
  expect(JSON.parse(stdout)).toEqual(JSON.parse(onThisSystem(parameters, { cwd }).stdout));
});

test("play names the line of a script error, without colour codes", async () => {
  const cwd = workplace(addon("Mode.begun = true", {}));
  const { status, stdout } = await dotakv(cwd, ["play", windowsPath(join(cwd, "моя карта"))]);
  expect(stdout).toContain("addon_game_mode.lua:2:");
  expect(stdout).not.toContain(ESCAPE);
  expect(status).toBe(1);
});

test("play --cast tries each ability", async () => {
  const cwd = workplace(addon("", { rest: "self:GetCaster():Heal(10, self)", slip: "self.missing.count = 1" }));
  const { status, stdout, stderr } = await dotakv(cwd, ["play", "моя карта", "--cast", "--format", "json"]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout).abilities).toEqual({ rest: "ok", slip: "failed" });
});

test("fmt and set rewrite a file in place, and keep its line ends", async () => {
  const cwd = workplace({ "мои данные/герои.txt": '"Герои" {\r\n"Имя" "Топор"\r\n}\r\n' });
  const path = "мои данные\\герои.txt";
  expect(await dotakv(cwd, ["fmt", path])).toMatchObject(SUCCESS);
  expect(await dotakv(cwd, ["set", path, "Герои/Имя", "Лина"])).toMatchObject(SUCCESS);
  expect(read(cwd, "мои данные/герои.txt")).toMatch(/^"Герои"\r\n\{\r\n\t"Имя"\s+"Лина"\r\n\}\r\n$/);
  expect(readdirSync(join(cwd, "мои данные"))).toEqual(["герои.txt"]);
});

test("convert goes from standard input to a file, and on to standard output", async () => {
  const cwd = workplace();
  const data = { Герои: { Имя: "Топор" } };
  const toFile = ["convert", "-", "--from", "json", "--to", "kv", "-o", "все герои.txt"];
  expect(await dotakv(cwd, toFile, JSON.stringify(data))).toMatchObject(SUCCESS);
  const back = await dotakv(cwd, ["convert", windowsPath(join(cwd, "все герои.txt")), "--to", "json"]);
  expect(JSON.parse(back.stdout)).toEqual(data);
});

test("init makes the files that it makes on this system, and check reads them alike", async () => {
  const [cwd, other] = [workplace(), workplace()];
  const parameters = ["init", "my_addon", "--lua"];
  expect(await dotakv(cwd, parameters)).toMatchObject(SUCCESS);
  onThisSystem(parameters, { cwd: other });
  const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();
  expect(filesIn(cwd)).toEqual(filesIn(other));
  const checked = await dotakv(cwd, ["check", "my_addon\\game"]);
  expect(checked.stdout).toContain("files checked");
  expect(checked.stdout).toBe(onThisSystem(["check", "my_addon/game"], { cwd: other }).stdout);
});

test("serve keeps saves through a kill, and saves moves them", async () => {
  const cwd = workplace();
  const folder = ["--folder", "мои сохранения"];
  const player = { slot: "progress", key: "Аня" };
  const [first, second] = [1, 2].map((format) => read(`test/save/fixtures/format-${format}.kv`));

  async function serve() {
    const server = start(cwd, ["serve", "--port", "0", "--key", ACCESS_KEY, ...folder]);
    onTestFinished(async () => {
      await server.kill();
    });
    const url = await vi.waitUntil(() => {
      expect(server.stderr()).toBe("");
      return /listening on ([^,]+),/.exec(server.stdout())?.[1];
    }, 120_000);
    return { ...server, url };
  }

  const server = await serve();
  expect((await fetch(`${server.url}/health`)).status).toBe(200);
  for (const [base, text] of [first, second, first].entries()) {
    expect(await post(`${server.url}/v1/save`, { ...player, base, text, id: `${base}` })).toMatchObject({
      revision: base + 1,
    });
  }
  expect((await dotakv(cwd, ["saves", "restore", "progress", "Аня", ...folder])).stdout).toContain("as revision 4");
  await server.kill();
  expect(await post(`${(await serve()).url}/v1/load`, player)).toMatchObject({ revision: 4, text: second });

  expect(await dotakv(cwd, ["saves", "export", "все игроки.jsonl", ...folder])).toMatchObject({ status: 0 });
  const exported = read(cwd, "все игроки.jsonl");
  expect(await dotakv(cwd, ["saves", "import", "-", "--folder", "копия"], exported)).toMatchObject(SUCCESS);
  expect((await dotakv(cwd, ["saves", "export", "--folder", "копия"])).stdout).toBe(exported);
});
