import fc from "fast-check";
import { unit as theirs, Unit } from "mathjs";
import { describe, expect, it } from "vitest";
import { unitNames } from "../../src/units/catalogue.ts";
import { formatUnit } from "../../src/units/format.ts";
import { parseUnit, UnitError } from "../../src/units/parse.ts";
import { alternativeUnits, inSystem } from "../../src/units/systems.ts";
import { fromSi, toSi } from "../../src/units/unit.ts";
import { RUNS, SEED } from "../expressions.ts";

describe("the table of units", () => {
  // To mathjs these are a barrel of beer, an attotonne and a petasiemens.
  const DIFFERENT = new Set(["bbl", "at", "PS"]);

  it("agrees with mathjs wherever both know a unit", () => {
    const shared = unitNames().filter(
      (name) => /^[a-z]\w*$/i.test(name) && !DIFFERENT.has(name) && Unit.isValuelessUnit(name),
    );
    const apart = shared.filter(
      (name) => Math.abs(toSi(1, parseUnit(name)) / theirs(1, name).toSI().toNumber() - 1) > 2e-5,
    );
    expect(shared.length).toBeGreaterThan(180);
    expect(apart).toEqual([]);
  });

  it.each([
    ["кН·м", "kN*m"],
    ["об/хв", "rpm"],
    ["об/мин", "rpm"],
    ["кгс/см²", "at"],
    ["Вт/(м²·°С)", "W/(m^2*K)"],
    ["µm", "um"],
    ["N/mm²", "MPa"],
    ["с⁻¹", "1/s"],
    ["кВт·год", "kWh"],
  ])("reads %s as %s", (written, plain) => {
    expect(parseUnit(written).dimension).toBe(parseUnit(plain).dimension);
    expect(parseUnit(written).factor / parseUnit(plain).factor).toBeCloseTo(1, 12);
  });
});

describe("the reader's system of units", () => {
  it.each([
    ["kN", "us", "kip"],
    ["MPa", "us", "ksi"],
    ["kW", "technical", "PS"],
    ["MPa", "technical", "kgf/cm^2"],
    ["lbf*ft", "si", "N*m"],
    ["degC", "us", "degF"],
    ["rpm", "us", "rpm"],
    ["h", "technical", "h"],
    ["UAH/t", "us", "UAH/lb"],
  ])("shows %s in %s as %s", (from, system, to) => expect(inSystem(parseUnit(from), system).text).toBe(to));

  it("never changes a dimension", () => {
    const name = fc.constantFrom(...unitNames());
    const text = fc.oneof(
      name,
      fc.tuple(name, fc.constantFrom("*", "/"), name, fc.constantFrom("", "^2")).map((parts) => parts.join("")),
    );
    const keeps = (written) => {
      const unit = parseUnit(written);
      for (const other of alternativeUnits(unit)) expect(parseUnit(other.text).dimension).toBe(unit.dimension);
    };
    fc.assert(fc.property(text, keeps), { seed: SEED + 4, numRuns: RUNS });
  });
});

it("reads any text as a unit that survives being printed, or says why not", { timeout: 60_000 + RUNS }, () => {
  const piece = fc.constantFrom(..."m s kg N K degC кН rpm % 1 2 0 99 0.5 . , ^ - * / ( ) ² ⁻ · °".split(" "), " ");
  const survives = (text) => {
    let unit;
    try {
      unit = parseUnit(text);
    } catch (error) {
      expect(error).toBeInstanceOf(UnitError);
      return;
    }
    expect(parseUnit(formatUnit(unit)).dimension).toBe(unit.dimension);
    expect(fromSi(toSi(12.5, unit), unit)).toBeCloseTo(12.5, 9);
  };
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(piece, { maxLength: 9 }).map((all) => all.join("")),
  );
  fc.assert(fc.property(texts, survives), { seed: SEED + 5, numRuns: 5 * RUNS });
});
