/* leafsim's canopy for a host model in C or Fortran. The first open starts a JVM in this process, which lives until the process
 * ends. Its class path is CLASSPATH, which must name each jar, and JAVA_TOOL_OPTIONS can give it other options.
 *
 * A call that returns an int gives 0, or else 1 and a message in leafsim_error(). Any thread may call, but a field is for one
 * thread at a time. Text is UTF-8. Keys and units are those of docs/canopy.md. */
#ifndef LEAFSIM_H
#define LEAFSIM_H

#ifdef __cplusplus
extern "C" {
#endif

typedef struct leafsim_field leafsim_field;

/* A canopy at rest in the dark, of a species as Java names it, such as "WHEAT". After a failure the field is NULL. */
int leafsim_open(const char *species, leafsim_field **field);

/* The same, of a canopy that Canopy.save wrote, such as a fitted one. */
int leafsim_open_file(const char *path, leafsim_field **field);

/* The weather of the day that starts now: degrees north, the day of the year, MJ m-2, and the least and most degrees C. */
int leafsim_day(leafsim_field *field, double latitude, int day_of_year, double radiation, double t_min, double t_max);

/* Sets a driver or a parameter. Like leafsim_day and leafsim_advance, it leaves the field as it was if it fails. */
int leafsim_set(leafsim_field *field, const char *key, double value);

int leafsim_advance(leafsim_field *field, double seconds);

/* Reads an output. After a failure the value is NaN. */
int leafsim_get(leafsim_field *field, const char *key, double *value);

/* Frees a field, and makes it NULL. One that is NULL already is left so. */
void leafsim_close(leafsim_field **field);

/* Why this thread's last failed call failed. */
const char *leafsim_error(void);

#ifdef __cplusplus
}
#endif

#endif
