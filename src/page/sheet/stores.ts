import { isSameScenario, whyNotNamed, type ScenarioChange, type Scenarios } from "../../language/scenario.ts";
import type { Book } from "../../render/book.ts";
import { getJson, postJson } from "../hosts/request.ts";

/** Where a page keeps its scenarios. */
export interface ScenarioStore {
  /** Whether they are gone once the page is closed. */
  readonly inPage: boolean;
  readonly list: (book: Book) => Promise<Scenarios>;
  /** Rejects with a message for the reader. */
  readonly change: (change: ScenarioChange) => Promise<void>;
  /** Tells it that the reader now has these scenarios in a file. */
  readonly kept?: (scenarios: Scenarios["all"]) => void;
}

export const SERVED_SCENARIOS: ScenarioStore = {
  inPage: false,
  list: ({ id }) => getJson(`/-/scenarios?book=${encodeURIComponent(id)}`),
  change: async (change) => void (await postJson("/-/scenarios", change)),
};

/** For an exported file. The browser asks before it closes a page with a scenario that is in no file. */
export function scenariosInPage(carried: Scenarios = { all: [] }): ScenarioStore {
  let { all } = carried;
  const safe = [...all];
  addEventListener("beforeunload", (event) => {
    if (all.some((each) => !safe.some((other) => isSameScenario(each, other) && each.text === other.text)))
      event.preventDefault();
  });
  return {
    inPage: true,
    list: async () => ({ ...carried, all }),
    async change({ before, after }) {
      const refusal = whyNotNamed({ before, after }, all);
      if (refusal) throw new Error(refusal);
      const at = all.findIndex((each) => isSameScenario(each, before));
      all = all.toSpliced(at < 0 ? all.length : at, 1, ...(after ? [after] : []));
    },
    kept: (scenarios) => void safe.push(...scenarios),
  };
}
