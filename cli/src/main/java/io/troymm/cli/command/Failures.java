package io.troymm.cli.command;

import io.troymm.api.ComputationException;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.cli.output.TerminalWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status: 2 for bad input, 1 for the rest. */
public final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine line = failure.getCommandLine();
    if (args.length == 0) {
      line.usage(line.getErr());
      return BAD_INPUT;
    }
    PrintWriter err = TerminalWriter.ofMessages(line.getErr());
    err.println("error: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, line.getErr());
    err.println("See `" + line.getCommandSpec().qualifiedName() + " --help`.");
    return BAD_INPUT;
  }

  @Override
  public int handleExecutionException(Exception thrown, CommandLine line, ParseResult parsed) {
    Throwable failure = thrown;
    while (failure.getCause() != null
        && (failure instanceof ExecutionException
            || failure instanceof CompletionException
            || failure instanceof UncheckedIOException
            || failure instanceof CommandLine.ExecutionException)) {
      failure = failure.getCause();
    }
    PrintWriter err = TerminalWriter.ofMessages(line.getErr());
    describe(failure).forEach(text -> err.println("error: " + text));
    if (line.getCommand() instanceof TroyCommand command && command.isVerbose()) {
      failure.printStackTrace(err);
    }
    return failure instanceof InvalidInputException ? BAD_INPUT : FAILED;
  }

  private static List<String> describe(Throwable failure) {
    if (failure instanceof InvalidInputException invalid) {
      return invalid.faults().stream().map(Fault::toString).toList();
    }
    if (failure instanceof ComputationException) {
      return List.of(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof OutOfMemoryError) {
      return List.of("out of memory; allow more with TROY_OPTS=-Xmx8g, or ask for less");
    }
    if (failure instanceof IOException) {
      return List.of(failure.toString());
    }
    return List.of(
        failure.toString(), "this is a fault in Troy or in a plugin; --verbose shows where");
  }
}
