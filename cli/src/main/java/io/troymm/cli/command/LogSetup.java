package io.troymm.cli.command;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import io.troymm.cli.output.TerminalWriter;
import io.troymm.solver.Model;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.slf4j.LoggerFactory;

/** Sends warnings to standard error. It is code, not XML, because that starts faster. */
public final class LogSetup extends ContextAwareBase implements Configurator {
  /** Lowers the threshold to debug messages. */
  static void verbose() {
    if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
      root.setLevel(Level.DEBUG);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setContext(loggers);
    encoder.setLayout(new PrintableLayout());
    encoder.start();
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(loggers);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
    // The commands print a model's warnings themselves.
    loggers.getLogger(Model.class).setLevel(Level.OFF);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** The level, the logger's simple name and the message, then any stack trace. */
  private static final class PrintableLayout extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      StringWriter text = new StringWriter();
      PrintWriter out = TerminalWriter.ofMessages(new PrintWriter(text));
      String logger = event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
      out.println(event.getLevel() + " " + logger + ": " + event.getFormattedMessage());
      if (event.getThrowableProxy() instanceof ThrowableProxy proxy) {
        proxy.getThrowable().printStackTrace(out);
      }
      return text.toString();
    }
  }
}
