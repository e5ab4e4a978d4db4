import { BUNDLED_ERRATA } from "../runner/errata/apply-errata.js";
import { errataDocument } from "../runner/errata/errata-document.js";
import { readErrata } from "../runner/errata/erratum-file.js";
import { writeAtomically } from "../runner/files.js";
import { packagePath } from "../runner/package-root.js";

writeAtomically(packagePath("docs/errata.md"), errataDocument(readErrata(BUNDLED_ERRATA)));
