import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { signed } from "../format";
import { heat, type Means } from "./heat";

interface Props {
  means: Means;
  scale: number;
  /** The square that is written out beside the map. */
  lens: { top: number; left: number; size: number };
  onPoint: (row: number, column: number) => void;
}

/** A whole cross table at a pixel a cell, so that its size costs the page nothing. */
export function HeatMap({ means, scale, lens, onPoint }: Props) {
  const { rows, columns, millichips } = means;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [preview, setPreview] = useState("");
  useLayoutEffect(() => canvas.current?.getContext("2d")?.putImageData(paint(means, scale), 0, 0), [means, scale]);
  function under({ offsetX, offsetY }: MouseEvent): [number, number] {
    const { clientWidth = 1, clientHeight = 1 } = canvas.current ?? {};
    const place = (share: number, { length }: string[]) =>
      Math.max(0, Math.min(length - 1, Math.floor(share * length)));
    return [place(offsetY / clientHeight, rows), place(offsetX / clientWidth, columns)];
  }
  function describe([row, column]: [number, number]): string {
    const mean = millichips[row]?.[column] ?? null;
    return `${rows[row]} against ${columns[column]}: ${mean === null ? "no match" : signed(mean / 1000, 3)}`;
  }
  const share = (cells: number, { length }: string[]) => `${(100 * Math.min(cells, length)) / length}%`;
  return (
    <div class="stack tight">
      <div class="heat-map" role="img" aria-label={`A heat map of ${rows.length} rows and ${columns.length} columns`}>
        <canvas
          ref={canvas}
          width={columns.length}
          height={rows.length}
          onClick={(event) => onPoint(...under(event))}
          onPointerMove={(event) => setPreview(describe(under(event)))}
          onPointerLeave={() => setPreview("")}
        />
        <i
          style={{
            top: share(lens.top, rows),
            left: share(lens.left, columns),
            height: share(lens.size, rows),
            width: share(lens.size, columns),
          }}
        />
      </div>
      <p class="heat-preview quiet small">{preview || "Choose a point of the map to read its figures."}</p>
    </div>
  );
}

function paint({ rows, columns, millichips }: Means, scale: number): ImageData {
  const image = new ImageData(columns.length, rows.length);
  for (const [pixel, mean] of millichips.flat().entries()) {
    const [red, green, blue, opacity] = heat((mean ?? 0) / 1000, scale);
    image.data.set([red, green, blue, 255 * opacity], 4 * pixel);
  }
  return image;
}
