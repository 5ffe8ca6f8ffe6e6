import type { PlotOptions } from "@observablehq/plot";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type * as plot from "./plot";

export type Plot = typeof plot;

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  height: number;
  /** The chart is drawn again whenever this is another function, so keep it in `useCallback`. */
  draw: (Plot: Plot, width: number) => PlotOptions;
}

/** A chart as wide as its place on the page. */
export function Chart({ label, height, draw }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [library, setLibrary] = useState<Plot | null>();
  const [width, setWidth] = useState(0);
  useEffect(() => {
    import("./plot").then(setLibrary, () => setLibrary(null));
    const watch = new ResizeObserver(([seen]) => setWidth(Math.floor(seen?.contentRect.width ?? 0)));
    if (frame.current) watch.observe(frame.current);
    return () => watch.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (!library || !width) return;
    const chart = library.plot({ width, height, ...draw(library, width) });
    // The content security policy allows no style element, so layout.css holds what this one would say.
    for (const style of chart.querySelectorAll("style")) style.remove();
    for (const part of chart.querySelectorAll("g[aria-label]")) part.removeAttribute("aria-label");
    frame.current?.append(chart);
    return () => chart.remove();
  }, [library, width, height, draw]);
  if (library === null) return <p class="empty">The chart could not be loaded. Reload the page to try again.</p>;
  return <div ref={frame} class="chart" role="img" aria-label={label} style={{ height: `${height}px` }} />;
}
