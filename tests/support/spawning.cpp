// Qt starts programs from a child that shares the parent's memory. ThreadSanitizer takes that child for a copy and
// switches itself off in it, and so in the parent too, which then reports races that are none. Here it is a copy.
#if defined(__SANITIZE_THREAD__)

#include <linux/sched.h>

extern "C" int __interceptor_clone(int (*run)(void*), void* stack, int flags, void* argument, int* parent, void* local,
                                   int* child);

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, int* parent, void* local, int* child)
{
    const int own = (flags & CLONE_VFORK) != 0 ? flags & ~(CLONE_VM | CLONE_VFORK) : flags;
    return __interceptor_clone(run, stack, own, argument, parent, local, child);
}

#endif
