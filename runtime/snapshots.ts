/**
 * What an engine may give its host, so that a new host can be handed its objects' state in place of their history.
 * That keeps the client's journal as small as that state, and lets a forked child do without the engine's files.
 */
export interface Snapshots<State = unknown> {
  /** Whether the object is in the middle of something that no snapshot can hold. */
  isBusy(object: object): boolean;
  /**
   * The state of these objects and of all that they hold, as `structuredClone` could copy it. Large bytes that many
   * snapshots share go to `share`, under a key that is the same only for the same bytes. It gives their place.
   */
  save(objects: readonly object[], share: (key: string, bytes: Uint8Array) => number): State;
  /** Objects like those, in the same order. */
  restore(state: State, shared: readonly Uint8Array[]): object[];
}
