import { type ReactNode, startTransition, useEffect, useState } from "react";
import { dragRests } from "../state/drag-rest.ts";

/** Renders after what is urgent, in short slices, and not at all while a drag moves. */
export function AtRest({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<ReactNode>(null);
  useEffect(() => {
    let isNewest = true;
    void dragRests().then(() => isNewest && startTransition(() => setShown(children)));
    return () => void (isNewest = false);
  }, [children]);
  return (
    <>
      {shown}
      {shown !== children && <span hidden aria-busy />}
    </>
  );
}
