import { BUNDLED_ERRATA } from "../runner/suite/errata/apply-errata.js";
import { errataDocument } from "../runner/suite/errata/errata-document.js";
import { readErrata } from "../runner/suite/errata/erratum-file.js";
import { writeAtomically } from "../runner/system/files.js";
import { packagePath } from "../runner/system/package-root.js";

writeAtomically(packagePath("docs/errata.md"), errataDocument(readErrata(BUNDLED_ERRATA)));
