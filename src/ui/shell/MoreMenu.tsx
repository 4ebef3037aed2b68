import { Ellipsis } from "lucide-react";
import type { ReactElement } from "react";
import { Dropdown } from "../controls/Dropdown.tsx";
import { setState } from "../state/store.ts";
import { setLook, useTheme } from "../state/theme.ts";

export function MoreMenu(): ReactElement {
  const { theme, up } = useTheme();
  const [otherTheme, otherUp] = [
    theme === "dark" ? "light" : "dark",
    up === "red" ? "green" : "red",
  ] as const;
  const look = [
    { title: `Use the ${otherTheme} theme`, run: () => setLook("theme", otherTheme) },
    { title: `Use ${otherUp} for up`, run: () => setLook("up", otherUp) },
  ];
  const help = [
    { title: "Keyboard shortcuts", note: "?", run: () => setState({ dialog: "shortcuts" }) },
    { title: "Licences", run: () => void window.open("licences.txt") },
  ];
  return (
    <Dropdown
      groups={[
        { title: "Appearance", items: look },
        { title: "Help", items: help },
      ]}
      className="button quiet"
      align="end"
    >
      <Ellipsis size={15} aria-label="Appearance and help" />
    </Dropdown>
  );
}
