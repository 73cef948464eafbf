/*
 * The caller's folder and environment at some time, as the body of the request that gives them to a host. The records
 * and the hosts that have the same ones share them. The caller has the lock.
 */
#ifndef BRIDGE_SURROUNDINGS_H
#define BRIDGE_SURROUNDINGS_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
  size_t references, size;
  uint8_t bytes[];
} Surroundings;

/* Brings the latest up to date. */
void surroundings_look(void);

/* NULL before the first look. */
Surroundings *surroundings_latest(void);

/* Makes `*slot` hold those in place of what it held. Either may be NULL. */
void surroundings_assign(Surroundings **slot, Surroundings *surroundings);

#endif
