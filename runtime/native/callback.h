/* Objects that the caller implements and the engine calls: how one is made, and how its methods are run. */
#ifndef BRIDGE_CALLBACK_H
#define BRIDGE_CALLBACK_H

#include "call.h"

/* An object for the caller to delete, or NULL. Either way, `release` is called once in the end. */
void *callback_implement(const Implementation *implementation);

/* For a dispatcher: whether its arguments were read and the function `exists`, and then whether it succeeded. */
bool callback_may_run(Call *call, bool exists);
bool callback_succeeded(const Call *call);

/* Makes this thread's running callback fail, with the library's error `info`. */
void callback_fail(const void *info, const char *message);

#endif
