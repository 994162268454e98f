import { safelyDecoded } from "../../language/sources.ts";

/**
 * The page of each place that a link leads to, by its id. It reads the PDF that Chrome writes, whose dictionaries are
 * plain text; of any other it finds nothing.
 */
export function pagesOfAnchors(pdf: Uint8Array): Record<string, number> {
  const text = new TextDecoder("latin1").decode(pdf);
  const starts = new Map([...text.matchAll(/(?:^|\n)(\d+) 0 obj\b/g)].map((found) => [found[1], found.index]));
  const objectAt = (number = ""): string => {
    const start = starts.get(number);
    return start === undefined ? "" : text.slice(start, text.indexOf("endobj", start));
  };
  const follow = (dictionary: string, key: string): string | undefined =>
    new RegExp(`/${key} (\\d+) 0 R`).exec(dictionary)?.[1];
  const leavesOf = (number = ""): string[] => {
    const kids = /\/Kids \[([^\]]*)\]/.exec(objectAt(number))?.[1];
    return kids ? [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => leavesOf(kid)) : [number];
  };
  const catalogue = objectAt(follow(text.slice(text.lastIndexOf("trailer")), "Root"));
  const pages = leavesOf(follow(catalogue, "Pages"));
  const places = [...objectAt(follow(catalogue, "Dests")).matchAll(/\/(\S+) \[(\d+) 0 R/g)];
  return Object.fromEntries(
    places.filter(([, , page]) => pages.includes(page)).map(([, name, page]) => [idOf(name), pages.indexOf(page) + 1]),
  );
}

/** Like `fitForPrint`, it is sent to the browser as text. */
export function fillInPages(document: Document, pages: Record<string, number>): void {
  for (const place of document.querySelectorAll<HTMLElement>("[data-page-of]")) {
    const id = place.dataset.pageOf!;
    place.textContent = Object.hasOwn(pages, id) ? String(pages[id]) : "";
  }
}

/** The name is the link's fragment, escaped once more in the PDF's own way. */
function idOf(name: string): string {
  return safelyDecoded(name.replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}
