import { PREFIXES, UNIT_DEFINITIONS, type UnitDefinition } from "./definitions.ts";
import { baseDimension } from "./dimension.ts";
import { scanUnit } from "./scan.ts";
import { combine, type NamedUnit } from "./unit.ts";

const units = new Map<string, NamedUnit>();
UNIT_DEFINITIONS.forEach(add);

export function findUnit(name: string): NamedUnit | undefined {
  return units.get(name) ?? units.get(respell(name));
}

/** Every spelling of every unit. */
export function unitNames(): string[] {
  return [...units.keys()];
}

/** Signs that keyboards and word processors give for the ones in the table. */
function respell(name: string): string {
  return name
    .normalize("NFC")
    .replace(/^[µμ]/, "u")
    .replace(/^[º˚]/, "°")
    .replace(/(?<=.)(Ω|Ohm)$/, "ohm")
    .replace(/^(мм?)\.? ?(?=вод|рт)/, "$1.")
    .replaceAll(" ", "");
}

function add({ names, cyrillic, title, size, system, prefixes = [], offset = 0, sense }: UnitDefinition): void {
  const [symbol] = names;
  const [multiple, of] = size;
  const { dimension, factor } =
    of === undefined
      ? { dimension: baseDimension(symbol), factor: 1 }
      : combine(scanUnit(of, 0, findUnit)?.parts ?? []);
  const named: NamedUnit = { symbol, title, dimension, factor: multiple * factor, offset, system, sense };
  for (const name of [...names, ...cyrillic]) units.set(name, named);
  for (const prefix of prefixes) {
    const [power, ...spellings] = PREFIXES[prefix];
    const scaled = power < 0 ? named.factor / 10 ** -power : named.factor * 10 ** power;
    const prefixed = { ...named, symbol: prefix + symbol, title: `1e${power} ${title}`, factor: scaled };
    const spelt = spellings.flatMap((start) => cyrillic.slice(0, 1).map((name) => start + name));
    for (const name of [prefixed.symbol, ...spelt]) units.set(name, prefixed);
  }
}
