import { fromBase64 } from "../../language/base64.ts";

/** Put around the bundle by `cli/build/element.ts`, so that the element is one file. The font is in base 64. */
declare const BUNDLED: { readonly css: string; readonly font: string };

const FAMILY = "Workings Math";

/** Known only while the script first runs, and not to a module. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src;

let sheet: CSSStyleSheet | undefined;

export function adoptStyles(root: ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(BUNDLED.css);
    addFonts();
  }
  root.adoptedStyleSheets = [sheet];
}

/** A shadow root cannot hold a font. The whole one is fetched only for a sign that the one added after it lacks. */
function addFonts(): void {
  if (scriptAddress?.startsWith("http"))
    document.fonts.add(new FontFace(FAMILY, `url("${new URL("../fonts/math.woff2", scriptAddress)}")`));
  document.fonts.add(new FontFace(FAMILY, fromBase64(BUNDLED.font)));
}
