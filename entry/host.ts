/** The process that the C library starts. */
import "./node-engine.ts";
import { serve, served } from "../generated/flat/host.ts";
import { packageFile } from "./package.ts";

serve(served, packageFile("host.node"));
