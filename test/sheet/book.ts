import { calc } from "../support.ts";

/** M = Q*r is 50 kN*m, and s = M/W is 100 MPa. */
export const BOOK = {
  "1-load.md": `# Load\n\n${calc('Q = 100 kN # Weight\nr = 0.5 m # Arm\nM = Q*r -> kN*m # Moment\ngrade = "S235" # =Steel')}`,
  "2-beam.md": `# Beam\n\n${calc(
    'import M from "./1-load.md"\nW = 500 cm^3 # Section modulus\nr = 2 mm # Fillet\ns = M/W -> MPa # Stress\ncheck ok: s <= 125 MPa # Strong enough',
  )}`,
};

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
