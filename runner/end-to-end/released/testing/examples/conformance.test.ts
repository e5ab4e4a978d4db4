import { describeSuite } from "ion-conformance/vitest";
import { connect } from "./implementation.mjs";

await describeSuite("Ion conformance", { implementation: connect, filter: ["*/binary_1_0/floats.ion"] });
