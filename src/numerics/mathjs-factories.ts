import * as library from "mathjs";

/** mathjs documents its factories for custom bundles, but declares no types for them. */
type Factories = Record<string, <T>(dependencies: object) => T>;

/** All that is taken from mathjs. An export that has no use for it leaves this module out. */
export const factories: Factories | undefined = {
  createMatrixClass: (library as unknown as Factories).createMatrixClass,
  createDenseMatrixClass: (library as unknown as Factories).createDenseMatrixClass,
  createTyped: (library as unknown as Factories).createTyped,
  createErf: (library as unknown as Factories).createErf,
  createLup: (library as unknown as Factories).createLup,
};
