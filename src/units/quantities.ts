import type { UnitSystem } from "./definitions.ts";
import { NONE, type Dimension } from "./dimension.ts";
import { parseUnit } from "./parse.ts";

/** A kind of quantity, with the units in which it is usually shown, smallest first. */
export interface Quantity {
  /** With its article: "a force". */
  readonly words: string;
  readonly units: Readonly<Record<UnitSystem, readonly string[]>>;
}

type Row = readonly [words: string, si: string, us?: string, technical?: string];

const ROWS: readonly Row[] = [
  ["a length", "mm m", "in ft"],
  ["an area", "mm^2 m^2", "in^2 ft^2", "cm^2 m^2"],
  ["a volume or section modulus", "mm^3 m^3", "in^3 ft^3", "cm^3 m^3"],
  ["a second moment of area", "mm^4 m^4", "in^4 ft^4", "cm^4 m^4"],
  ["a mass", "kg t", "lb"],
  ["a time", "s"],
  ["a rate", "1/s"],
  ["a temperature", "K", "degR"],
  ["a speed", "mm/s m/s", "in/s ft/s"],
  ["an acceleration", "mm/s^2 m/s^2", "in/s^2 ft/s^2"],
  ["an angular acceleration", "1/s^2"],
  ["a force", "N kN", "lbf kip", "kgf tf"],
  ["a moment or energy", "N*m kN*m", "lbf*in lbf*ft kip*ft", "kgf*cm kgf*m tf*m"],
  ["a stress or pressure", "kPa MPa", "psi ksi", "kgf/m^2 kgf/cm^2"],
  ["a power", "W kW", "hp", "PS"],
  ["a force per length", "N/m kN/m", "lbf/ft lbf/in", "kgf/m kgf/cm"],
  ["a bending stiffness", "N*m^2 kN*m^2", "lbf*ft^2", "kgf*m^2"],
  ["a specific weight", "N/m^3 kN/m^3", "lbf/ft^3", "kgf/m^3"],
  ["a moment of inertia", "kg*m^2", "lb*ft^2", "kgf*m*s^2"],
  ["a momentum", "N*s", "lbf*s", "kgf*s"],
  ["an angular momentum", "N*m*s", "lbf*ft*s", "kgf*m*s"],
  ["a density", "kg/m^3", "lb/ft^3"],
  ["a mass per length", "kg/m", "lb/ft"],
  ["a mass flow", "kg/s", "lb/s"],
  ["a volume flow", "m^3/s", "cfm"],
  ["a dynamic viscosity", "Pa*s", "lbf*s/ft^2", "kgf*s/m^2"],
  ["a kinematic viscosity", "mm^2/s m^2/s", "ft^2/s"],
  ["a stress intensity", "MPa*m^0.5", "ksi*in^0.5", "kgf/mm^1.5"],
  ["a heat flux", "W/m^2 kW/m^2", "Btu/(h*ft^2)", "kcal/(m^2*h)"],
  ["a heat transfer coefficient", "W/(m^2*K)", "Btu/(h*ft^2*degF)", "kcal/(m^2*h*K)"],
  ["a thermal conductivity", "W/(m*K)", "Btu/(h*ft*degF)", "kcal/(m*h*K)"],
  ["a specific heat", "J/(kg*K)", "Btu/(lb*degF)", "kcal/(kg*K)"],
  ["a heat capacity", "J/K", "Btu/degF", "kcal/K"],
  ["a current", "A"],
  ["a voltage", "V"],
  ["a resistance", "ohm"],
  ["an inductance", "H"],
  ["a capacitance", "F"],
  ["a charge", "C"],
  ["an illuminance", "lx"],
];

const quantities = new Map<Dimension, Quantity>(
  ROWS.map(([words, si, us = si, technical = si]) => [
    parseUnit(si.split(" ")[0]).dimension,
    { words, units: { si: si.split(" "), us: us.split(" "), technical: technical.split(" ") } },
  ]),
);

export function findQuantity(dimension: Dimension): Quantity | undefined {
  return quantities.get(dimension);
}

/** A dimension in words, for messages: "a force", "an amount in EUR". */
export function describeDimension(dimension: Dimension): string {
  if (dimension === NONE) return "a plain number";
  return (
    findQuantity(dimension)?.words ??
    `${/^[A-Z]{3}$/.test(dimension.text) ? "an amount" : "a quantity"} in ${dimension.text}`
  );
}
