import type { Flow } from '@modules/traffic';
import { countText, durationText, isHeard, loadOf, type Load } from './figures';

/** Senders that are no modules. */
export const SOURCES: readonly string[] = ['outside', 'queue'];

export const BOX = { width: 92, height: 34 };
const LABEL = { height: 18, letter: 6, padding: 10 };
const ROW_HEIGHT = 92;
/** Where on its line a label may go, as a share of the way from the end that it belongs to. */
const SPOTS = Array.from({ length: 40 }, (_, n) => n / 50);

export interface Floor {
  title: string;
  names: string[];
}
export interface Edge extends Load {
  from: string;
  to: string;
  /** Events go up the floors, where commands and queries go down. */
  heard: boolean;
}
interface Point {
  x: number;
  y: number;
}
type Box = Point & typeof BOX;

export interface Drawing {
  height: number;
  bands: { title: string; top: number; height: number }[];
  places: Map<string, Point>;
  lines: (Edge & { path: string; label?: Point & { text: string } })[];
}

/** From the top down. A module stands one floor above the highest that it depends on. */
export function floorsOf(modules: ReadonlyMap<string, { dependsOn: readonly string[] }>): Floor[] {
  const floorOf = (name: string): number =>
    1 + Math.max(-1, ...(modules.get(name)?.dependsOn ?? []).map(floorOf));
  const reachOf = (name: string) => modules.get(name)?.dependsOn.length ?? 0;
  const names = [...modules.keys()]
    .filter((name) => name !== 'kernel')
    .sort((a, b) => reachOf(b) - reachOf(a));
  const floors = Array.from({ length: Math.max(...names.map(floorOf)) + 1 }, (_, floor) => ({
    title: `Floor ${floor}`,
    names: names.filter((name) => floorOf(name) === floor),
  }));
  return [
    { title: 'Sources', names: [...SOURCES] },
    ...floors.reverse(),
    { title: 'Kernel', names: ['kernel'] },
  ];
}

/** Those with errors first, then the busiest. */
export function edgesOf(flows: readonly Flow[]): Edge[] {
  const edges = new Map<string, Pick<Edge, 'from' | 'to' | 'heard'> & { flows: Flow[] }>();
  for (const flow of flows.filter(({ from, to }) => from !== to)) {
    const [{ from, to }, heard] = [flow, isHeard(flow)];
    const key = `${from} ${to} ${heard}`;
    edges.set(key, { from, to, heard, flows: [...(edges.get(key)?.flows ?? []), flow] });
  }
  return [...edges.values()]
    .map(({ flows, ...ends }) => ({ ...ends, ...loadOf(flows) }))
    .sort((a, b) => Math.sign(b.errors) - Math.sign(a.errors) || b.count - a.count);
}

/** Lays the map out in a width. A floor wraps if it must, and a label that would cover something is left out. */
export function draw(
  floors: readonly Floor[],
  edges: readonly Edge[],
  width: number,
  chosen?: string,
): Drawing {
  const inRow = Math.floor(width / (BOX.width + 12));
  const places = new Map<string, Point>();
  let height = 0;
  const bands = floors.map(({ title, names }) => {
    const [top, rows] = [height, Math.ceil(names.length / inRow)];
    const perRow = Math.ceil(names.length / rows);
    for (let first = 0; first < names.length; first += perRow, height += ROW_HEIGHT) {
      const row = centred(names.slice(first, first + perRow));
      row.forEach((name, n) =>
        places.set(name, { x: (width * (n + 0.5)) / row.length, y: height + ROW_HEIGHT / 2 }),
      );
    }
    return { title, top, height: height - top };
  });

  const taken: Box[] = [
    ...[...places.values()].map((place) => ({ ...place, ...BOX })),
    ...bands.map(({ top }) => ({ x: 28, y: top + 10, width: 48, height: 10 })),
  ];
  const lines = edges.flatMap((edge) => {
    const [from, to] = [places.get(edge.from), places.get(edge.to)];
    if (!from || !to) return [];
    const bend = bendOf(from, to, width);
    const text = `${countText(edge.count)} · ${durationText(edge.meanMs)}`;
    const size = { width: text.length * LABEL.letter + LABEL.padding, height: LABEL.height };
    // Lines crowd where they fan out, so a label goes by the other end: the lower one, or the one not chosen.
    const [near, far] = (chosen ? edge.from === chosen : !edge.heard) ? [to, from] : [from, to];
    const spot = SPOTS.map((t) => ({ ...along(near, bend, far, t), ...size })).find(
      (box) =>
        box.x > size.width / 2 &&
        box.x < width - size.width / 2 &&
        !taken.some((other) => overlap(box, other)),
    );
    if (spot) taken.push(spot);
    const path = `M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`;
    return [{ ...edge, path, label: spot && { ...spot, text } }];
  });
  return { height, bands, places, lines };
}

/** The first goes in the middle, where its lines can spread, and the rest to its sides. */
function centred(row: readonly string[]): string[] {
  return row.reduce<string[]>((placed, name, n) => (n % 2 ? [name, ...placed] : [...placed, name]), []);
}

/** Each line bows to its own side, so the two ways between two modules stay apart. */
function bendOf(from: Point, to: Point, width: number): Point {
  const x = (from.x + to.x) / 2 + (to.y - from.y) * 0.12;
  return { x: Math.min(width, Math.max(0, x)), y: (from.y + to.y) / 2 - (to.x - from.x) * 0.08 };
}

function along(from: Point, bend: Point, to: Point, t: number): Point {
  const on = (axis: keyof Point) =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bend[axis] + t ** 2 * to[axis];
  return { x: on('x'), y: on('y') };
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 2
  );
}
