/** The process that the C library starts. It is installed as `dist/host.cjs`, one folder below the addon. */
import { join } from "node:path";
import { serve } from "../../runtime/host/serve.ts";
import "./engine.ts";
import { served } from "./generated/flat/host.ts";

serve(served, join(__dirname, "../host.node"));
