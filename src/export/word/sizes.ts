export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In pixels, from the picture's own header. Nothing if that cannot be read. */
export function sizeOf(type: string, bytes: Uint8Array): Size | undefined {
  try {
    const [width, height] =
      type === "svg" ? ofSvg(new TextDecoder().decode(bytes)) : ofRaster(type, new DataView(bytes.buffer));
    return width > 0 && height > 0 ? { width, height } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** By the first bytes, since a file's name may say otherwise. */
export function typeOf(bytes: Uint8Array): "png" | "jpg" | "gif" | "webp" | "svg" {
  return ({ 0x89: "png", 0xff: "jpg", 0x47: "gif", 0x52: "webp" } as const)[bytes[0]] ?? "svg";
}

const PIXELS: Readonly<Record<string, number>> = { "": 1, px: 1, pt: 96 / 72, mm: 96 / 25.4, cm: 96 / 2.54, in: 96 };

function ofSvg(text: string): number[] {
  const root = /<svg\b[^>]*>/.exec(text)?.[0];
  if (!root) return [];
  const length = (name: string): number => {
    const [, size, unit] = new RegExp(`\\s${name}=["']([\\d.]+)([a-z%]*)["']`).exec(root) ?? [];
    return Number(size) * PIXELS[unit];
  };
  const given = [length("width"), length("height")];
  const box = /viewBox=["']([^"']*)/
    .exec(root)?.[1]
    .trim()
    .split(/[\s,]+/)
    .slice(2)
    .map(Number);
  return given.every((each) => each > 0) ? given : (box ?? [300, 150]);
}

function ofRaster(type: string, data: DataView): number[] {
  if (type === "png") return [data.getUint32(16), data.getUint32(20)];
  if (type === "gif") return [data.getUint16(6, true), data.getUint16(8, true)];
  if (type === "webp") {
    const variant = String.fromCharCode(data.getUint8(15));
    if (variant === "X") return [24, 27].map((at) => (data.getUint32(at, true) & 0xffffff) + 1);
    if (variant === "L") return [0, 14].map((shift) => ((data.getUint32(21, true) >> shift) & 0x3fff) + 1);
    return [26, 28].map((at) => data.getUint16(at, true) & 0x3fff);
  }
  // A JPEG's size is in its start-of-frame segment: markers C0 to CF, but for C4, C8 and CC.
  for (let at = 2; ; at += 2 + data.getUint16(at + 2)) {
    const marker = data.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [data.getUint16(at + 7), data.getUint16(at + 5)];
  }
}
