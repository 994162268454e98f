import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText, encodeText } from "../../src/language/encoding.ts";
import { ReadError } from "../../src/language/read-error.ts";

const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
const utf8 = (text) => new TextEncoder().encode(text);
const latin = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a file is read, and saved as it was", () => {
  test.each([
    ["utf-8", false, utf8("Вал 𝜎\r\nd = 5\r\n"), "Вал 𝜎\nd = 5\n"],
    ["utf-8", true, utf8("\ufeffВал\rd"), "Вал\nd"],
    ["utf-8", false, utf8(""), ""],
    ["utf-8", false, utf8("a \ufffd"), "a \ufffd"],
    ["utf-16le", true, utf16("\ufeffВал 𝜎\r\n"), "Вал 𝜎\n"],
    ["utf-16be", true, utf16("\ufeffВал\n").swap16(), "Вал\n"],
    ["utf-16le", false, utf16("Вал редуктора\n"), "Вал редуктора\n"],
    ["utf-16be", false, utf16("Вал редуктора\n").swap16(), "Вал редуктора\n"],
    ["windows-1251", false, hex("c2e0eb 20 b9 31 0d0a"), "Вал №1\n"],
    ["windows-1251", false, latin("F, \xea\xcd"), "F, кН"],
    ["windows-1252", false, latin("Gr\xf6\xdfe \x93a\x94 5 \x80"), "Größe “a” 5 €"],
    ["windows-1252", false, latin("A [mm\xb2]"), "A [mm²]"],
    ["windows-1252", false, latin("\xd8 20 \xd7 5"), "Ø 20 × 5"],
    ["windows-1252", false, latin("20 \xb0C \xb1 1"), "20 °C ± 1"],
    ["utf-8", false, utf8("a\r\nb\nc\r\r\nd"), "a\nb\nc\n\nd"],
  ])("%s, mark %s, case %#", (encoding, mark, bytes, expected) => {
    const { text, format } = decodeText(bytes);
    expect(text).toBe(expected);
    expect(format).toMatchObject({ encoding, mark });
    expect([...encodeText(text, JSON.parse(JSON.stringify(format)))]).toEqual([...bytes]);
  });
});

test("with mixed line endings, lines that were not edited keep theirs", () => {
  const { format } = decodeText(utf8("a\r\nb\r\nc\nd\r\ne\n"));
  expect(encodeText("new\na\nB\nc\nD\ne\n", format)).toEqual(utf8("new\r\na\r\nB\r\nc\nD\r\ne\n"));
});

test("any edit of a file with any line endings reads back as it was typed", () => {
  const textOf = (...signs) => fc.string({ unit: fc.constantFrom(...signs) });
  const property = fc.property(textOf("a", "b", "\n", "\r", "\r\n"), textOf("a", "b", "\n"), (before, after) => {
    const { text, format } = decodeText(utf8(before));
    expect(encodeText(text, format)).toEqual(utf8(before));
    expect(decodeText(encodeText(after, format)).text).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a lone letter that either code page could mean is not guessed", () => {
  expect(() => decodeText(latin("L, \xec"))).toThrow(/"м" in Windows-1251 is "ì".*encoding = /);
  expect(decodeText(latin("L, \xec"), "cp1251").text).toBe("L, м");
  expect(decodeText(latin("L, \xec"), "Windows-1252").text).toBe("L, ì");
});

test("another Cyrillic code page is read only when it is named", () => {
  const koi8 = hex("f3d4c1ccd8");
  expect(() => decodeText(koi8)).toThrow(/cannot tell the encoding/);
  expect(decodeText(koi8, "koi8-r").text).toBe("Сталь");
});

test("a character that the encoding lacks stops the saving", () => {
  const { format } = decodeText(hex("c2e0eb0d0a"));
  expect(() => encodeText("Вал\nσ = 5", format)).toThrow(/line 2 has "σ", which windows-1251 cannot hold/);
  expect(() => encodeText("\ud835", decodeText(utf8("a")).format)).toThrow(ReadError);
});

test.each([
  [hex("89504e470d0a1a0a"), undefined, /a picture, not text/],
  [latin("PK\x03\x04abc"), undefined, /zip archive/],
  [Uint8Array.from({ length: 512 }, (_, index) => index * 37), undefined, /binary file/],
  [Uint8Array.from([...utf8("Вал\nредуктора"), 0xff]), undefined, /line 2 is not valid UTF-8/],
  [utf8("a"), "klingon", /unknown encoding "klingon"/],
])("what is not text is refused, case %#", (bytes, encoding, message) => {
  expect(() => decodeText(bytes, encoding)).toThrow(message);
});
