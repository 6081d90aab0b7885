package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** A generated statement: its COBOL text beside what it means. */
sealed interface Statement {
  /** Unique in its program, and kept while the program is shrunk. */
  int id();

  /** The text up to the first nested statement. */
  String text();

  /** A statement after which control always goes on. */
  record Action(int id, String text, Consumer<Memory> effect) implements Statement {
    static Action nothing(int id, String text) {
      return new Action(id, text, memory -> {});
    }
  }

  /** IF, EVALUATE, SEARCH or SIZE ERROR. When {@code pick} names no arm, none is taken. */
  record Choice(int id, String text, ToIntFunction<Memory> pick, List<Arm> arms, String terminator)
      implements Statement {}

  /** Stacked WHENs are several phrases with one body. */
  record Arm(List<String> phrases, List<Statement> body) {}

  record Perform(int id, String text, int first, int last, Loop loop) implements Statement {}

  record InlinePerform(int id, String text, Loop loop, List<Statement> body) implements Statement {}

  /** When {@code pick} names no target, control goes on. */
  record GoTo(int id, String text, List<Integer> targets, ToIntFunction<Memory> pick)
      implements Statement {}

  record Alter(int id, String text, int paragraph, int target) implements Statement {}

  record Entry(int id) implements Statement {
    @Override
    public String text() {
      return "ENTRY '" + Program.NAME + "E'";
    }
  }

  record Leave(int id, Way way) implements Statement {
    @Override
    public String text() {
      return way.name().replace('_', ' ');
    }
  }

  enum Way {
    NEXT_SENTENCE,
    EXIT_PERFORM,
    EXIT_PERFORM_CYCLE,
    EXIT_PARAGRAPH,
    EXIT_SECTION,
    EXIT_PROGRAM,
    GOBACK,
    STOP_RUN
  }

  /** The phrase that repeats a PERFORM. {@code step} runs only when another round may follow. */
  record Loop(
      String text,
      Consumer<Memory> start,
      boolean testAfter,
      Predicate<Memory> done,
      Consumer<Memory> step) {
    static final Loop ONCE = new Loop("", memory -> {}, true, memory -> true, memory -> {});
  }
}
