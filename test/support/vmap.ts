// Writes small maps in Hammer's format: binary DMX, encoding 9.
type Triple = [number, number, number];
type Value = string | number | boolean | Node | Node[] | { vector: Triple } | { vectors: Triple[] };

export class Node {
  constructor(
    readonly type: string,
    readonly attributes: Record<string, Value> = {},
    readonly name = "",
  ) {}
}

export interface Placed {
  at?: Triple;
  angles?: Triple;
}

export interface EntityOptions extends Placed {
  /** Half the side of a square mesh around it. */
  reach?: number;
  outputs?: [output: string, target: string, input: string, parameter?: string, delay?: number, times?: number][];
}

const placed = ({ at = [0, 0, 0], angles = [0, 0, 0] }: Placed) => ({
  origin: { vector: at },
  angles: { vector: angles },
});

function squareMesh(reach: number, place: Placed): Node {
  const vectors = [-reach, reach].flatMap((x) => [-reach, reach].map((y): Triple => [x, y, 0]));
  const streams = [new Node("CDmePolygonMeshDataStream", { data: { vectors } }, "position:0")];
  const meshData = new Node("CDmePolygonMesh", { vertexData: new Node("CDmePolygonMeshDataArray", { streams }) });
  return new Node("CMapMesh", { ...placed(place), meshData });
}

export function entity(keys: Record<string, string>, options: EntityOptions = {}): Node {
  const connectionsData = (options.outputs ?? []).map(
    ([outputName, targetName, inputName, overrideParam = "", delay = 0, timesToFire = -1]) =>
      new Node("DmeConnectionData", { outputName, targetName, inputName, overrideParam, delay, timesToFire }),
  );
  const children = options.reach === undefined ? [] : [squareMesh(options.reach, options)];
  return new Node("CMapEntity", {
    ...placed(options),
    entity_properties: new Node("EditGameClassProps", keys),
    connectionsData,
    children,
  });
}

export function prefab(targetMapPath: string, place: Placed = {}): Node {
  return new Node("CMapPrefab", { ...placed(place), targetMapPath });
}

const integer = (value: number) => Buffer.from(Int32Array.of(value).buffer);
const floats = (values: number[]) => Buffer.from(Float32Array.from(values).buffer);

function indexIn<Item>(list: Item[], item: Item): Buffer {
  if (!list.includes(item)) list.push(item);
  return integer(list.indexOf(item));
}

export function vmap(children: Node[]): Buffer {
  const nodes = [new Node("CMapRootElement", { world: new Node("CMapWorld", { children }) })];
  const strings: string[] = [];
  const typed = (value: Value): Buffer[] => {
    if (typeof value === "string") return [Buffer.of(5), indexIn(strings, value)];
    if (typeof value === "boolean") return [Buffer.of(4, Number(value))];
    if (typeof value === "number")
      return Number.isInteger(value) ? [Buffer.of(2), integer(value)] : [Buffer.of(3), floats([value])];
    if (value instanceof Node) return [Buffer.of(1), indexIn(nodes, value)];
    if (Array.isArray(value))
      return [Buffer.of(33), integer(value.length), ...value.map((node) => indexIn(nodes, node))];
    if ("vector" in value) return [Buffer.of(10), floats(value.vector)];
    return [Buffer.of(42), integer(value.vectors.length), floats(value.vectors.flat())];
  };
  const headings: Buffer[] = [];
  const bodies: Buffer[] = [];
  // The list grows as the nodes name others.
  for (const { type, name, attributes } of nodes) {
    headings.push(indexIn(strings, type), indexIn(strings, name), Buffer.alloc(16));
    bodies.push(integer(Object.keys(attributes).length));
    for (const [key, value] of Object.entries(attributes)) bodies.push(indexIn(strings, key), ...typed(value));
  }
  const header = Buffer.from("<!-- dmx encoding binary 9 format vmap 29 -->\n\0");
  const table = strings.map((text) => Buffer.from(`${text}\0`));
  return Buffer.concat([
    header,
    integer(0),
    integer(table.length),
    ...table,
    integer(nodes.length),
    ...headings,
    ...bodies,
  ]);
}
