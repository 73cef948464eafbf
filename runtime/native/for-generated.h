/* All that the generated source uses. No library can have a header of this name, which would hide it. */
#include "callback.h"
#include "deadline.h"
#include "known.h"
#include "task.h"
#include "view.h"
