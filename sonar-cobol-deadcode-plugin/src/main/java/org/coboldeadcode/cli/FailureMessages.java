package org.coboldeadcode.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.analysis.settings.InvalidSettingException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts what stopped a command into words, in place of a stack trace. */
final class FailureMessages {
  private FailureMessages() {}

  static String describe(Throwable failure) {
    if (failure instanceof ParameterException wrong) {
      return describeUsage(wrong);
    } else if (failure instanceof UsageException
        || failure instanceof InvalidSettingException
        || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    } else if (failure instanceof IOException io) {
      return describeFile(io);
    } else if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more (JAVA_OPTS=-Xmx4g), or use fewer --threads.";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "A fault in this program stopped the command: "
        + failure
        + (trace.length > 0 ? " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber() : "")
        + ". Please report it.";
  }

  private static String describeUsage(ParameterException wrong) {
    List<String> guesses =
        wrong instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    return causeOf(wrong)
        + (guesses.isEmpty() ? "." : ". Did you mean " + String.join(" or ", guesses) + "?")
        + " See '"
        + wrong.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }

  private static String causeOf(ParameterException wrong) {
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && wrong.getCommandLine().getParent() == null) {
      return "There is no command \"%s\"".formatted(unmatched.getUnmatched().get(0));
    }
    if (wrong.getArgSpec() instanceof OptionSpec option
        && option.type().isEnum()
        && wrong.getValue() != null) {
      return "%s is \"%s\", but must be one of %s"
          .formatted(
              option.longestName(), wrong.getValue(), String.join(", ", OptionChoices.of(option)));
    }
    return String.valueOf(wrong.getMessage());
  }

  /** The message of most file exceptions is only the path, so the cause is added here. */
  private static String describeFile(IOException failure) {
    String cause = "";
    if (failure instanceof NoSuchFileException) {
      cause = ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      cause = ": a file of this name is in the way";
    }
    return failure.getMessage() + cause + ".";
  }
}
