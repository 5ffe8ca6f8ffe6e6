import { useState } from "preact/hooks";
import { Problem } from "./states";

interface Props {
  label: string;
  hint: string;
  chosen?: File;
  onFile: (file: File) => void;
}

/** A place to drop one file, or to choose it. */
export function Drop({ label, hint, chosen, onFile }: Props) {
  const [over, setOver] = useState(false);
  const [problem, setProblem] = useState("");
  function take(file: File | undefined) {
    setProblem("");
    if (file) onFile(file);
  }
  function drop(event: DragEvent) {
    event.preventDefault();
    setOver(false);
    const { files, items } = event.dataTransfer ?? {};
    if (items?.[0]?.webkitGetAsEntry()?.isDirectory) setProblem("That is a folder. Drop a file, such as its zip.");
    else if (files && files.length > 1) setProblem("Drop one file at a time.");
    else take(files?.[0]);
  }
  return (
    <>
      <label class={over ? "drop over" : "drop"}>
        <strong>{chosen?.name ?? label}</strong>
        <small>
          {chosen
            ? `${Math.ceil(chosen.size / 1024).toLocaleString("en")} KB, not uploaded yet. You can choose another.`
            : hint}
        </small>
        <input
          type="file"
          aria-label={label}
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onDrop={drop}
          onChange={({ currentTarget: input }) => {
            take(input.files?.[0]);
            // So that the same file, once edited, can be chosen again.
            input.value = "";
          }}
        />
      </label>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}
