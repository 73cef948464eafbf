import { ASPELL_VERSION } from "../version.ts";

/**
 * Whether the Aspell that we stand in for meets the ASPELL line of a mode or a filter, such as ">=0.60".
 * Only as many parts are compared as the line has. Nothing if it is not a requirement.
 */
export function meetsRequirement(requirement: string): boolean | undefined {
  const parts = /^([<>]?=?)\s*(\d+(?:\.\d+)*)(?:-\S*)?$/.exec(requirement);
  if (!parts) return undefined;
  const ours = ASPELL_VERSION.split(".").map(Number);
  const differences = parts[2].split(".").map((part, index) => (ours.at(index) ?? 0) - Number(part));
  const difference = differences.find((each) => each !== 0) ?? 0;
  return (parts[1] || "=").includes(difference < 0 ? "<" : difference > 0 ? ">" : "=");
}
