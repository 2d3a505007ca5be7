/*
 * The command of the installed tool. It becomes the build of FemPlate that suits this processor: machine code where there is
 * some, and else the portable program. FEMPLATE_CODE names another. It is in C so that it runs on any processor, and at once.
 */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BAD_INPUT = 2 };

#if defined(__x86_64__)
static int has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi")
        && __builtin_cpu_supports("bmi2");
}

static int has_avx512(void)
{
    return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")
        && __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
}
#endif

int main(int count, char **arguments)
{
    /* The fastest comes first. */
    const struct { const char *name; int suits; } builds[] = {
#if defined(__x86_64__)
        {"avx512", has_avx512()},
        {"avx2", has_avx2()},
#elif defined(__aarch64__)
        {"neon", 1},
#endif
        {"portable", 1},
    };
    const size_t known = sizeof builds / sizeof *builds;
    const char *asked = getenv("FEMPLATE_CODE");
    const int is_asked = asked != NULL && *asked != '\0';
    char own[PATH_MAX] = "", path[2 * PATH_MAX] = "";
    (void)count;
    if (readlink("/proc/self/exe", own, sizeof own - 1) < 0) {
        fprintf(stderr, "error: FemPlate cannot find its folder: %s. Mount /proc.\n", strerror(errno));
        return BAD_INPUT;
    }

    for (size_t i = 0; i < known; i++) {
        if (builds[i].suits && (!is_asked || strcmp(asked, builds[i].name) == 0)) {
            snprintf(path, sizeof path, "%s-%s", own, builds[i].name);
            execv(path, arguments);
        }
    }

    if (*path != '\0') {
        fprintf(stderr, "error: %s cannot be started: %s. Install the tool again.\n", path, strerror(errno));
        return BAD_INPUT;
    }

    fprintf(stderr, "error: FEMPLATE_CODE is \"%s\". Unset it, or name one that this processor runs:", asked);
    for (size_t i = 0; i < known; i++) {
        if (builds[i].suits) {
            fprintf(stderr, " %s", builds[i].name);
        }
    }

    fputs(".\n", stderr);
    return BAD_INPUT;
}
