package org.leafsim.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The way between a public type and the core value behind it, for the API's other packages. Java has no access for a module alone,
 * and a public method would show a core type. So the type has a {@code core()} and a static {@code of(core)} that are not public, which
 * this calls. Immutable.
 */
public final class Bridge<P, C> {
    private final Class<P> type;
    private final Class<C> core;
    private final MethodHandle unwrap;
    private final MethodHandle wrap;

    public Bridge(Class<P> type, Class<C> core) {
        this.type = type;
        this.core = core;
        try {
            MethodHandles.Lookup inside = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            unwrap = inside.findVirtual(type, "core", MethodType.methodType(core));
            wrap = inside.findStatic(type, "of", MethodType.methodType(type, core));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " needs core() and of(" + core.getSimpleName() + ")", e);
        }
    }

    public C core(P value) {
        return core.cast(call(unwrap, value));
    }

    public P wrap(C value) {
        return type.cast(call(wrap, value));
    }

    private static Object call(MethodHandle method, Object argument) {
        try {
            return method.invoke(argument);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new LinkageError("Neither method declares an exception", e);
        }
    }
}
