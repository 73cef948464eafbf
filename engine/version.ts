/** A test keeps this equal to the package's version. */
export const VERSION = "1.0.0";

/** The release of Aspell whose interface this one has. Clients choose their features by it. */
export const ASPELL_VERSION = "0.60.8";
