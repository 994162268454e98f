// All that is taken from Observable Plot. An export with no plot leaves this module out.
export { area, axisX, axisY, dot, frame, gridX, gridY, line, link, plot, rect, type Markish } from "@observablehq/plot";
