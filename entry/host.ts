/** The process that the C library starts. */
import "./node-engine.ts";
import { served } from "../generated/flat/host.ts";
import { serve } from "../runtime/host/serve.ts";
import { packageFile } from "./package.ts";

serve(served, packageFile("host.node"));
