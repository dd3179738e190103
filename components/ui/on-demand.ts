import { useEffect, useState } from "react";
import { toast } from "sonner";

/**
 * Keeps a component out of a page's first load. Its code is fetched at the first move or key, and so is
 * nearly always there by the click. With `lazy`, React would then still hold it back for 300 ms.
 */
export function onDemand<Module>(
  load: () => Promise<Module>,
): (isNeeded: boolean) => Module | undefined {
  let loaded: Module | undefined;
  const fetchCode = async () => (loaded = await load());
  for (const type of ["pointermove", "pointerdown", "keydown"])
    globalThis.addEventListener?.(type, () => void fetchCode().catch(() => undefined), {
      once: true,
    });

  return function useModule(isNeeded) {
    const [arrived, setArrived] = useState<Module>();
    useEffect(() => {
      if (isNeeded)
        fetchCode().then(setArrived, () =>
          toast.error("This could not be loaded. Reload the page."),
        );
    }, [isNeeded]);
    return arrived ?? loaded;
  };
}
