/** A diagram or an element of a sketch, from which the checker and the editor's completion read. */
export interface Spec {
  readonly name: string;
  readonly help: string;
  /** In the order in which they may be given without their names. */
  readonly parameters: readonly Parameter[];
}

export interface Parameter {
  readonly name: string;
  readonly kind: Kind;
  readonly help: string;
  readonly required: boolean;
  /** 0 for one value, 1 for a vector or one value, 2 for a matrix or one of its rows. */
  readonly rank: 0 | 1 | 2;
  /** The parameters that must be given with it. */
  readonly needs?: readonly string[];
  /** The parameter that cannot be given with it. */
  readonly excludes?: string;
  /** The words that a text may hold. */
  readonly options?: readonly string[];
}

/** A coordinate is a length or a plain number, the same all through a sketch. */
export type Kind =
  | "length"
  | "force"
  | "force per length"
  | "moment"
  | "angle"
  | "rate"
  | "number"
  | "time or number"
  | "coordinate"
  | "quantity"
  | "text";

export const STYLES = "dashed centre hatched filled solid thick thin arrow accent muted pass fail".split(" ");

const SIDES = ["above", "below", "left", "right"];
const STYLE = parameter("style[]?", "text", `Any of: ${STYLES.join(", ")}`, { options: STYLES });
const LABEL = parameter("label[]?", "text", "A text beside it");
const ENDS = coordinates("x1 y1", "Its start").concat(coordinates("x2 y2", "Its end"));
const CENTRE = coordinates("x y", "Its centre");
const CORNERS = coordinates("x y", "Its corners, in order");

export const DIAGRAMS: readonly Spec[] = [
  spec("beam", "A beam on two supports or a cantilever, with its reactions, shear force and bending moment", [
    parameter("span", "length", "The whole length, overhangs included"),
    parameter("supports[]?", "length", "The places of the two supports, from the left end; the ends by default"),
    parameter("fixed?", "text", "The clamped end of a cantilever", {
      options: ["left", "right"],
      excludes: "supports",
    }),
    parameter("loads[]?", "force", "Point loads, positive downwards", { needs: ["at"] }),
    parameter("at[]?", "length", "The places of the point loads", { needs: ["loads"] }),
    parameter("names[]?", "text", "Names of the point loads", { needs: ["loads"] }),
    parameter("distributed[]?", "force per length", "Uniform loads, positive downwards"),
    parameter("starts[]?", "length", "Where each uniform load starts; 0 by default", { needs: ["distributed"] }),
    parameter("ends[]?", "length", "Where each uniform load ends; the span by default", { needs: ["distributed"] }),
    parameter("couples[]?", "moment", "Couples, positive clockwise", { needs: ["couples_at"] }),
    parameter("couples_at[]?", "length", "The places of the couples", { needs: ["couples"] }),
    parameter("diagrams?", "text", "What to draw below the beam", { options: ["both", "shear", "moment", "none"] }),
  ]),
  spec("slider_crank", "A slider-crank that the reader can turn", [
    parameter("crank", "length", "The crank's radius"),
    parameter("rod", "length", "The connecting rod's length"),
    parameter("angle?", "angle", "The crank's angle, anticlockwise from the slider's direction; 45° by default"),
    parameter("offset?", "length", "The height of the slider's path above the crank's axis"),
    parameter("force?", "force", "The force on the slider, positive towards the crank"),
  ]),
  spec("spring_chain", "Masses or inertias joined by springs, with their mode shapes", [
    parameter("masses[]", "quantity", "Masses, or moments of inertia"),
    parameter("springs[]", "quantity", "Stiffnesses: one fewer than the masses, and one more for each grounded end"),
    parameter("ends[][]?", "number", "For a branched chain, the two masses that each spring joins; 0 is the ground"),
    parameter("names[]?", "text", "Names of the masses"),
    parameter("modes[][]?", "quantity", "Mode shapes: row i is mode i, with an amplitude for each mass"),
    parameter("frequencies[]?", "rate", "The frequency of each mode", { needs: ["modes"] }),
  ]),
  spec("gear_pair", "Two external involute gears in mesh, to scale", [
    parameter("teeth[]", "number", "The teeth of the driving gear and of the driven one"),
    parameter("module", "length", "The normal module"),
    parameter("helix?", "angle", "The helix angle; 0 by default"),
    parameter("pressure_angle?", "angle", "The normal pressure angle; 20° by default"),
    parameter("speed?", "rate", "The speed of the driving gear"),
    parameter("names[]?", "text", "Names of the two gears"),
  ]),
  spec("slings", "A load that hangs from a hook on sling legs", [
    parameter("width", "length", "The distance between the lifting points"),
    parameter("angle", "angle", "The angle of a leg to the horizontal"),
    parameter("depth?", "length", "For four legs, the other side of the rectangle of lifting points"),
    parameter("weight?", "force", "The weight of the load"),
    parameter("tension?", "force", "The tension in a leg; by default, with the weight shared equally"),
    parameter("name?", "text", "The name of the load"),
  ]),
  spec("tolerance_zones", "The zones of a hole and a shaft, or any number of ranges against a window", [
    parameter("hole[]?", "length", "The hole's lower and upper deviation", { needs: ["shaft"], excludes: "lower" }),
    parameter("shaft[]?", "length", "The shaft's lower and upper deviation", { needs: ["hole"] }),
    parameter("nominal?", "length", "The nominal size", { needs: ["hole"] }),
    parameter("lower[]?", "length", "The lower end of each range", { needs: ["upper"] }),
    parameter("upper[]?", "length", "The upper end of each range", { needs: ["lower"] }),
    parameter("window[]?", "length", "The least and the greatest value allowed", { needs: ["lower"] }),
    parameter("names[]?", "text", "Names of the hole and the shaft, or of the ranges"),
  ]),
  spec("gantt", "The jobs of a network at their earliest starts, with slack and the critical path", [
    parameter("from_event[]", "number", "The event at which each job starts"),
    parameter("to_event[]", "number", "The event at which each job ends"),
    parameter("durations[]", "time or number", "How long each job takes"),
    parameter("names[]?", "text", "Names of the jobs"),
  ]),
  spec("blocks", "A block diagram of a drive or a flow", [
    parameter("labels[]", "text", "The name of each block"),
    parameter("values[]?", "text", "A text under each name"),
    parameter("links[][]?", "number", "The two blocks that each arrow joins; each to the next by default"),
    parameter("link_labels[]?", "text", "A text for each arrow"),
    parameter("grid[][]?", "number", "The blocks' numbers as they stand in rows, with 0 for a gap"),
    parameter("highlight[]?", "number", "The numbers of the blocks to stress"),
  ]),
  spec("sketch", "A drawing of your own, whose arguments are elements such as line, rect and label", []),
];

export const ELEMENTS: readonly Spec[] = [
  spec("line", "A straight line", [...ENDS, LABEL, STYLE]),
  spec("arrow", "An arrow, labelled at its freer end", [...ENDS, LABEL, STYLE]),
  spec("rect", "A rectangle", [
    ...coordinates("x y", "Its lower left corner"),
    ...coordinates("width height", "Its size"),
    LABEL,
    STYLE,
    parameter("angle[]?", "angle", "A turn about its centre, anticlockwise"),
  ]),
  spec("circle", "A circle", [...CENTRE, ...coordinates("diameter", "Its diameter"), LABEL, STYLE]),
  spec("arc", "An arc of a circle", [
    ...CENTRE,
    ...coordinates("radius", "Its radius"),
    parameter("start[]", "angle", "Where it starts, anticlockwise from the x axis"),
    parameter("end[]", "angle", "Where it ends; an end below the start runs clockwise"),
    LABEL,
    STYLE,
  ]),
  spec("polyline", "Lines through points", [...CORNERS, { ...LABEL, rank: 0 }, { ...STYLE, rank: 0 }]),
  spec("polygon", "A closed outline", [...CORNERS, { ...LABEL, rank: 0 }, { ...STYLE, rank: 0 }]),
  spec("dimension", "A dimension between two points", [
    ...ENDS,
    parameter("label[]?", "text", "Its text; the measured distance by default"),
    STYLE,
    parameter("side[]?", "text", "The side of the drawing on which it stands", { options: SIDES }),
  ]),
  spec("label", "A text at a point", [
    ...coordinates("x y", "The point"),
    parameter("text[]", "text", "What it says"),
    STYLE,
    parameter("side[]?", "text", "The side of the point on which it stands", { options: SIDES }),
  ]),
];

function spec(name: string, help: string, parameters: readonly Parameter[]): Spec {
  return { name, help, parameters };
}

/** A signature is the name, then `[]` for each rank, then `?` if it may be left out. */
function parameter(signature: string, kind: Kind, help: string, extras?: Partial<Parameter>): Parameter {
  const rank = signature.includes("[][]") ? 2 : signature.includes("[]") ? 1 : 0;
  return { name: signature.replace(/\W/g, ""), kind, help, required: !signature.endsWith("?"), rank, ...extras };
}

function coordinates(names: string, help: string): Parameter[] {
  return names.split(" ").map((name) => parameter(`${name}[]`, "coordinate", help));
}
