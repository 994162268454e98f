import type { ILevelsOptions, IParagraphStyleOptions, IStylesOptions } from "docx";

/** Lengths are in twentieths of a point, and the sizes of type in half points. */
export const PAGE = { width: 11906, height: 16838, margin: 1020 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
export const INDENT = 400;

export const COLOURS = {
  ink: "1D2127",
  muted: "5A6270",
  rule: "D9D8D1",
  wash: "F4F3ED",
  field: "E6EEFB",
  pass: "1C6B3C",
  fail: "B0271D",
  doubt: "7D5200",
};

const SANS = "Calibri";
const SMALL = { font: SANS, size: 17, color: COLOURS.muted };
const TIGHT = { spacing: { before: 30, after: 30 } };

export const STYLES: IStylesOptions = {
  default: {
    document: { run: { font: "Cambria", size: 21 }, paragraph: { spacing: { after: 120 } } },
    title: { run: { size: 44, bold: true }, paragraph: { keepNext: true, spacing: { after: 160 } } },
    heading1: heading(0, 36),
    heading2: heading(1, 28),
    heading3: heading(2, 24),
    heading4: heading(3, 22),
    heading5: heading(4, 21),
    heading6: heading(5, 21),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    style(
      "FrontHeading",
      "Front Heading",
      { size: 28, bold: true },
      { keepNext: true, spacing: { before: 300, after: 100 } },
    ),
    style("Description", "Description", SMALL, TIGHT),
    style("Reference", "Reference", { ...SMALL, size: 16 }, { ...TIGHT, alignment: "right" }),
    style("Equation", "Equation", {}, { spacing: { before: 40, after: 40 } }),
    style("Remark", "Remark", SMALL, TIGHT),
    style(
      "Comment",
      "Group Heading",
      { ...SMALL, size: 18, bold: true },
      { keepNext: true, spacing: { before: 120, after: 40 } },
    ),
    style("Fault", "Fault", { font: SANS, size: 18, color: COLOURS.fail }, TIGHT),
    style("TableText", "Table Text", { font: SANS, size: 18 }, TIGHT),
    style(
      "TableTitle",
      "Table Title",
      { font: SANS, size: 19, bold: true },
      { keepNext: true, spacing: { before: 160, after: 60 } },
    ),
    style("Caption", "caption", SMALL, { alignment: "center" }),
    style("Figure", "Figure", {}, { alignment: "center", spacing: { before: 80, after: 80 } }),
    style("Quote", "Quote", { color: COLOURS.muted }, { indent: { left: INDENT } }),
    style("Code", "Code", { font: "Consolas", size: 17 }, { keepLines: true }),
    style("Gap", "Gap", { size: 8 }, { spacing: { after: 40 } }),
    style("Footer", "footer", { ...SMALL, size: 16 }, {}),
    ...[1, 2, 3].map((level) =>
      style(
        `TOC${level}`,
        `toc ${level}`,
        { bold: level === 1 },
        { indent: { left: 280 * (level - 1) }, spacing: { after: 30 } },
      ),
    ),
  ],
};

/** The levels of one list: bulleted, or numbered from `start`. */
export function listLevels(start?: number): ILevelsOptions[] {
  return Array.from({ length: 9 }, (_, level) => ({
    level,
    ...(start === undefined
      ? { format: "bullet", text: level % 2 ? "–" : "•" }
      : { format: "decimal", text: `%${level + 1}.`, start }),
    style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: 300 } } },
  }));
}

function heading(outlineLevel: number, size: number): Pick<IParagraphStyleOptions, "run" | "paragraph"> {
  return {
    run: { size, bold: true, color: COLOURS.ink },
    paragraph: { outlineLevel, keepNext: true, spacing: { before: 12 * size, after: 100 } },
  };
}

function style(
  id: string,
  name: string,
  run: IParagraphStyleOptions["run"],
  paragraph: IParagraphStyleOptions["paragraph"],
): IParagraphStyleOptions {
  return { id, name, basedOn: "Normal", run, paragraph };
}
