#include "memo.h"

/* At its largest it holds 131,072 calls in 6 MB. Half of the slots stay free. */
enum { FIRST_SLOTS = 64, MOST_SLOTS = 1 << 18, ARENA_PER_SLOT = 16, ALIGNMENT = _Alignof(MemoEntry) };

uint64_t memo_generation = 1;

void memo_clear(Memo *memo) {
  free(memo->slots);
  free(memo->arena);
  *memo = (Memo){.generation = memo->generation};
}

static void occupy(Memo *memo, MemoSlot taken) {
  uint32_t slot = taken.hash & memo->mask;
  while (memo->slots[slot].place) slot = (slot + 1) & memo->mask;
  memo->slots[slot] = taken;
}

static bool make_room(Memo *memo) {
  if (memo->mask + 1 == MOST_SLOTS) memo_clear(memo);
  MemoSlot *old = memo->slots;
  uint32_t old_count = old ? memo->mask + 1 : 0, count = old ? 4 * old_count : FIRST_SLOTS;
  uint8_t *arena = realloc(memo->arena, (size_t)count * ARENA_PER_SLOT);
  if (!arena) return false;
  memo->arena = arena;
  MemoSlot *slots = calloc(count, sizeof *slots);
  if (!slots) return false;
  memo->slots = slots;
  memo->mask = count - 1;
  if (!old) memo->used = ALIGNMENT;
  for (uint32_t slot = 0; slot < old_count; slot++) {
    if (old[slot].place) occupy(memo, old[slot]);
  }
  free(old);
  return true;
}

void memo_store(Memo *memo, uint32_t tag, const Buffer *body, uint32_t hash, const Buffer *reply) {
  if (body->size > UINT8_MAX || reply->size > UINT8_MAX) return;
  uint32_t size = (uint32_t)(sizeof(MemoEntry) + body->size + reply->size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  bool fits = memo->slots && 2 * memo->count <= memo->mask && memo->used + size <= (memo->mask + 1) * ARENA_PER_SLOT;
  if (!fits && !make_room(memo)) return;
  MemoEntry *entry = (MemoEntry *)(memo->arena + memo->used);
  entry->tag = tag;
  entry->body_size = (uint8_t)body->size;
  entry->reply_size = (uint8_t)reply->size;
  memcpy(entry->bytes, body->data, body->size);
  memcpy(entry->bytes + body->size, reply->data, reply->size);
  occupy(memo, (MemoSlot){hash, memo->used});
  memo->used += size;
  memo->count++;
}
