import type { ReactElement, ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import type { Notice } from "../../core/errors.ts";
import { formatCount } from "../format.ts";
import { useData } from "../state/hooks.ts";
import { setState, useStore } from "../state/store.ts";
import { NoticeLine, Notices } from "./Notices.tsx";
import { ErrorBanner, SlowWork } from "./Trouble.tsx";
import { AtRest, Unhurried } from "./later.tsx";

interface ViewLayoutProps {
  sidebar: ReactNode;
  /** Switches between the view's pages. */
  tabs?: ReactNode;
  /** A column of full height, before `top` and `bottom`. */
  left?: ReactNode;
  top: ReactNode;
  /** Left out, `top` fills the view. */
  bottom?: ReactNode;
  topShare?: string;
  /** The view's main computation. After an error the last result stays, dimmed. */
  work?: { busy: boolean; error?: Error; milliseconds?: number };
  /** Dims what is shown, which no longer matches the settings. */
  outdated?: boolean;
  floating?: ReactNode;
  status: readonly ReactNode[];
  notices?: readonly Notice[];
}

/** The part of a view that its pages share. */
export type ViewFrame = Pick<ViewLayoutProps, "sidebar" | "tabs" | "work" | "status" | "notices">;

export function ViewLayout({
  sidebar,
  tabs,
  left,
  top,
  bottom,
  topShare = "66%",
  work,
  outdated,
  floating,
  status,
  notices = [],
}: ViewLayoutProps): ReactElement {
  const importNotices = useData().imported?.report.notices ?? [];
  const lesson = useStore((state) => state.lesson);
  const pressing = work?.error
    ? undefined
    : notices.find(({ level, fix, isPressing }) => level === "warning" && (fix ?? isPressing));
  return (
    <>
      <div className="view">
        <aside className="sidebar" aria-label="Settings">
          <Unhurried>{sidebar}</Unhurried>
        </aside>
        <main aria-busy={work?.busy}>
          {tabs}
          {lesson && (
            <div className="banner lesson offers">
              <p>
                <strong>{lesson.title}.</strong> {lesson.text}
              </p>
              <button type="button" className="link" onClick={() => setState({ lesson: undefined })}>
                Got it
              </button>
            </div>
          )}
          {work?.error && <ErrorBanner error={work.error} />}
          {pressing && (
            <div className={pressing.fix ? "banner advice" : "banner"}>
              <NoticeLine {...pressing} />
            </div>
          )}
          <div className={outdated || work?.error ? "panels stale" : "panels"}>
            {left}
            {bottom === undefined ? (
              <div className="cards">{top}</div>
            ) : (
              <Group orientation="vertical" className="halves">
                <Panel defaultSize={topShare} minSize={200}>
                  <div className="cards">{top}</div>
                </Panel>
                <Separator className="separator" aria-label="Resize the panels" />
                <Panel minSize={100}>
                  <div className="cards">
                    <AtRest>{bottom}</AtRest>
                  </div>
                </Panel>
              </Group>
            )}
          </div>
          {floating ? <div className="overlays centred">{floating}</div> : work?.busy && <SlowWork />}
        </main>
      </div>
      <footer className="status-bar">
        <ul data-testid="status">
          {status.map((item, i) => (
            <li key={i}>{item}</li>
          ))}
          {work?.milliseconds !== undefined && <li>{formatCount(work.milliseconds)} ms</li>}
        </ul>
        <span className="muted">Times in UTC</span>
        <Notices notices={[...importNotices, ...notices]} />
      </footer>
    </>
  );
}
