import { type ComponentType, type ReactElement, useDeferredValue } from "react";
import { Progress } from "../controls/Progress.tsx";
import { type ViewId, useStore } from "../state/store.ts";
import { LabelsView } from "../views/labels/LabelsView.tsx";
import { AwaitedFile } from "./AwaitedFile.tsx";
import { DropTarget } from "./DropTarget.tsx";
import { Header } from "./Header.tsx";
import { SqlConsent } from "./SqlConsent.tsx";
import { ToastMessage } from "./ToastMessage.tsx";
import { ViewBoundary } from "./Trouble.tsx";
import { onDemand } from "../lazy.tsx";

const DataView = onDemand(async () => (await import("../views/data/DataView.tsx")).DataView);
const BarsView = onDemand(async () => (await import("../views/bars/BarsView.tsx")).BarsView);
const FeaturesView = onDemand(async () => (await import("../views/features/FeaturesView.tsx")).FeaturesView);
const ModelView = onDemand(async () => (await import("../views/model/ModelView.tsx")).ModelView);
const ImportProblem = onDemand(async () => (await import("../views/data/ImportProblem.tsx")).ImportProblem);
const Report = onDemand(async () => (await import("../views/report/Report.tsx")).Report);
const Dialogs = onDemand(async () => (await import("./dialogs/Dialogs.tsx")).Dialogs);

const VIEWS: Record<ViewId, ComponentType> = {
  data: DataView,
  bars: BarsView,
  labels: LabelsView,
  features: FeaturesView,
  model: ModelView,
};

/** Only this view is mounted, so the others compute nothing. */
function CurrentView({ hasData, isDue }: Record<"hasData" | "isDue", boolean>): ReactElement {
  const View = VIEWS[useStore((state) => state.view)];
  const showsReport = useStore((state) => state.showsReport);
  const awaited = useStore((state) => state.awaited);
  const unaccepted = useStore((state) => state.unaccepted);
  if (unaccepted) return <SqlConsent link={unaccepted} />;
  if (awaited && "files" in awaited.source) return <AwaitedFile {...awaited.source} />;
  if (!hasData) return <main className="empty">Starting…</main>;
  if (!isDue) return <main className="empty" aria-busy />;
  return showsReport ? <Report /> : <View />;
}

function Overlays(): ReactElement {
  const task = useStore((state) => state.task);
  return (
    <div className="overlays">
      {task && <Progress {...task} />}
      <ToastMessage />
    </div>
  );
}

export function App(): ReactElement {
  const failure = useStore((state) => state.failedImport);
  const dialog = useStore((state) => state.dialog);
  const place = useStore(({ view, data, showsReport }) => [view, data?.id, showsReport].join());
  // Taking down the last data's view and putting up the next would make one long task.
  const dataId = useStore((state) => state.data?.id);
  const isDue = useDeferredValue(dataId) === dataId;
  return (
    <div className="app">
      <Header />
      <ViewBoundary key={place}>
        <CurrentView hasData={dataId !== undefined} isDue={isDue} />
      </ViewBoundary>
      <Overlays />
      {failure && <ImportProblem failure={failure} />}
      {dialog && <Dialogs shown={dialog} />}
      <DropTarget />
    </div>
  );
}
