package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.its.differential.generator.Program.Paragraph;
import org.coboldeadcode.its.differential.generator.Statement.Loop;
import org.coboldeadcode.its.differential.runner.Input;
import org.coboldeadcode.its.differential.runner.Meaning;

/** Makes small programs of little but PERFORM and GO TO, in which the compilers disagree. */
final class MinefieldGenerator {
  private static final int TRIAL_STEPS = 150;

  private final long seed;
  private final Chance chance;
  private final Storage storage = new Storage();
  private final ConditionGenerator conditions;
  private final int paragraphs;
  private int lastId;

  MinefieldGenerator(long seed) {
    this.seed = seed;
    chance = new Chance(seed);
    conditions = new ConditionGenerator(chance, storage);
    paragraphs = chance.between(5, 10);
    lastId = paragraphs;
  }

  /** Whether, on a trial input, some statement runs under this meaning and no other. */
  static boolean favours(Program program, Meaning meaning) {
    Interpreter interpreter = new Interpreter(program, TRIAL_STEPS);
    Input input = new Input("P", "3232010123230032");
    BitSet alone = interpreter.run(input, meaning).statements();
    for (Meaning other : Meaning.values()) {
      if (other != meaning) {
        Interpreter.Run run = interpreter.run(input, other);
        alone.andNot(run.statements());
        if (!run.ended() || alone.isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  Program generate() {
    List<Paragraph> procedures = new ArrayList<>();
    for (int i = 0; i < paragraphs; i++) {
      List<Statement> sentence = new ArrayList<>();
      sentence.add(i == 0 ? ActionGenerator.roll(id()) : ActionGenerator.trace(id()));
      while (chance.percent(i == 0 ? 70 : 35)) {
        sentence.add(sometimes(perform(i)));
        sentence.add(ActionGenerator.trace(id()));
      }
      if (chance.percent(i == 0 ? 80 : 45)) {
        sentence.add(
            sometimes(
                chance.percent(35) ? new Statement.Leave(id(), Statement.Way.GOBACK) : goTo()));
      }
      procedures.add(new Paragraph(i, "P" + i, List.of(sentence)));
    }
    return new Program(seed, storage.records, List.of(new Program.Section(id(), "", procedures)));
  }

  private Statement perform(int from) {
    int first =
        chance.between(chance.percent(80) ? Math.min(from + 1, paragraphs - 1) : 1, paragraphs - 1);
    int last =
        chance.percent(50) ? first : chance.between(chance.percent(85) ? first : 1, paragraphs - 1);
    String text = "PERFORM P" + first + (last == first ? "" : " THRU P" + last);
    return new Statement.Perform(id(), text, first, last, Loop.ONCE);
  }

  private Statement goTo() {
    int target = chance.between(1, paragraphs - 1);
    return new Statement.GoTo(id(), "GO TO P" + target, List.of(target), memory -> 0);
  }

  private Statement sometimes(Statement statement) {
    if (chance.percent(80)) {
      return statement;
    }
    List<Statement> then = List.of(ActionGenerator.roll(id()), statement);
    return new ChoiceGenerator(chance, conditions)
        .ifStatement(id(), conditions.inputRemains(), then, List.of());
  }

  private int id() {
    lastId++;
    return lastId;
  }
}
