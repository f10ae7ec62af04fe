/* What a crop model needs of leafsim.c beyond one season. Run it in a small heap, which leaked references would fill.
 * Argument: a file that holds a canopy of wheat. */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "leafsim.h"

#define EXPECT(holds) ((holds) ? (void)0 : fail(__LINE__, #holds))

static void fail(int line, const char *claim) {
    fprintf(stderr, "check.c:%d: not so: %s\nThe last error: %s\n", line, claim, leafsim_error());
    exit(1);
}

static int refused(int status, const char *words) {
    return status == 1 && strstr(leafsim_error(), words);
}

static double gain_after_a_day(leafsim_field *field, double lai) {
    double gain;
    EXPECT(!leafsim_day(field, 48, 172, 25, 12, 26) && !leafsim_set(field, "lai", lai));
    EXPECT(!leafsim_advance(field, 86400) && !leafsim_get(field, "carbonGain", &gain));
    return gain;
}

static void *grow_a_field(void *gain) {
    leafsim_field *field;
    EXPECT(!leafsim_open("WHEAT", &field));
    *(double *)gain = gain_after_a_day(field, 4);
    leafsim_close(&field);
    return NULL;
}

int main(int count, char **arguments) {
    leafsim_field *thin, *dense, *saved;
    double value;
    EXPECT(count == 2);
    EXPECT(refused(leafsim_open("TRIFFID", &thin), "TRIFFID") && !thin);
    EXPECT(refused(leafsim_open_file("no-such-canopy.txt", &thin), "no-such-canopy.txt") && !thin);
    EXPECT(!leafsim_open("WHEAT", &thin) && !leafsim_open("WHEAT", &dense) && !leafsim_open_file(arguments[1], &saved));
    EXPECT(refused(leafsim_get(thin, "carbonGian", &value), "carbonGain") && isnan(value));
    EXPECT(refused(leafsim_set(thin, "lai", -1), "lai"));

    double thin_gain = gain_after_a_day(thin, 1);
    leafsim_close(&thin);
    leafsim_close(&thin);
    EXPECT(refused(leafsim_advance(thin, 60), "not open"));
    double dense_gain = gain_after_a_day(dense, 4);
    EXPECT(thin_gain > 0 && dense_gain > 1.5 * thin_gain && gain_after_a_day(saved, 4) == dense_gain);

    pthread_t threads[2];
    double gains[2];
    for (int i = 0; i < 2; i++) {
        EXPECT(!pthread_create(&threads[i], NULL, grow_a_field, &gains[i]));
    }
    for (int i = 0; i < 2; i++) {
        EXPECT(!pthread_join(threads[i], NULL) && gains[i] == dense_gain);
    }

    for (int day = 0; day < 20000; day++) {
        EXPECT(!leafsim_day(dense, 48, 100 + day % 100, 20, 12, 26) && refused(leafsim_day(dense, 48, 400, 20, 12, 26), "400"));
    }
    leafsim_close(&dense);
    leafsim_close(&saved);
    puts("The C shim keeps fields and threads apart, reports errors, and lasts 20000 days in a small heap.");
    return 0;
}
