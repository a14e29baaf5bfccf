// The report of `play --cast`, in a real browser.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BROWSER, openBrowser } from "../support/browser";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";
import { HOSTILE, SPELLS, reportIn } from "../support/reports";

const folder = mkdtempSync(join(tmpdir(), "dotakv-report-"));
const file = join(folder, "report.html");
afterAll(() => rmSync(folder, { recursive: true }));

test("play --cast --report has each verdict, and what was seen at the lowest and highest level", () => {
  expect(dotakv(["play", folderWith(SPELLS), "--cast", "--report", file]).status).toBe(1);
  const { abilities, findings, replays } = reportIn(file);
  expect(abilities.map(({ name, verdict }) => [name, verdict])).toEqual([
    ["bolt", "ok"],
    ["dud", "failed"],
  ]);
  expect(abilities[0].uses.map(({ level, seen }) => [level, seen.damage?.[0], seen.cost?.[0]])).toEqual([
    [1, 100, 10],
    [3, 200, 30],
  ]);
  expect(findings[0].repeat).toContain("--cast dud");
  expect(replays[findings[0].replay ?? 0].title).toMatch(/^dud/);
});

describe.skipIf(BROWSER === undefined)("the page", () => {
  let browser: Browser;
  let page: Page;
  const requests: string[] = [];
  const complaints: string[] = [];
  const time = async () => Number(await page.getByRole("slider").inputValue());

  beforeAll(async () => {
    browser = await openBrowser();
    page = await browser.newPage();
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    await page.goto(pathToFileURL(file).href);
  });
  afterAll(() => browser.close());

  test("shows the addon's text as text", async () => {
    expect(await page.locator(".finding .message").first().textContent()).toBe(HOSTILE);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("goes to a finding's moment by keyboard", async () => {
    await page.locator(".finding > button").first().press("Enter");
    expect(await page.locator(".replays option:checked").textContent()).toMatch(/^dud/);
    expect(await time()).toBeCloseTo(reportIn(file).findings[0].time);
    expect(await page.locator(".log li:not(.coming)").last().textContent()).toContain(HOSTILE);
  });

  test("scrubs, plays and pauses by keyboard", async () => {
    await page.getByRole("button", { name: "bolt" }).press("Enter");
    const start = await time();
    await page.getByRole("slider").press("ArrowRight");
    expect(await time()).toBeCloseTo(start + 0.1);
    await page.getByRole("slider").press("Space");
    await expect.poll(time, { timeout: 20_000 }).toBeGreaterThan(start + 0.2);
    await page.getByRole("button", { name: "Pause" }).press("Enter");
    expect(await page.getByRole("button", { name: "Play" }).count()).toBe(1);
  });

  test("explains a hit, and shows its victim at that moment", async () => {
    const [{ scene }] = reportIn(file).replays;
    const hit = scene.log.find(({ kind, name }) => kind === "hit" && name === "bolt");
    await page.getByRole("slider").fill(String(hit?.time));
    await page.locator(".log summary", { hasText: "bolt" }).first().press("Enter");
    await expect
      .poll(() => page.locator(".steps th").allTextContents())
      .toEqual(expect.arrayContaining(["dealt", "magic resistance", "health lost"]));
    await page.locator(".unit-panel select").selectOption(String(hit?.object));
    expect(await page.getByRole("list", { name: "Modifiers" }).textContent()).toContain("modifier_stunned");
    expect(await page.locator(".field .search").count()).toBe(1);
  });

  test("sorts and filters the abilities", async () => {
    const names = () => page.locator("#abilities tbody th").allTextContents();
    expect(await names()).toEqual(["dud", "bolt"]);
    await page.getByRole("button", { name: "Ability", exact: true }).click();
    expect(await names()).toEqual(["bolt", "dud"]);
    await page.getByLabel("Name or verdict").fill("failed");
    expect(await names()).toEqual(["dud"]);
  });

  test("shows the lines that never ran", async () => {
    await page.locator("#coverage summary", { hasText: "bolt.lua" }).click();
    expect(await page.locator("#coverage .source").textContent()).toContain('return "never ran"');
  });

  test("follows the reader's choice of light or dark", async () => {
    const grounds = [];
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      grounds.push(await page.evaluate("getComputedStyle(document.body).backgroundColor"));
    }
    expect(grounds).toEqual(["rgb(255, 255, 255)", "rgb(20, 23, 28)"]);
  });

  test("has loaded nothing but itself, and run into no error", () => {
    expect(requests).toEqual([pathToFileURL(file).href]);
    expect(complaints).toEqual([]);
  });
});
