import { Document as WordDocument, Footer, Packer, PageNumber, Paragraph, Tab, TextRun } from "docx";
import { h } from "../../render/markup.ts";
import { renderNotebook } from "../../render/notebook/notebook.ts";
import type { Paper } from "../../render/notebook/paper.ts";
import { chaptersOf } from "../../render/outline.ts";
import type { View } from "../../render/view.ts";
import { leadingChapter } from "../facts.ts";
import { footerText, renderReport, titleOfReport } from "../report.ts";
import { writeBlocks } from "./blocks.ts";
import type { Context } from "./context.ts";
import { makePictures, type Rasterise } from "./pictures.ts";
import { targetOf } from "./runs.ts";
import { PAGE, STYLES, TEXT_WIDTH } from "./styles.ts";
import { expand, findAll, isBranch, legal, type Branch } from "./tree.ts";

/** The report that the PDF prints, as a Word file. `document` is the one that plots are made in. */
export async function exportWord(
  view: View,
  name: string,
  document: Document,
  rasterise: Rasterise,
): Promise<Uint8Array> {
  const chapters = chaptersOf(view.program);
  const paper: Omit<Paper, "notebook"> = {
    view,
    width: Infinity,
    drawPlot: ({ index }) => h("w-plot", { "data-index": index }),
    reaches: (path) => chapters.some((chapter) => chapter.path === path),
  };
  const drawn = chapters.map((notebook) => renderNotebook({ ...paper, notebook }));
  const report = expand(renderReport(view, name, drawn)) as Branch;
  const pictures = await makePictures(report, view, document, rasterise);
  const context: Context = {
    view,
    document,
    pictures,
    bookmarks: bookmarksOf(report),
    lists: [],
    paragraph: {},
    depth: 0,
  };
  const children = writeBlocks([report], context);
  const { width, height, margin } = PAGE;
  const author = legal(leadingChapter(view)?.document.meta.author ?? "Workings");
  const file = new WordDocument({
    title: legal(titleOfReport(view, name)),
    creator: author,
    lastModifiedBy: author,
    styles: STYLES,
    numbering: { config: context.lists },
    sections: [
      {
        properties: {
          page: { size: { width, height }, margin: { top: margin, bottom: margin + 120, left: margin, right: margin } },
        },
        footers: { default: footerOf(legal(footerText(view, name))) },
        children,
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}

function bookmarksOf(report: Branch): Map<string, string> {
  const idsOf = ({ attributes, children }: Branch): unknown[] => [
    attributes.id,
    ...children.filter(isBranch).flatMap(idsOf),
  ];
  const ids = new Set(idsOf(report));
  const targets = new Set(findAll(report, "a").map(targetOf));
  return new Map([...targets].filter((id) => ids.has(id)).map((id, index) => [id, `_Place${index + 1}`]));
}

function footerOf(text: string): Footer {
  const run = new TextRun({ children: [text, new Tab(), PageNumber.CURRENT, " / ", PageNumber.TOTAL_PAGES] });
  return new Footer({
    children: [
      new Paragraph({ style: "Footer", tabStops: [{ type: "right", position: TEXT_WIDTH }], children: [run] }),
    ],
  });
}
