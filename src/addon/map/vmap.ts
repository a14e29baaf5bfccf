// The entities of a map that Hammer saved, with those of its prefabs.
import { statSync } from "node:fs";
import { posix, relative } from "node:path";
import { matchCase, readFile } from "#host/files";
import { failure } from "../../host/failure";
import { MAX_BYTES } from "../../host/limits";
import { contentFolder } from "../content";
import { type Element, readDmx } from "./dmx";
import { type Outline, outlineOf } from "./outline";
import { IN_PLACE, type Placement, type Point, anglesOf, placementOf, pointOf } from "./placement";

/** When the entity fires `output`, every entity named `target` gets `input`. */
export interface Connection {
  output: string;
  target: string;
  input: string;
  parameter: string;
  delay: number;
  /** Below 1, it fires every time. */
  times: number;
}

export interface PlacedEntity {
  classname: string;
  name: string;
  /** All of its keys, by their names in lower case. */
  keys: Map<string, string>;
  position: Point;
  angles: Point;
  connections: Connection[];
  /** For a trigger: one for each of its meshes. */
  outlines: Outline[];
  /** Counts the placings of prefabs from 1; 0 is the map itself. */
  prefab: number;
}

export interface AddonMap {
  file: string;
  entities: PlacedEntity[];
  /** The files that it places and the addon lacks, such as Valve's prefabs. With none, the map is known whole. */
  missing: string[];
}

/** Far more than Hammer can build; it ends a file whose prefabs multiply without bound. */
const MOST_NODES = 200_000;
const MOST_DEPTH = 100;
const LFS_POINTER = "version https://git-lfs";

const shown = (path: string) => relative(".", path).replaceAll("\\", "/");

function connectionOf(data: Element): Connection {
  return {
    output: data.text("outputName") ?? "",
    target: data.text("targetName") ?? "",
    input: data.text("inputName") ?? "",
    parameter: data.text("overrideParam") ?? "",
    delay: data.number("delay") ?? 0,
    times: data.number("timesToFire") ?? -1,
  };
}

function outlineOfMesh(mesh: Element, outer: Placement): Outline {
  const streams = mesh.element("meshData")?.element("vertexData")?.elements("streams") ?? [];
  const corners = streams.find(({ name }) => name === "position:0")?.triples("data") ?? [];
  return outlineOf(corners.map(pointOf).map(placementOf(mesh, outer)));
}

/** The file whose nodes are being read, and where it is placed. */
interface Source {
  file: string;
  placement: Placement;
  prefab: number;
}

class MapReader {
  readonly entities: PlacedEntity[] = [];
  readonly missing = new Set<string>();
  private readonly worlds = new Map<string, Element>();
  private nodeCount = 0;
  private prefabCount = 0;

  constructor(private readonly mapsFolder: string) {}

  /** `path` is under the folder of maps. A checkout may hold an empty file or a pointer of Git LFS in place of a large one. */
  find(path: string): string | undefined {
    const inside = posix.normalize(path.replaceAll("\\", "/"));
    if (/^(\.\.\/|\/|\w:)|\0/.test(inside)) return undefined;
    const file = matchCase(this.mapsFolder + inside, this.mapsFolder);
    const stats = file === undefined ? undefined : statSync(file);
    if (file === undefined || !stats?.isFile() || stats.size === 0) return undefined;
    if (stats.size > MAX_BYTES) throw failure("too-large", `${shown(file)}: the map has more than ${MAX_BYTES} bytes`);
    const isPointer = stats.size < 1024 && Buffer.from(readFile(file) ?? []).includes(LFS_POINTER);
    return isPointer ? undefined : file;
  }

  readFile(source: Source, depth: number): void {
    for (const child of this.worldOf(source.file).elements("children")) this.readNode(child, source, depth + 1);
  }

  private worldOf(file: string): Element {
    let world = this.worlds.get(file);
    if (world === undefined) {
      const bytes = readFile(file) ?? new Uint8Array();
      world = readDmx(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), shown(file)).element("world");
      if (world === undefined) throw failure("bad-map", `${shown(file)}: this DMX file is not a map: it has no world`);
      this.worlds.set(file, world);
    }
    return world;
  }

  private readNode(node: Element, source: Source, depth: number): void {
    if (depth > MOST_DEPTH)
      throw failure("bad-map", `${shown(source.file)}: the map is damaged: a group or a prefab contains itself`);
    if (++this.nodeCount > MOST_NODES)
      throw failure("too-large", `${shown(source.file)}: the map places more than ${MOST_NODES} things`);
    if (node.isOn("editorOnly")) return;
    const children = node.elements("children");
    const properties = node.element("entity_properties");
    if (properties !== undefined) this.addEntity(node, properties, children, source);
    if (node.type === "CMapPrefab") this.placePrefab(node, source, depth);
    // Terrain may be painted over another map, which brings its entities along.
    const base = node.text("baseMapPath");
    if (base) this.missing.add(base);
    for (const child of children) this.readNode(child, source, depth + 1);
  }

  private placePrefab(node: Element, outer: Source, depth: number): void {
    const path = node.text("targetMapPath") ?? "";
    const file = this.find(path.replace(/^maps[/\\]/i, ""));
    if (file !== undefined)
      this.readFile({ file, placement: placementOf(node, outer.placement), prefab: ++this.prefabCount }, depth);
    else if (path !== "") this.missing.add(path);
  }

  private addEntity(node: Element, properties: Element, children: Element[], { placement, prefab }: Source): void {
    const keys = new Map(Array.from(properties.texts(), ([key, value]) => [key.toLowerCase(), value]));
    const classname = keys.get("classname") ?? "";
    const meshes = classname.startsWith("trigger_") ? children.filter(({ type }) => type === "CMapMesh") : [];
    this.entities.push({
      classname,
      name: keys.get("targetname") ?? "",
      keys,
      position: placement(pointOf(node.triple("origin") ?? [0, 0, 0])),
      angles: anglesOf(node, placement),
      connections: node.elements("connectionsData").map(connectionOf),
      outlines: meshes.map((mesh) => outlineOfMesh(mesh, placement)),
      prefab,
    });
  }
}

/** The map of that name of the addon in `game`, or nothing if its source is not there. A damaged one throws. */
export function readMap(game: string, name: string): AddonMap | undefined {
  const folder = contentFolder(game, "maps");
  if (folder === undefined) return undefined;
  const reader = new MapReader(folder);
  const file = reader.find(`${name}.vmap`);
  if (file === undefined) return undefined;
  reader.readFile({ file, placement: IN_PLACE, prefab: 0 }, 0);
  return { file, entities: reader.entities, missing: [...reader.missing] };
}
