/** The parts of Observable Plot that charts use. They are loaded with the first chart. */
export { areaY, dot, line, lineY, plot, pointer, pointerX, ruleX, ruleY, text, tip } from "@observablehq/plot";
