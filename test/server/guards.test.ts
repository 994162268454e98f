import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { calc, scratch } from "../support.ts";
import { contents, start } from "./support.ts";

/** `book` is served. All else is outside it, in the same scratch folder. */
function layout(files = {}) {
  const top = scratch({
    "book/a.md": "a",
    "book/b.md": "b",
    "book/notes.txt": "t",
    "book/.hidden/h.md": "h",
    "book-2/private.md": "PRIVATE",
    "book-2/private.csv": "x\nPRIVATE",
    "book-2/private.svg": "PRIVATE",
    ...files,
  });
  const links = {
    "out.md": "../book-2/private.md",
    out: "../book-2",
    "dangling.md": "../book-2/new.md",
    nowhere: "../book-3",
    "text.md": "notes.txt",
    shown: ".hidden",
    "same.md": "b.md",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(top, "book", name));
  return { top, book: path.join(top, "book") };
}

test.for([
  { host: "notes.example" },
  { host: "localhost.example" },
  { origin: "https://notes.example" },
  { origin: "http://127.0.0.1:1" },
  { origin: "null" },
  { "sec-fetch-site": "cross-site" },
  { "sec-fetch-site": "same-site" },
])("a request with %j can neither read nor write", async (headers) => {
  const { top, book } = layout();
  const before = contents(top);
  const { ask, post } = await start(book);
  for (const address of ["/", "/-/shelf", "/-/sources", "/-/events", "/-/folder", "/-/source?kind=notebook&path=a.md"])
    expect((await ask(address, { headers })).status, address).toBe(403);
  expect((await post("/-/save", { files: [{ path: "a.md", base: "a", text: "x" }] }, headers)).status).toBe(403);
  expect((await post("/-/copy", { path: "a.md", side: "mine", text: "x" }, headers)).status).toBe(403);
  expect(contents(top)).toEqual(before);
});

test("the page's own requests pass, as does a link to it, but not a form or a page of another folder", async () => {
  const { book } = layout();
  const { ask, post, port } = await start(book);
  const change = { files: [{ path: "a.md", base: "a", text: "x" }] };
  expect((await ask("/", { headers: { "sec-fetch-site": "cross-site", "sec-fetch-mode": "navigate" } })).status).toBe(
    200,
  );
  expect((await post("/-/save", change, { "content-type": "text/plain" })).status).toBe(415);
  expect((await post("/-/save", { ...change, folder: "another" })).status).toBe(410);
  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}`, "sec-fetch-site": "same-origin" };
  expect((await post("/-/save", change, own)).status).toBe(200);
});

test.for([false, true])("only notebooks inside the folder are written (with --root: %s)", async (widened) => {
  const { top, book } = layout();
  const before = contents(top);
  const { save, post } = await start(book, widened ? top : undefined);
  const outside = ["../book-2/private.md", "x/../../new.md", path.join(top, "new.md"), "..\\new.md", "@cells/new.md"];
  const linked = [
    "out.md",
    "out/private.md",
    "out/deep/new.md",
    "dangling.md",
    "nowhere/new.md",
    "text.md",
    "shown/h.md",
  ];
  for (const name of [
    ...outside,
    ...linked,
    "notes.txt",
    "new.js",
    ".hidden/h.md",
    "node_modules/x.md",
    "a\0.md",
    "",
  ]) {
    for (const base of [null, "PRIVATE"]) expect((await save(name, base, "x")).status, name).toBe(403);
    expect((await post("/-/copy", { path: name, side: "mine", text: "x" })).status, name).toBe(403);
  }
  expect(contents(top)).toEqual(before);
  expect((await save("same.md", "b", "through the link")).status).toBe(200);
  expect((await save("new/deep/c.md", null, "c")).status).toBe(200);
  expect(contents(top)).toEqual({ ...before, "book/b.md": "through the link", "book/new/deep/c.md": "c" });
});

test("for a single file, only it and its copies are written", async () => {
  const { top, book } = layout();
  const before = contents(top);
  const { save, post } = await start(path.join(book, "a.md"));
  expect((await save("b.md", "b", "x")).status).toBe(403);
  expect((await save("c.md", null, "x")).status).toBe(403);
  expect((await post("/-/copy", { path: "b.md", side: "mine", text: "x" })).status).toBe(403);
  await save("a.md", "a", "x");
  for (const text of ["1", "2"]) await post("/-/copy", { path: "a.md", side: "mine", text });
  expect(contents(top)).toEqual({ ...before, "book/a.md": "x", "book/a.mine.md": "1", "book/a.mine-2.md": "2" });
});

test("nothing outside the folder is read, unless --root holds it", async () => {
  const uses = `![](out/private.svg)\n\n${calc('import x from "../book-2/private.md"\nt = table("out/private.csv")')}`;
  const { top, book } = layout({ "book/uses.md": uses });
  const { ask } = await start(book);
  const secret = new RegExp(`PRIVATE|${btoa("PRIVATE")}`);
  const source = (kind, path) => `/-/source?${new URLSearchParams({ kind, path })}`;
  for (const [kind, ending] of Object.entries({ notebook: "md", table: "csv", picture: "svg" })) {
    for (const folder of ["../book-2", "out", path.join(top, "book-2"), `@cells/../../../../../..${top}/book-2`])
      expect(JSON.parse((await ask(source(kind, `${folder}/private.${ending}`))).text).reason).toMatch(/outside/);
  }
  for (const address of ["/-/shelf", "/-/sources", source("notebook", "out.md")]) {
    const { status, text } = await ask(address);
    expect([status, secret.test(text)], address).toEqual([200, false]);
  }
  for (const address of [
    "/a.md",
    "/-/sources?book=out",
    "/-/sources?book=../book-2",
    "/-/served/../../package.json",
    "/-/served/..%2fcli%2fworkings.js",
  ])
    expect((await ask(address)).status, address).toBe(404);
  expect((await (await start(book, top)).ask("/-/sources")).text).toMatch(secret);
});
