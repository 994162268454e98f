import { ImageRun } from "docx";
import { sampleStill } from "../../engine/plots/sample.ts";
import { fromBase64, toBase64 } from "../../language/base64.ts";
import { h, toHtml, type Tag } from "../../render/markup.ts";
import { forPaper, renderPlotSvg } from "../../render/plots/standalone.ts";
import type { View } from "../../render/view.ts";
import { sizeOf, typeOf, type Size } from "./sizes.ts";
import { findAll, is, legal, type Branch } from "./tree.ts";

/** A picture for a browser to draw, at its size on the page. */
export interface Drawing extends Size {
  readonly url: string;
}

/** Gives a PNG for each that it can draw. */
export type Rasterise = (drawings: readonly Drawing[]) => Promise<readonly (Uint8Array | undefined)[]>;

interface Picture extends Drawing {
  readonly type: ReturnType<typeof typeOf>;
  readonly data: Uint8Array;
  readonly description: string;
}

/** In pixels, at 96 to the inch. */
const ROOM: Size = { width: 640, height: 860 };
const DIAGRAM_ROOM: Size = { width: 540, height: 860 };
const LOGO_ROOM: Size = { width: 240, height: 56 };

/** The format demands a PNG beside every SVG. This is one grey pixel. */
const BLANK = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGN4BwAA8ADv8GkuoQAAAABJRU5ErkJggg==";

/** Each picture, plot and diagram of a report that Word can show, by its place. */
export async function makePictures(
  report: Branch,
  view: View,
  document: Document,
  rasterise: Rasterise,
): Promise<Map<Branch, ImageRun>> {
  const logos = findAll(report, ".logo").flatMap((logo) => findAll(logo, "img"));
  const found = findAll(report, "img", "svg", "w-plot").flatMap((place) => {
    const picture = is(place, "img")
      ? read(String(place.attributes.src), String(place.attributes.alt), logos.includes(place) ? LOGO_ROOM : ROOM)
      : is(place, "svg")
        ? readDiagram(place)
        : readPlot(place, view, document);
    return picture ? { place, picture } : [];
  });
  const drawn = found.map(({ picture }) => picture).filter(({ type }) => type === "svg" || type === "webp");
  const pngs = drawn.length ? await rasterise(drawn.map(({ url, width, height }) => ({ url, width, height }))) : [];
  return new Map(
    found.flatMap(({ place, picture }, index) => {
      const run = toRun(picture, pngs[drawn.indexOf(picture)], index + 1);
      return run ? [[place, run]] : [];
    }),
  );
}

function toRun(
  { type, data, width, height, description }: Picture,
  png: Uint8Array | undefined,
  number: number,
): ImageRun | undefined {
  const common = {
    transformation: { width, height },
    altText: { id: String(number), name: `Picture ${number}`, description: legal(description) },
  };
  if (type === "svg")
    return new ImageRun({ ...common, type, data, fallback: { type: "png", data: png ?? fromBase64(BLANK) } });
  return type === "webp"
    ? png && new ImageRun({ ...common, type: "png", data: png })
    : new ImageRun({ ...common, type, data });
}

function readPlot({ attributes }: Branch, { program, frame, taste }: View, document: Document): Picture | undefined {
  const data = sampleStill(program, program.cells[Number(attributes["data-index"])], frame);
  const { svg, description } = renderPlotSvg(data, { width: ROOM.width, taste, document });
  return read(urlOf(svg), description, ROOM);
}

function readDiagram({ attributes, children }: Branch): Picture | undefined {
  const [x, y, width, height] = String(attributes.viewBox).split(" ");
  const paper = h("rect", { x, y, width, height, fill: "var(--paper)" });
  const svg = toHtml(h("svg", { ...attributes, width, height }, paper, children as Tag[]));
  return read(urlOf(forPaper(svg)), String(attributes["aria-label"]), DIAGRAM_ROOM);
}

function read(url: string, description: string, room: Size): Picture | undefined {
  const data = fromBase64(url.slice(url.indexOf(",") + 1));
  const type = typeOf(data);
  const size = sizeOf(type, data);
  if (!size) return undefined;
  const scale = Math.min(1, room.width / size.width, room.height / size.height);
  return { url, type, data, description, width: Math.ceil(scale * size.width), height: Math.ceil(scale * size.height) };
}

function urlOf(svg: string): string {
  return `data:image/svg+xml;base64,${toBase64(new TextEncoder().encode(legal(svg)))}`;
}
