const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;
const SHORT = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" } as const;

/** A time on the reader's own clock. In full, it has the weekday, the year and the zone. */
export function Moment({ at, full }: { at: string; full?: boolean }) {
  const date = new Date(at);
  const whole = date.toLocaleString("en-GB", { ...SHORT, weekday: "short", year: "numeric", timeZoneName: "short" });
  return (
    <time dateTime={at} title={whole}>
      {full ? whole : date.toLocaleString("en-GB", SHORT)}
    </time>
  );
}

/** A deadline in full, and how far off it is. */
export function Due({ at }: { at: string }) {
  return (
    <>
      <Moment at={at} full /> <span class="quiet">({fromNow(at)})</span>
    </>
  );
}

/** Such as "in 3 days". It rounds towards now, so it never promises time that is not there. */
function fromNow(at: string): string {
  const seconds = (Date.parse(at) - Date.now()) / 1000;
  const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= 2 * each) ?? ["second", 1];
  return new Intl.RelativeTimeFormat("en").format(Math.trunc(seconds / length), unit);
}
