import AxeBuilder from "@axe-core/playwright";

/** All that axe finds in these parts of a page. */
export async function violationsIn(page, ...parts) {
  const builder = parts.reduce((each, part) => each.include(part), new AxeBuilder({ page }));
  return (await builder.analyze()).violations.map(
    ({ impact, id, nodes }) => `${impact} ${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`,
  );
}

export async function seriousViolations(page) {
  return (await violationsIn(page)).filter((text) => /^(serious|critical) /.test(text));
}
