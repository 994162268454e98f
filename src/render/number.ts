export * from "../units/figure.ts";
