import type { ComponentProps, ReactElement } from "react";

/** A box that scrolls. It takes the focus, so that the keyboard can scroll it too. */
export function Scroller(props: ComponentProps<"div">): ReactElement {
  // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
  return <div {...props} tabIndex={0} />;
}
