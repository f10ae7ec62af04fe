/* See leafsim.h. A field is a global reference to a Stepper. */
#include "leafsim.h"

#include <jni.h>
#include <math.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OURS(name) "org/leafsim/" name
#define TYPE(name) "Lorg/leafsim/" name ";"
#define STRING "Ljava/lang/String;"

static JavaVM *jvm;
static pthread_once_t started = PTHREAD_ONCE_INIT;
static pthread_key_t attached;
static _Thread_local char message[2048];

static void detach(void *unused) {
    (void)unused;
    (*jvm)->DetachCurrentThread(jvm);
}

static void start_jvm(void) {
    jsize count = 0;
    if (pthread_key_create(&attached, detach) != 0 || (JNI_GetCreatedJavaVMs(&jvm, 1, &count) == JNI_OK && count > 0)) {
        return;
    }
    const char *path = getenv("CLASSPATH") ? getenv("CLASSPATH") : ".";
    char *class_path = malloc(strlen(path) + sizeof "-Djava.class.path=");
    jvm = NULL;
    if (class_path) {
        sprintf(class_path, "-Djava.class.path=%s", path);
        /* -Xrs leaves Ctrl-C and its like to the host. */
        JavaVMOption options[] = {{.optionString = class_path}, {.optionString = "-Xrs"}};
        JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .nOptions = 2, .options = options};
        void *env;
        if (JNI_CreateJavaVM(&jvm, &env, &arguments) == JNI_OK) {
            pthread_setspecific(attached, env);
        } else {
            jvm = NULL;
        }
        free(class_path);
    }
}

static JNIEnv *refuse(const char *reason) {
    snprintf(message, sizeof message, "%s", reason);
    return NULL;
}

/* Begins a call, or gives NULL. A native thread never returns to Java, so only this frame frees its local references. */
static JNIEnv *enter(void) {
    void *found;
    pthread_once(&started, start_jvm);
    if (!jvm) {
        return refuse("The JVM could not start.");
    }
    if ((*jvm)->GetEnv(jvm, &found, JNI_VERSION_10) != JNI_OK) {
        if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, &found, NULL) != JNI_OK) {
            return refuse("This thread could not join the JVM.");
        }
        pthread_setspecific(attached, found);
    }
    JNIEnv *env = found;
    if ((*env)->PushLocalFrame(env, 32) != JNI_OK) {
        (*env)->ExceptionClear(env);
        return refuse("The JVM is out of memory.");
    }
    return env;
}

static JNIEnv *enter_field(const leafsim_field *field) {
    return field ? enter() : refuse("The field is not open.");
}

/* This and the next three do nothing once an exception is pending, so a chain of them needs one check, in leave. */
static jobject call_static(JNIEnv *env, const char *type, const char *name, const char *signature, ...) {
    jclass class = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, type);
    jmethodID method = class ? (*env)->GetStaticMethodID(env, class, name, signature) : NULL;
    va_list arguments;
    va_start(arguments, signature);
    jobject result = method ? (*env)->CallStaticObjectMethodV(env, class, method, arguments) : NULL;
    va_end(arguments);
    return result;
}

/* Of a method that returns an object, a double or nothing. */
static jvalue call(JNIEnv *env, jobject object, const char *name, const char *signature, ...) {
    jvalue result = {.l = NULL};
    jclass class = (*env)->ExceptionCheck(env) ? NULL : (*env)->GetObjectClass(env, object);
    jmethodID method = class ? (*env)->GetMethodID(env, class, name, signature) : NULL;
    char returns = signature[strlen(signature) - 1];
    va_list arguments;
    va_start(arguments, signature);
    if (method && returns == 'V') {
        (*env)->CallVoidMethodV(env, object, method, arguments);
    } else if (method && returns == 'D') {
        result.d = (*env)->CallDoubleMethodV(env, object, method, arguments);
    } else if (method) {
        result.l = (*env)->CallObjectMethodV(env, object, method, arguments);
    }
    va_end(arguments);
    return result;
}

static jstring text(JNIEnv *env, const char *utf8) {
    return (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, utf8);
}

static jobject weather_builder(JNIEnv *env) {
    return call_static(env, OURS("Environment"), "builder", "()" TYPE("Environment$Builder"));
}

static void keep_message(JNIEnv *env, jthrowable thrown) {
    jboolean unlinked = (*env)->IsInstanceOf(env, thrown, (*env)->FindClass(env, "java/lang/LinkageError"));
    jstring words = call(env, thrown, "toString", "()" STRING).l;
    const char *utf8 = (*env)->ExceptionCheck(env) ? NULL : (*env)->GetStringUTFChars(env, words, NULL);
    snprintf(message, sizeof message, "%s%s", utf8 ? utf8 : "Java failed, and could not say why.",
             unlinked ? ". Does CLASSPATH name each of leafsim's jars?" : "");
    if (utf8) {
        (*env)->ReleaseStringUTFChars(env, words, utf8);
    }
    (*env)->ExceptionClear(env);
}

/* Ends a call, and gives its status. */
static int leave(JNIEnv *env) {
    jthrowable thrown = (*env)->ExceptionOccurred(env);
    (*env)->ExceptionClear(env);
    if (thrown) {
        keep_message(env, thrown);
    }
    (*env)->PopLocalFrame(env, NULL);
    return thrown != NULL;
}

static int leave_with_field(JNIEnv *env, jobject canopy, leafsim_field **field) {
    jobject dark = call(env, weather_builder(env), "ppfd", "(D)" TYPE("Environment$Builder"), 0.0).l;
    jobject night = call(env, dark, "build", "()" TYPE("Environment")).l;
    jobject simulation = call_static(env, OURS("Simulation"), "of", "(" TYPE("Model") ")" TYPE("Simulation"), canopy);
    simulation = call(env, simulation, "in", "(" TYPE("Surroundings") ")" TYPE("Simulation"), night).l;
    jobject stepper = call(env, simulation, "start", "()" TYPE("Stepper")).l;
    *field = (*env)->ExceptionCheck(env) ? NULL : (leafsim_field *)(*env)->NewGlobalRef(env, stepper);
    if (!*field) {
        refuse("The JVM is out of memory."); /* Unless leave finds an exception. */
    }
    return leave(env) || !*field;
}

int leafsim_open(const char *species, leafsim_field **field) {
    *field = NULL;
    JNIEnv *env = enter();
    if (!env) {
        return 1;
    }
    jobject kind = call_static(env, OURS("Species"), "valueOf", "(" STRING ")" TYPE("Species"), text(env, species));
    jobject leaf = call_static(env, OURS("Leaf"), "of", "(" TYPE("Species") ")" TYPE("Leaf"), kind);
    return leave_with_field(env, call_static(env, OURS("Canopy"), "of", "(" TYPE("Leaf") ")" TYPE("Canopy"), leaf), field);
}

int leafsim_open_file(const char *path, leafsim_field **field) {
    *field = NULL;
    JNIEnv *env = enter();
    if (!env) {
        return 1;
    }
    jobject system = call_static(env, "java/nio/file/FileSystems", "getDefault", "()Ljava/nio/file/FileSystem;");
    jclass string = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, "java/lang/String");
    jobject no_more = string ? (*env)->NewObjectArray(env, 0, string, NULL) : NULL;
    jobject file = call(env, system, "getPath", "(" STRING "[" STRING ")Ljava/nio/file/Path;", text(env, path), no_more).l;
    return leave_with_field(env, call_static(env, OURS("Canopy"), "load", "(Ljava/nio/file/Path;)" TYPE("Canopy"), file), field);
}

int leafsim_day(leafsim_field *field, double latitude, int day_of_year, double radiation, double t_min, double t_max) {
    JNIEnv *env = enter_field(field);
    if (!env) {
        return 1;
    }
    jobject day = call(env, weather_builder(env), "day", "(DIDDD)" TYPE("Environment$Builder"),
                       latitude, (jint)day_of_year, radiation, t_min, t_max).l;
    jobject weather = call(env, day, "build", "()" TYPE("Environment")).l;
    call(env, (jobject)field, "follow", "(" TYPE("Environment") ")Ljava/util/List;", weather);
    return leave(env);
}

int leafsim_set(leafsim_field *field, const char *key, double value) {
    JNIEnv *env = enter_field(field);
    if (!env) {
        return 1;
    }
    call(env, (jobject)field, "set", "(" STRING "D)V", text(env, key), value);
    return leave(env);
}

int leafsim_advance(leafsim_field *field, double seconds) {
    JNIEnv *env = enter_field(field);
    if (!env) {
        return 1;
    }
    call(env, (jobject)field, "advance", "(D)V", seconds);
    return leave(env);
}

int leafsim_get(leafsim_field *field, const char *key, double *value) {
    *value = NAN;
    JNIEnv *env = enter_field(field);
    if (!env) {
        return 1;
    }
    jvalue found = call(env, (jobject)field, "get", "(" STRING ")D", text(env, key));
    if (!(*env)->ExceptionCheck(env)) {
        *value = found.d;
    }
    return leave(env);
}

void leafsim_close(leafsim_field **field) {
    JNIEnv *env = *field ? enter() : NULL;
    if (env) {
        (*env)->DeleteGlobalRef(env, (jobject)*field);
        leave(env);
    }
    *field = NULL;
}

const char *leafsim_error(void) {
    return message;
}
