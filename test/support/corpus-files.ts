import { resolve } from "node:path";
import { globSync } from "tinyglobby";

export const CORPUS = resolve("../shared/corpus");

export function corpusFiles(pattern: string): string[] {
  return globSync(pattern, { cwd: CORPUS, absolute: true }).sort();
}

export const isKv3Addon = (file: string): boolean => /custom_net_tables|barebones\/game\/addoninfo/.test(file);
export const addonKvFiles = (): string[] => corpusFiles("addons/**/*.txt").filter((file) => !isKv3Addon(file));
