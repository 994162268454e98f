import { readFile, rm, writeFile } from "node:fs/promises";

const FOLDER = "dist/embedded";

/** Joins the element's code, styles, font and notices into one file, which may be copied to any site. */
export async function writeElement(): Promise<void> {
  const [code, css, notices] = await Promise.all(
    ["page.js", "page.css", "notices.txt"].map((name) => readFile(`${FOLDER}/${name}`, "utf8")),
  );
  const font = await readFile("dist/fonts/math-common.woff2", "base64");
  const bundled = JSON.stringify({ css: forShadowRoot(css), font });
  // A page may load the script twice, and a framework may import it on a server.
  const once = `if(globalThis.customElements&&!customElements.get("workings-notebook")){const BUNDLED=${bundled};\n${code}\n}`;
  await writeFile(
    `${FOLDER}/workings-notebook.js`,
    `/*!\n${notices.replaceAll("*/", "* /")}*/\n${toAscii(withOwnTags(once))}\n`,
  );
  await Promise.all(["page.js", "page.css"].map((name) => rm(`${FOLDER}/${name}`)));
}

/** A shadow root has no `:root`, and its `rem` is the page's, which many pages set to 10 px. */
function forShadowRoot(css: string): string {
  return css.replaceAll(":root", ".inset").replace(/(\d*\.?\d+)rem\b/g, (_, rems) => `${16 * rems}px`);
}

/** A page has one register of elements, in which another library may well have a `w-input`. */
function withOwnTags(code: string): string {
  const names = [...code.matchAll(/customElements\.define\(["'`]w-([a-z-]+)/g)].map(([, name]) => name);
  const written = new RegExp(`(?<![\\w-])w-(?=(?:${names.join("|")})(?![\\w-]))`, "g");
  return code.replace(written, "workings-part-").replaceAll("`w-${", "`workings-part-${");
}

/** A script is read in its page's encoding, which need not be UTF-8. The bundler has seen to the code's names. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
