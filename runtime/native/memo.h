/*
 * The replies to one object's pure calls. It is what makes a call that has been made before cost no more
 * than it would in a library of the same process. It is bounded: when it is full it starts again.
 */
#ifndef BRIDGE_MEMO_H
#define BRIDGE_MEMO_H

#include "wire.h"

/* Counts the calls, in any host, that may have changed what a pure call gives. */
extern uint64_t memo_generation;

static inline uint64_t current_generation(void) { return __atomic_load_n(&memo_generation, __ATOMIC_ACQUIRE); }

static inline void memos_forget(void) { __atomic_add_fetch(&memo_generation, 1, __ATOMIC_RELEASE); }

typedef struct {
  uint32_t hash;
  /* Where its entry is in the arena. 0 marks a free slot. */
  uint32_t place;
} MemoSlot;

/* An entry is its call's tag, the sizes of its body and its reply, the body, and the reply. */
typedef struct {
  uint32_t tag;
  uint8_t body_size, reply_size;
  uint8_t bytes[];
} MemoEntry;

typedef struct {
  MemoSlot *slots;
  uint8_t *arena;
  uint32_t mask, count, used;
  /* The generation in which its replies were true. */
  uint64_t generation;
} Memo;

/* `tag` tells the operation and the form of its text. */
static inline const MemoEntry *memo_find(const Memo *memo, uint32_t tag, const Buffer *body, uint32_t hash) {
  if (!memo->slots) return NULL;
  for (uint32_t slot = hash & memo->mask; memo->slots[slot].place; slot = (slot + 1) & memo->mask) {
    if (memo->slots[slot].hash != hash) continue;
    const MemoEntry *entry = (const MemoEntry *)(memo->arena + memo->slots[slot].place);
    if (entry->tag == tag && entry->body_size == body->size && memcmp(entry->bytes, body->data, body->size) == 0) return entry;
  }
  return NULL;
}

/* A call too large for an entry, or for the memory that there is, is just not remembered. */
void memo_store(Memo *memo, uint32_t tag, const Buffer *body, uint32_t hash, const Buffer *reply);

void memo_clear(Memo *memo);

#endif
