/* Times the hand-written right-hand side of cvode_day.c, on the same two states as RateBenchmark.
 * Prints the best of ten rounds, in nanoseconds. Build it like cvode_day.c. */
#define main cvode_day_main
#include "cvode_day.c"
#undef main

enum { ROUNDS = 10, PAIRS = 5000000 };

int main(void) {
    const double start[STOCKS] = {.008, .09, 2, 4, 4, .03, .68, .21, 1, .16, .1, .33};
    SUNContext context;
    SUNContext_Create(NULL, &context);
    N_Vector plain = N_VNew_Serial(STOCKS, context), cyclic = N_VClone(plain), change = N_VClone(plain);
    memcpy(NV_DATA_S(plain), start, sizeof start);
    memcpy(NV_DATA_S(cyclic), start, sizeof start);
    NV_DATA_S(cyclic)[7] = .45;
    set_light(1500);

    /* Through a pointer, as CVODE calls it, so that the compiler cannot lift it out of the loop. */
    volatile CVRhsFn call = rhs;
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        double began = now_ms();
        for (int i = 0; i < PAIRS; i++) {
            call(0, plain, change, NULL);
            call(0, cyclic, change, NULL);
        }
        best = fmin(best, (now_ms() - began) * 1e6 / (2. * PAIRS));
    }
    printf("%.2f\n", best);
    return 0;
}
