import { build, declareTypes, install } from "./project.mjs";

install();
await build();
declareTypes();
