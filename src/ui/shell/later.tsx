// Parts of a view that render after its main chart.
import { type ReactNode, startTransition, useDeferredValue, useEffect, useState } from "react";
import { dragRests } from "../state/drag-rest.ts";

function busyUntilShown(shown: ReactNode, newest: ReactNode): ReactNode {
  return (
    <>
      {shown}
      {shown !== newest && <span hidden aria-busy />}
    </>
  );
}

/** Renders after what is urgent, in short slices. */
export function Unhurried({ children }: { children: ReactNode }): ReactNode {
  return busyUntilShown(useDeferredValue(children, null), children);
}

/** Likewise, and not at all while a drag moves. */
export function AtRest({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<ReactNode>(null);
  useEffect(() => {
    let isNewest = true;
    void dragRests().then(() => isNewest && startTransition(() => setShown(children)));
    return () => void (isNewest = false);
  }, [children]);
  return busyUntilShown(shown, children);
}
