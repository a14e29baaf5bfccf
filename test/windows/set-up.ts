// Brings Windows' Node and a Wine prefix into .cache, once.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { HOME, NODE, WINE_ENVIRONMENT } from "./wine";

const isInstalled = (program: string) => spawnSync(program, ["--version"]).status === 0;

function fetchNode(): void {
  if (process.env.DOTAKV_WINDOWS_NODE !== undefined) throw new Error(`DOTAKV_WINDOWS_NODE: there is no file ${NODE}`);
  if (!isInstalled("micromamba")) {
    throw new Error(
      "These tests need Node 20 for Windows. Install micromamba, and they bring it from conda-forge; or set DOTAKV_WINDOWS_NODE to a node.exe.",
    );
  }
  const source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"];
  execFileSync("micromamba", ["create", "--yes", "--quiet", "--prefix", dirname(NODE), ...source, "nodejs=20"], {
    stdio: "inherit",
  });
}

export default function setUp(): () => void {
  if (!isInstalled("wine")) throw new Error("These tests need Wine. On Debian: apt-get install wine wine64");
  mkdirSync(HOME, { recursive: true });
  if (!existsSync(NODE)) fetchNode();
  // This also makes the prefix. Node refuses the Windows 7 that Wine may claim to be.
  execFileSync("wine", ["winecfg", "-v", "win10"], { env: WINE_ENVIRONMENT, stdio: "ignore" });
  // Ends whatever still runs in this prefix, and in no other.
  return () => {
    spawnSync("wineserver", ["--kill"], { env: WINE_ENVIRONMENT });
  };
}
