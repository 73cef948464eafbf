/** The host's end of the mailbox that native/mailbox.h describes: whole messages, however many parts they take. */
import { MESSAGE_LIMIT, WireReader, WireWriter } from "./wire.ts";

/** native/addon.cc. A wait gives the size of a request, or one of the two codes below. */
export interface Addon {
  readonly requests: ArrayBuffer;
  readonly replies: ArrayBuffer;
  /** Sends a reply of that size, then waits briefly for the next request. In a hurry it only spins. */
  exchange(replySize: number, isInHurry?: boolean): number;
  /** Sleeps until there is a request. */
  wait(): number;
  /** Gives a function that does the same in another thread, and then has the event loop call `listener`. */
  waiter(listener: (outcome: number) => void): () => void;
  /** Takes on those users and groups. False if it cannot. */
  become(ids: Uint32Array): boolean;
}

const IDLE = -1;
const CLIENT_GONE = -2;

export class Mailbox {
  readonly request: WireReader;
  readonly reply: WireWriter;
  private readonly requests: Uint8Array;
  private readonly replies: Uint8Array;

  constructor(private readonly addon: Addon) {
    this.request = new WireReader((this.requests = new Uint8Array(addon.requests)));
    this.reply = new WireWriter((this.replies = new Uint8Array(addon.replies)));
  }

  /** Sends `reply`. True if the next request has come soon enough to be in `request` now. */
  send(isInHurry = false): boolean {
    const { data, at: size } = this.reply;
    let sent = 0;
    for (; data !== this.replies; sent += this.replies.length) {
      this.replies.set(data.subarray(sent, Math.min(size, sent + this.replies.length)));
      if (size - sent <= this.replies.length) break;
      this.sizeOf(this.addon.exchange(size - sent));
    }
    this.reply.restart();
    const next = this.addon.exchange(size - sent, isInHurry);
    if (next !== IDLE) this.read(next);
    return next !== IDLE;
  }

  /** Sleeps until the next request is in `request`. */
  receive(): void {
    this.read(this.sizeOf(IDLE));
  }

  /** Gives a function that lets the event loop run until the next request is in `request`, and then calls `answer`. */
  receiver(answer: () => void): () => void {
    return this.addon.waiter((outcome) => {
      this.read(this.sizeOf(outcome));
      answer();
    });
  }

  private sizeOf(outcome: number): number {
    const size = outcome === IDLE ? this.addon.wait() : outcome;
    return size === CLIENT_GONE ? process.exit(0) : size;
  }

  private read(size: number): void {
    const { requests } = this;
    if (size <= requests.length) return this.request.restart(size, requests);
    const whole = new Uint8Array(Math.min(size, MESSAGE_LIMIT));
    for (let at = 0; at < whole.length; at += requests.length) {
      if (at > 0) this.sizeOf(this.addon.exchange(0));
      whole.set(requests.subarray(0, whole.length - at), at);
    }
    this.request.restart(whole.length, whole);
  }
}
