import type { Type } from "../../compile/type.ts";
import type { Value } from "../../compile/value.ts";
import type { Shape } from "./shapes.ts";
import type { Steps } from "./steps.ts";

/** A call of a built-in function. */
export interface Site {
  readonly args: readonly Shape[];
  readonly steps: Steps;
  readonly typeOf: (argument: number) => Type;
  /** What the call gives at the exported inputs. */
  readonly present: () => Value;
  /** Says that the number of elements depends on inputs, though the number of cells cannot. */
  readonly fixLength: () => void;
}

/** By the function's name in a notebook. */
export type Functions = Readonly<Record<string, (site: Site) => Shape>>;
