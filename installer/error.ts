/** A fault of the machine's or of the request's, with a message for the user. */
export class InstallError extends Error {}
