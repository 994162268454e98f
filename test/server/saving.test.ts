import { chmodSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support.ts";
import { contents, start } from "./support.ts";

const cyrillic = (text) => Buffer.from([...text].map((sign) => sign.charCodeAt(0) - (sign > "~" ? 0x350 : 0)));

test.for([
  ["UTF-8 with a mark and CRLF", "\ufeffВал  \r\nd = 1\r\n", (text) => Buffer.from(text)],
  ["mixed endings and no last one", "a\r\nb\nd = 1\r\nc\re", (text) => Buffer.from(text)],
  ["UTF-16", "\ufeffВал\r\nd = 1\r\n", (text) => Buffer.from(text, "utf16le")],
  ["Windows-1251", "Диаметр вала\r\nd = 1\r\n", cyrillic],
  ["Windows-1252", "Größe der Welle\nd = 1\n", (text) => Buffer.from(text, "latin1")],
])("saving changes one byte of a file in %s", async ([, text, encode]) => {
  const folder = scratch({ "a.md": encode(text) });
  const { ask, save } = await start(folder);
  const base = JSON.parse((await ask("/-/source?kind=notebook&path=a.md")).text).document.text;
  expect((await save("a.md", base, base.replace("1", "2"))).status).toBe(200);
  expect(readFileSync(path.join(folder, "a.md"))).toEqual(encode(text.replace("1", "2")));
});

test("a save replaces the file whole, keeps its permissions, and respects a locked file", async () => {
  const folder = scratch({ "a.md": "a", "locked.md": "l" });
  const file = path.join(folder, "a.md");
  chmodSync(file, 0o640);
  chmodSync(path.join(folder, "locked.md"), 0o444);
  const { ino } = statSync(file);
  const { save } = await start(folder);
  await save("a.md", "a", "b");
  expect((await save("locked.md", "l", "x")).status).toBe(403);
  expect([statSync(file).mode & 0o777, statSync(file).ino === ino]).toEqual([0o640, false]);
  expect(contents(folder)).toEqual({ "a.md": "b", "locked.md": "l" });
});

test("a file that changed, appeared or vanished stops the whole save", async () => {
  const folder = scratch({ "a.md": "a", "b.md": "theirs" });
  const { post } = await start(folder);
  for (const other of [
    { path: "b.md", base: "b" },
    { path: "b.md", base: null },
    { path: "c.md", base: "c" },
  ]) {
    const files = [
      { path: "a.md", base: "a", text: "x" },
      { ...other, text: "x" },
    ];
    expect((await post("/-/save", { files })).status).toBe(409);
  }
  expect(contents(folder)).toEqual({ "a.md": "a", "b.md": "theirs" });
});

test("of two saves from one version, one wins and the other is told", async () => {
  const { save } = await start(scratch({ "a.md": "a" }));
  const answers = await Promise.all([save("a.md", "a", "1"), save("a.md", "a", "2")]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});

test("text that could not be read back is refused, as is a malformed request", async () => {
  const folder = scratch({ "a.md": cyrillic("Диаметр вала") });
  const { save, post, ask } = await start(folder);
  expect(await save("a.md", "Диаметр вала", "Диаметр σ")).toMatchObject({
    status: 422,
    text: expect.stringMatching(/line 1.*σ/),
  });
  expect((await save("b.md", null, "x".repeat(10_000_001))).status).toBe(413);
  expect((await save("b.md", null, "a\0b")).status).toBe(400);
  for (const files of [undefined, [null], [{ path: "a.md", text: "x" }]])
    expect((await post("/-/save", { files })).status).toBe(400);
  expect((await ask("/-/save", { body: "{" })).status).toBe(400);
  expect(Object.keys(contents(folder))).toEqual(["a.md"]);
  expect(readFileSync(path.join(folder, "a.md"))).toEqual(cyrillic("Диаметр вала"));
});
