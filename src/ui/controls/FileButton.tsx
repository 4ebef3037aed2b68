import { FolderOpen } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";

interface FileButtonProps {
  /** The name of the hidden input. */
  label: string;
  onFile: (file: File) => void;
  children: ReactNode;
}

export function FileButton({ label, onFile, children }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        <FolderOpen size={14} /> {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file can be chosen again.
          target.value = "";
        }}
      />
    </>
  );
}
