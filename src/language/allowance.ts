import { LIMITS, TOO_MUCH } from "./limits.ts";
import { termsOf } from "./parse.ts";
import type { Source } from "./sources.ts";

type Kind = Exclude<Source["kind"], "unreadable">;
type Amounts = Partial<Record<keyof typeof TOO_MUCH, number>>;

/** Each costs a search for a near name. A table that is too large costs seconds, and counts for half of them. */
const MOST_UNREADABLE = 100;
/** A cell of text counts once more for each so many characters. */
const CHARACTERS_IN_A_CELL = 50;

/** What is left for the files of one program, so that many files within their own limits cannot add up. */
export class Allowance {
  private files: number = LIMITS.files;
  private readonly left: Record<Kind, Amounts> = {
    notebook: { text: LIMITS.allText, terms: LIMITS.terms, unreadable: MOST_UNREADABLE },
    table: { tables: LIMITS.tableCells, unreadable: MOST_UNREADABLE },
    picture: { pictures: LIMITS.allPictures, unreadable: MOST_UNREADABLE },
  };
  private readonly refusals: Partial<Record<Kind, Source>> = {};

  /** The file, or the limit that it would pass. After that, no more of its kind are read. */
  async admit(kind: Kind, find: () => Source | Promise<Source>): Promise<Source> {
    if (--this.files < 0) return { kind: "unreadable", reason: TOO_MUCH.files };
    return this.refusals[kind] ?? this.charge(kind, await find());
  }

  charge(kind: Kind, source: Source): Source {
    const left = this.left[kind];
    for (const [limit, amount] of Object.entries(amountsOf(source)) as [keyof Amounts, number][]) {
      if ((left[limit] = (left[limit] ?? Infinity) - amount) >= 0) continue;
      this.refusals[kind] ??= { kind: "unreadable", reason: TOO_MUCH[limit] };
      if (source.kind !== "unreadable") return this.refusals[kind];
    }
    return source;
  }
}

function amountsOf(source: Source): Amounts {
  switch (source.kind) {
    case "notebook":
      return { text: source.document.text.length, terms: termsOf(source.document) };
    case "picture": {
      const digits = source.dataUrl.slice(source.dataUrl.indexOf(",") + 1);
      const padding = digits.endsWith("==") ? 2 : Number(digits.endsWith("="));
      return { pictures: 0.75 * digits.length - padding };
    }
    case "unreadable":
      return { unreadable: source.costly ? MOST_UNREADABLE / 2 + 1 : 1 };
    case "table": {
      let tables = 0;
      for (const { values } of source.table.columns) {
        for (const each of values)
          tables += typeof each === "string" ? Math.ceil(each.length / CHARACTERS_IN_A_CELL) : 1;
      }
      return { tables };
    }
  }
}
