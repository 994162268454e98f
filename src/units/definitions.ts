/** One unit, from which the parser, the editor's completion and the manual all read. */
export interface UnitDefinition {
  /** The usual symbol first, then other spellings. */
  readonly names: readonly string[];
  /** Ukrainian and Russian spellings. */
  readonly cyrillic: readonly string[];
  readonly title: string;
  /** Its size: a factor and a unit made of earlier ones. Without the unit it is a base of its own. */
  readonly size: readonly [factor: number, unit?: string];
  readonly system: UnitSystem;
  /** The prefixes that its first name and its Cyrillic names take. */
  readonly prefixes?: readonly string[];
  /** The value in kelvins of this scale's zero. */
  readonly offset?: number;
  /** What it tells about a quantity that the dimension does not. */
  readonly sense?: UnitSense;
}

export type UnitSystem = "si" | "us" | "technical";

/** `turn` is an angle counted in revolutions; `interval` a difference of temperatures; `energy` never a moment. */
export type UnitSense = "angle" | "turn" | "interval" | "energy";

/** Each prefix with its power of ten, then its Cyrillic spellings. */
export const PREFIXES: Readonly<Record<string, readonly [number, ...string[]]>> = {
  p: [-12, "п"],
  n: [-9, "н"],
  u: [-6, "мк"],
  m: [-3, "м"],
  c: [-2, "с"],
  d: [-1, "д"],
  da: [1, "да"],
  h: [2, "г"],
  k: [3, "к"],
  M: [6, "М"],
  G: [9, "Г"],
  T: [12, "Т"],
};

// Only prefixes in real use are offered, so that a name such as `dT` or `Ms` is never taken for a unit.
const SMALL = ["p", "n", "u", "m"];
const ALL = [...SMALL, "k", "M", "G", "T"];
const DEGREE_F = 5 / 9;

type Extras = Pick<UnitDefinition, "prefixes" | "offset" | "sense">;
type Row = readonly [names: string, title: string, size: UnitDefinition["size"], extras?: Extras];

const SI: readonly Row[] = [
  ["m metre meter metres meters м", "metre", [1], { prefixes: [...SMALL, "c", "d", "k"] }],
  ["kg кг", "kilogram", [1]],
  ["s sec second seconds с сек", "second", [1], { prefixes: SMALL }],
  ["A ampere А", "ampere", [1], { prefixes: ["n", "u", "m", "k"] }],
  ["K kelvin К", "kelvin", [1], { prefixes: ["m"] }],
  ["mol моль", "mole", [1], { prefixes: ["u", "m", "k"] }],
  ["cd кд", "candela", [1]],
  ["g gram grams г", "gram", [1e-3, "kg"], { prefixes: ["n", "u", "m", "M"] }],
  ["t tonne tonnes т", "tonne", [1000, "kg"], { prefixes: ["k", "M"] }],
  ["micron", "micrometre", [1, "um"]],
  ["ha га", "hectare", [1e4, "m^2"]],
  ["L l litre liter litres liters л", "litre", [1e-3, "m^3"], { prefixes: ["u", "m", "c", "d", "h", "k", "M"] }],
  ["ml cc", "millilitre", [1e-6, "m^3"]],
  ["min minute minutes хв мин", "minute", [60, "s"]],
  ["h hr hour hours год ч час", "hour", [3600, "s"]],
  ["day days доба діб добу дн сут", "day", [24, "h"]],
  ["week weeks тиж нед", "week", [7, "day"]],
  ["year years yr рік роки років лет", "year of 365.25 days", [365.25, "day"]],
  ["month months міс мес", "twelfth of a year", [1 / 12, "year"]],
  ["% percent", "per cent", [0.01, ""]],
  ["‰", "per mille", [0.001, ""]],
  ["ppm", "part per million", [1e-6, ""]],
  ["dB dBA дБ дБА", "decibel, a label on a plain number", [1, ""]],
  ["rad radian radians рад", "radian", [1, ""], { prefixes: ["u", "m"], sense: "angle" }],
  ["deg ° degree degrees град", "degree of angle", [Math.PI / 180, ""], { sense: "angle" }],
  ["arcmin", "minute of angle", [1 / 60, "deg"], { sense: "angle" }],
  ["arcsec", "second of angle", [1 / 3600, "deg"], { sense: "angle" }],
  ["rev turn turns об", "revolution", [2 * Math.PI, ""], { prefixes: ["k", "M"], sense: "turn" }],
  ["rpm RPM", "revolution per minute", [1, "rev/min"], { sense: "turn" }],
  ["rps", "revolution per second", [1, "rev/s"], { sense: "turn" }],
  ["Hz hertz Гц", "hertz", [1, "1/s"], { prefixes: ["m", "k", "M", "G"] }],
  ["kph", "kilometre per hour", [1, "km/h"]],
  ["N newton newtons Н", "newton", [1, "kg*m/s^2"], { prefixes: ["n", "u", "m", "c", "da", "k", "M", "G"] }],
  ["Nm Нм", "newton metre", [1, "N*m"], { prefixes: ["m", "c", "da", "k", "M"] }],
  ["Nmm Нмм", "newton millimetre", [1, "N*mm"], { prefixes: ["k"] }],
  ["Ncm Нсм", "newton centimetre", [1, "N*cm"], { prefixes: ["k"] }],
  ["Pa pascal Па", "pascal", [1, "N/m^2"], { prefixes: ["u", "m", "h", "k", "M", "G", "T"] }],
  ["bar бар", "bar", [1e5, "Pa"], { prefixes: ["m", "k"] }],
  ["J joule joules Дж", "joule", [1, "N*m"], { prefixes: ALL, sense: "energy" }],
  ["W watt watts Вт", "watt", [1, "J/s"], { prefixes: ALL, sense: "energy" }],
  ["Wh", "watt hour", [1, "W*h"], { prefixes: ["m", "k", "M", "G", "T"], sense: "energy" }],
  ["degC °C ℃ celsius °С", "degree Celsius", [1, "K"], { offset: 273.15 }],
  ["deltaC", "difference of one degree Celsius", [1, "K"], { sense: "interval" }],
  ["C coulomb Кл", "coulomb", [1, "A*s"], { prefixes: SMALL }],
  ["Ah", "ampere hour", [1, "A*h"], { prefixes: ["m"] }],
  ["V volt volts В", "volt", [1, "W/A"], { prefixes: ["u", "m", "k", "M"] }],
  ["VA ВА", "volt-ampere", [1, "V*A"], { prefixes: ["k", "M"] }],
  ["ohm Ω Ohm ohms Ом", "ohm", [1, "V/A"], { prefixes: ["u", "m", "k", "M", "G"] }],
  ["S siemens См", "siemens", [1, "A/V"], { prefixes: ["u", "m"] }],
  ["F farad Ф", "farad", [1, "C/V"], { prefixes: SMALL }],
  ["Wb weber Вб", "weber", [1, "V*s"], { prefixes: ["m"] }],
  ["T tesla Тл", "tesla", [1, "Wb/m^2"], { prefixes: ["u", "m"] }],
  ["H henry Гн", "henry", [1, "Wb/A"], { prefixes: ["n", "u", "m"] }],
  ["lm lumen лм", "lumen", [1, "cd"]],
  ["lx lux лк", "lux", [1, "lm/m^2"], { prefixes: ["k"] }],
  ["cP сП", "centipoise", [1e-3, "Pa*s"]],
  ["poise", "poise", [0.1, "Pa*s"]],
  ["St stokes Ст", "stokes", [1e-4, "m^2/s"], { prefixes: ["c"] }],
  ["UAH грн ₴", "hryvnia", [1], { prefixes: ["k", "M"] }],
  ["EUR €", "euro", [1], { prefixes: ["k", "M"] }],
  ["USD $", "US dollar", [1], { prefixes: ["k", "M"] }],
  ["GBP £", "pound sterling", [1], { prefixes: ["k", "M"] }],
  ...["PLN", "CZK", "CHF", "SEK", "NOK", "CAD", "AUD", "JPY", "CNY", "INR"].map((code): Row => [
    code,
    `currency ${code}`,
    [1],
  ]),
];

const TECHNICAL: readonly Row[] = [
  ["kgf kp кгс кГ", "kilogram-force", [9.80665, "N"]],
  ["gf гс", "gram-force", [1e-3, "kgf"]],
  ["tf тс", "tonne-force", [1000, "kgf"]],
  ["at ат", "technical atmosphere", [1, "kgf/cm^2"]],
  ["atm атм", "standard atmosphere", [101325, "Pa"]],
  ["mmH2O mmH₂O мм.вод.ст. мм.вод.ст", "millimetre of water", [1, "kgf/m^2"]],
  ["cmH2O", "centimetre of water", [10, "mmH2O"]],
  ["mH2O м.вод.ст. м.вод.ст", "metre of water", [1000, "mmH2O"]],
  ["mmHg мм.рт.ст. мм.рт.ст", "millimetre of mercury", [133.322387415, "Pa"]],
  ["torr Torr торр", "torr", [1 / 760, "atm"]],
  ["PS hp_metric к.с. к.с л.с. л.с кс лс", "metric horsepower", [75, "kgf*m/s"]],
  ["cal кал", "international calorie", [4.1868, "J"], { prefixes: ["k", "M", "G"], sense: "energy" }],
  ["dyn дин", "dyne", [1e-5, "N"]],
  ["erg ерг эрг", "erg", [1e-7, "J"], { sense: "energy" }],
];

const US: readonly Row[] = [
  ["in inch inches дюйм", "inch", [0.0254, "m"]],
  ["ft foot feet", "foot", [12, "in"]],
  ["yd yard yards", "yard", [3, "ft"]],
  ["mi mile miles", "mile", [5280, "ft"]],
  ["mil thou", "thousandth of an inch", [1e-3, "in"]],
  ["uin", "microinch", [1e-6, "in"]],
  ["acre", "acre", [43560, "ft^2"]],
  ["gal gallon gallons", "US gallon", [231, "in^3"]],
  ["qt quart", "US quart", [1 / 4, "gal"]],
  ["floz", "US fluid ounce", [1 / 128, "gal"]],
  ["bbl", "oil barrel", [42, "gal"]],
  ["lb lbm lbs", "pound of mass", [0.45359237, "kg"]],
  ["oz", "ounce of mass", [1 / 16, "lb"]],
  ["short_ton", "short ton", [2000, "lb"]],
  ["long_ton", "long ton", [2240, "lb"]],
  ["lbf", "pound-force", [9.80665, "lb*m/s^2"]],
  ["ozf", "ounce-force", [1 / 16, "lbf"]],
  ["kip kips kipf klbf", "kip", [1000, "lbf"]],
  ["slug", "slug", [1, "lbf*s^2/ft"]],
  ["plf", "pound-force per foot", [1, "lbf/ft"]],
  ["klf", "kip per foot", [1, "kip/ft"]],
  ["psi psia", "pound-force per square inch", [1, "lbf/in^2"], { prefixes: ["k", "M"] }],
  ["ksi", "kip per square inch", [1000, "psi"]],
  ["Msi", "million psi", [1e6, "psi"]],
  ["psf", "pound-force per square foot", [1, "lbf/ft^2"]],
  ["ksf", "kip per square foot", [1000, "psf"]],
  ["inHg", "inch of mercury", [25.4, "mmHg"]],
  ["inH2O", "inch of water", [25.4, "mmH2O"]],
  ["ftH2O", "foot of water", [12, "inH2O"]],
  ["hp HP", "horsepower, 550 ft·lbf/s", [550, "ft*lbf/s"]],
  ["Btu BTU", "international British thermal unit", [1055.05585262, "J"], { prefixes: ["k"], sense: "energy" }],
  ["MMBtu", "million Btu", [1e6, "Btu"], { sense: "energy" }],
  ["therm", "therm", [1e5, "Btu"], { sense: "energy" }],
  ["degR °R rankine", "degree Rankine", [DEGREE_F, "K"]],
  ["degF °F ℉ fahrenheit", "degree Fahrenheit", [DEGREE_F, "K"], { offset: 459.67 * DEGREE_F }],
  ["deltaF", "difference of one degree Fahrenheit", [DEGREE_F, "K"], { sense: "interval" }],
  ["mph", "mile per hour", [1, "mi/h"]],
  ["fpm", "foot per minute", [1, "ft/min"]],
  ["fps", "foot per second", [1, "ft/s"]],
  ["ips", "inch per second", [1, "in/s"]],
  ["knot knots", "knot", [1852, "m/h"]],
  ["gpm GPM", "US gallon per minute", [1, "gal/min"]],
  ["gph", "US gallon per hour", [1, "gal/h"]],
  ["cfm CFM", "cubic foot per minute", [1, "ft^3/min"]],
  ["cfs", "cubic foot per second", [1, "ft^3/s"]],
  ["reyn", "reyn", [1, "psi*s"], { prefixes: ["u"] }],
];

/** Sizes are exact by definition (NIST SP 811, appendix B), where the unit has an exact one. */
export const UNIT_DEFINITIONS: readonly UnitDefinition[] = [
  ...define(SI, "si"),
  ...define(TECHNICAL, "technical"),
  ...define(US, "us"),
];

/** Words that name more than one unit, or none, with what to type instead. */
export const UNCLEAR_UNITS: ReadonlyMap<string, string> = new Map([
  ...["ton", "tons", "tonf"].map((word): [string, string] => [
    word,
    "write t for the metric tonne, short_ton or long_ton, or tf for the tonne-force",
  ]),
  ["psig", "a gauge pressure has no unit of its own: write psi, and add 1 atm where the absolute pressure is meant"],
  ["barg", "a gauge pressure has no unit of its own: write bar, and add 1 atm where the absolute pressure is meant"],
  ["pound", "write lb for the mass or lbf for the force"],
  ["pounds", "write lb for the mass or lbf for the force"],
  ["kgm", "write kgf*m for the moment, or kg*m"],
  ["кгм", "write кгс*м for the moment, or кг*м"],
]);

function define(rows: readonly Row[], system: UnitSystem): UnitDefinition[] {
  const isCyrillic = (name: string): boolean => /\p{Script=Cyrillic}/u.test(name);
  return rows.map(([spellings, title, size, extras]) => {
    const all = spellings.split(" ");
    return {
      names: all.filter((n) => !isCyrillic(n)),
      cyrillic: all.filter(isCyrillic),
      title,
      size,
      system,
      ...extras,
    };
  });
}
