package org.geomis.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import com.google.auto.service.AutoService;

/**
 * Sends the log of engines and plug-ins to standard error, from the level in the property {@code mis.log}. It is set
 * up in code, since reading XML would slow the start of every run.
 */
@AutoService(Configurator.class)
public final class Logging extends ContextAwareBase implements Configurator {
    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        AppenderBase<ILoggingEvent> standardError = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println("mis: " + event.getLevel() + " " + event.getFormattedMessage());
            }
        };
        standardError.setContext(loggers);
        standardError.start();
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.toLevel(System.getProperty("mis.log"), Level.WARN));
        root.addAppender(standardError);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
