/** The part of the Observable runtime that we use; the package has no types. */
declare module "@observablehq/runtime" {
  export class Runtime {
    constructor(builtins?: Record<string, unknown>, resolveGlobal?: (name: string) => unknown);
    module(): Module;
    dispose(): void;
  }

  export interface Module {
    /** With `true`, the variable is observed, and so always computed. */
    variable(observer?: true): Variable;
    import(name: string, from: Module): Variable;
  }

  export interface Variable {
    define(name: string, inputs: readonly string[], definition: () => unknown): Variable;
  }
}
