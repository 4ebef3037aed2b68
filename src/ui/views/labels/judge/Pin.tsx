import { Pin } from "lucide-react";
import type { ReactElement } from "react";
import { create } from "zustand";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { useData } from "../../../state/hooks.ts";

const usePin = create<{ recipe?: Recipe; dataId?: number }>(() => ({}));

/** The recipe whose labels the current ones are compared with. It lapses when other data opens. */
export function usePinned(): Recipe | undefined {
  const { id } = useData();
  return usePin(({ recipe, dataId }) => (dataId === id ? recipe : undefined));
}

export function unpin(): void {
  usePin.setState({ recipe: undefined });
}

export function PinButton({ recipe }: { recipe?: Recipe }): ReactElement {
  const { id } = useData();
  return (
    <button
      type="button"
      className="link pin"
      title="Keep these labels, and see which ones your next changes alter"
      disabled={!recipe}
      onClick={() => usePin.setState({ recipe, dataId: id })}
    >
      <Pin size={12} /> {usePinned() ? "Pin these instead" : "Pin to compare"}
    </button>
  );
}
