package org.leafsim.core.host;

import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/** Warnings for a host that listens. Without a provider SLF4J would print a notice of its own, so it is not asked. */
public final class Log {
    private static final int REMEMBERED = 256;
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private Log() {}

    /** Each text once, since a host may start the same run a million times. */
    public static void warnOnce(Class<?> source, String text) {
        if (SAID.size() > REMEMBERED) {
            SAID.clear();
        }
        if (SAID.add(text)
                && (System.getProperty("slf4j.provider") != null
                        || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader()).stream()
                                .findAny()
                                .isPresent())) {
            LoggerFactory.getLogger(source).warn(text);
        }
    }
}
