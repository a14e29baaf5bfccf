import type { Player } from "./players";
import type { World } from "./world";

export class Convars {
  private readonly commands = new Map<string, unknown>();
  private readonly values = new Map<string, string>();
  private client?: Player;

  constructor(private readonly world: World) {}

  run(line: string, client: Player | undefined): void {
    const [name = "", ...parts] = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
    const command = this.commands.get(name.toLowerCase());
    this.client = client;
    if (command) this.world.vm.call(command, name, ...parts);
    else if (this.values.has(name) && parts.length > 0) this.values.set(name, parts.join(" "));
    else throw new Error(`the addon has registered no console command ${name}`);
  }

  RegisterCommand = (name: string, command: unknown) => void this.commands.set(name.toLowerCase(), command);
  RegisterConvar = (name: string, initial: string) =>
    void this.values.set(name, this.values.get(name) ?? String(initial));
  GetCommandClient = () => this.client;
  GetDOTACommandClient = () => this.client;
  GetStr = (name: string) => this.values.get(name);
  GetFloat = (name: string) =>
    this.values.has(name) ? Number.parseFloat(this.values.get(name) ?? "") || 0 : undefined;
  GetInt = (name: string) => (this.values.has(name) ? Math.trunc(this.GetFloat(name) ?? 0) : undefined);
  GetBool = (name: string) => (this.values.has(name) ? this.GetInt(name) !== 0 : undefined);
  SetStr = (name: string, value: string | number) => void this.values.set(name, String(value));
  SetFloat = this.SetStr;
  SetInt = this.SetStr;
  SetBool = (name: string, value: boolean) => this.SetStr(name, Number(value));
}
