import type { Drawing } from "../export/word/pictures.ts";
import { withTab } from "./browser.ts";
import { findChrome } from "./chrome.ts";

/** Pixels of the PNG for each pixel on the page: 192 to the inch. */
const DENSITY = 2;

/** A PNG of each picture, where the browser can draw it. With no working browser there are none, and `warn` says so. */
export async function rasterise(
  drawings: readonly Drawing[],
  warn: (message: string) => void,
): Promise<(Uint8Array | undefined)[]> {
  const chrome = findChrome();
  try {
    if (!chrome) throw new Error("no Chrome or Chromium was found");
    return await withTab(chrome, async ({ run }) => {
      const all = await run<(string | null)[]>(
        `Promise.all(${JSON.stringify(drawings)}.map((each) => (${toPng})(each, ${DENSITY})))`,
      );
      return all.map((png) => (png ? Buffer.from(png, "base64") : undefined));
    });
  } catch (error) {
    warn(`plots and diagrams are stored as SVG alone, which needs Word 2019 or later: ${(error as Error).message}`);
    return [];
  }
}

/** Runs in the browser, so it uses nothing from outside itself. */
async function toPng({ url, width, height }: Drawing, density: number): Promise<string | null> {
  try {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), {
      width: density * width,
      height: density * height,
    });
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL("image/png").split(",")[1];
  } catch {
    return null;
  }
}
