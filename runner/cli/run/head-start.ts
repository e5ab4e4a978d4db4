import type { Catalog } from "../../../codec/index.js";
import type { Implementation } from "../../implementations/interface/implementation.js";
import type { Selection } from "../options/select-implementations.js";

/** An implementation that can be started while the suite is still being parsed. If it is never used, it ends with the runner. */
export function withHeadStart(selection: Selection): Selection & { start(catalog: Catalog): void } {
  let early: { catalog: Catalog; starting?: Promise<Implementation> } | undefined;
  return {
    ...selection,
    start(catalog) {
      if (early) return;
      early = { catalog, starting: (async () => selection.connect(catalog))() };
      // Whoever connects is told of a failure.
      early.starting!.catch(() => {});
    },
    connect(catalog) {
      const starting = early?.catalog === catalog ? early.starting : undefined;
      if (starting) early!.starting = undefined;
      return starting ?? selection.connect(catalog);
    },
  };
}
