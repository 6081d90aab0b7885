package org.coboldeadcode.its.differential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.its.differential.Interpreter.Input;
import org.coboldeadcode.its.differential.Interpreter.Run;
import org.coboldeadcode.its.differential.Returns.Meaning;

/** A named program with what the interpreter saw it do on many inputs. */
final class Specimen {
  private static final int INTERPRETED_INPUTS = 24;
  private static final int MOST_STEPS = 2000;
  private static final int COMPILED_INPUTS = 3;

  /** An input on which the program ends under both of GnuCOBOL's meanings of PERFORM. */
  record Case(Input input, Map<Meaning, String> output) {}

  private final Program program;
  private final String name;
  private final Listing listing;
  private final List<Case> cases = new ArrayList<>();
  private final Map<Meaning, BitSet> ran = new EnumMap<>(Meaning.class);
  private final BitSet ranInCases = new BitSet();

  Specimen(Program program, String name) {
    this.program = program;
    this.name = name;
    listing = new Listing(program, name);
    Interpreter interpreter = new Interpreter(program, MOST_STEPS);
    boolean hasEntry = program.statements().anyMatch(Statement.Entry.class::isInstance);
    Chance chance = new Chance(program.seed());
    for (int i = 0; i < INTERPRETED_INPUTS; i++) {
      String calls = i % 6 == 5 ? "M" : chance.text(hasEntry ? "PE" : "P", Gnucobol.CALLS);
      observe(interpreter, new Input(calls, chance.text("0123", Gnucobol.TAPE_LENGTH)));
    }
  }

  /**
   * The first program from this seed that ends on some input. Every fourth seed gives one in which
   * some statement runs under a single meaning of PERFORM, which chance alone almost never does.
   * Every eighth gives one full of redundant code.
   */
  static Specimen of(long seed) {
    Chance attempts = new Chance(seed);
    boolean minefield = seed % 4 == 0;
    Meaning favoured = seed % 8 == 0 ? Meaning.IBM : attempts.among(Gnucobol.MEANINGS);
    while (true) {
      long attempt = attempts.seed();
      Program program =
          minefield
              ? new MinefieldGenerator(attempt).generate()
              : seed % 8 == 3
                  ? new RedundancyGenerator(attempt).generate()
                  : new ProgramGenerator(attempt).generate();
      if (!minefield || MinefieldGenerator.favours(program, favoured)) {
        Specimen specimen = new Specimen(program, "G" + seed);
        if (!specimen.cases.isEmpty()) {
          return specimen;
        }
      }
    }
  }

  private void observe(Interpreter interpreter, Input input) {
    Map<Meaning, String> output = new EnumMap<>(Meaning.class);
    BitSet unseen = new BitSet();
    for (Meaning meaning : Meaning.values()) {
      Run run = interpreter.run(input, meaning);
      ran.computeIfAbsent(meaning, first -> new BitSet()).or(run.statements());
      if (run.ended() && Gnucobol.MEANINGS.contains(meaning)) {
        output.put(meaning, run.output());
        unseen.or(run.statements());
      }
    }
    unseen.andNot(ranInCases);
    boolean usable = output.size() == Gnucobol.MEANINGS.size() && !input.calls().equals("M");
    if (usable && !unseen.isEmpty() && cases.size() < COMPILED_INPUTS) {
      cases.add(new Case(input, output));
      ranInCases.or(unseen);
    }
  }

  Program program() {
    return program;
  }

  String name() {
    return name;
  }

  /** Whether a path or a message names one of this program's files. */
  boolean isNamedIn(String text) {
    return text.contains(name + ".cbl") || text.contains(name + "C.cpy");
  }

  Listing listing() {
    return listing;
  }

  List<Case> cases() {
    return cases;
  }

  /** The meanings of PERFORM under which a statement was seen to run. */
  List<Meaning> runsUnder(int statement) {
    return ran.keySet().stream().filter(meaning -> ran.get(meaning).get(statement)).toList();
  }
}
