package org.geomis.js.standin;

import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;

/** Logs nothing. slf4j's own searches the class path. */
public final class LoggerFactory {
    private LoggerFactory() {}

    public static Logger getLogger(Class<?> unused) {
        return NOPLogger.NOP_LOGGER;
    }
}
