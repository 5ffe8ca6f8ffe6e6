import type { Competition } from "../api/competition";

/** A criterion as it is being typed. With no opponent, its threshold is for exploitability. */
export interface Draft {
  name: string;
  points: string;
  against: string;
  threshold: string;
}

const FIELDS = ["name", "points", "against", "winsAtLeast", "exploitabilityAtMost"];

export function firstDraft({ panel }: Competition): Draft[] {
  return [
    ...panel.map(({ agent }) => ({
      name: `Holds up against ${agent}`,
      points: "20",
      against: agent,
      threshold: "-0.05",
    })),
    { name: "Hard to exploit", points: "40", against: "", threshold: "0.1" },
  ];
}

/** The file that `arena course grades` and `arena check` take. */
export function rubricFile(drafts: Draft[]): Blob {
  const criteria = drafts.map(({ name, points, against, threshold }) => ({
    name,
    points: Number.parseFloat(points),
    ...(against
      ? { against, winsAtLeast: Number.parseFloat(threshold) }
      : { exploitabilityAtMost: Number.parseFloat(threshold) }),
  }));
  return new Blob([`${JSON.stringify({ criteria }, null, 2)}\n`], { type: "application/json" });
}

/** Refuses whatever the form could not hold, so that no part of a rubric is dropped unseen. */
export function readRubric(text: string): Draft[] {
  const criteria: unknown = parsed(text)?.criteria;
  if (!Array.isArray(criteria)) throw new Error('A rubric is a JSON object with a list of "criteria".');
  return criteria.map((criterion, index) => {
    const { name, points, against, winsAtLeast, exploitabilityAtMost } = criterion ?? {};
    const unknown = Object.keys(criterion ?? {}).find((field) => !FIELDS.includes(field));
    if (unknown) throw new Error(`Criterion ${index + 1} has a field "${unknown}", which no rubric has.`);
    const [threshold, stray] = against ? [winsAtLeast, exploitabilityAtMost] : [exploitabilityAtMost, winsAtLeast];
    if (threshold === undefined || stray !== undefined) {
      throw new Error(`Criterion ${index + 1} needs either "exploitabilityAtMost", or "against" with "winsAtLeast".`);
    }
    return { name: `${name ?? ""}`, points: `${points ?? ""}`, against: `${against ?? ""}`, threshold: `${threshold}` };
  });
}

/** JSON that may have comments and trailing commas. Each pattern first matches a string, so as to leave it whole. */
function parsed(text: string) {
  const bare = text.replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1");
  try {
    return JSON.parse(bare.replace(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, "$1"));
  } catch (cause) {
    throw new Error(`The rubric is not valid JSON. ${(cause as Error).message}`);
  }
}
