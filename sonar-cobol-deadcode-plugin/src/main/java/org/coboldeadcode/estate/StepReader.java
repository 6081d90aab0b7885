package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.estate.Use.Strength;

/** Finds the programs that a job step starts, itself or through TSO, IMS or a utility. */
final class StepReader {
  private static final Set<String> TSO = Set.of("IKJEFT01", "IKJEFT1A", "IKJEFT1B");
  private static final Set<String> IMS_REGIONS = Set.of("BMP", "DLI", "DBB", "IFP", "JBP");
  private static final Set<String> BUILDERS =
      Set.of("IGYCRCTL", "IKFCBL00", "DSNHPC", "DFHECP1$", "ASMA90", "IEWL", "IEWBLINK", "HEWL");

  private final DefinitionCollector collector;
  private final ControlCardLibrary cardMembers;
  private final JclLibrary library;

  StepReader(DefinitionCollector collector, ControlCardLibrary cardMembers, JclLibrary library) {
    this.collector = collector;
    this.cardMembers = cardMembers;
    this.library = library;
  }

  void read(List<JobStep> steps, Component job) {
    for (JobStep step : steps) {
      // PGM=*.LKED.SYSLMOD runs what an earlier step built.
      if (!step.program.isEmpty() && !step.program.startsWith("*.")) {
        job.add(step.card.use(Kind.PROGRAM, step.program, "EXEC PGM"));
      }
      readParm(step, job);
      step.inputs.forEach((ddName, inputs) -> readInputs(step, ddName, inputs, job));
      for (JobStep.Input input : step.overridden) {
        if (cardMembers.has(input.member())) {
          job.add(input.card().use(Kind.CONTROL_CARDS, input.member(), "DD").as(Strength.DEAD));
        }
      }
    }
  }

  private static void readParm(JobStep step, Component job) {
    Card parm = step.card.with(step.parm);
    if (TSO.contains(step.program)) {
      TsoCommandReader.read(List.of(parm), job, true);
    } else if (step.program.equals("DFSRRC00")) {
      String[] words = step.parm.replaceAll("[()' ]", "").split(",", -1);
      if (words.length > 1 && IMS_REGIONS.contains(words[0]) && !words[1].isEmpty()) {
        job.add(parm.use(Kind.PROGRAM, words[1], "IMS " + words[0]));
      } else {
        parm.mayStart(job, "PARM");
      }
    } else if (!BUILDERS.contains(step.program)) {
      // The step may run a site's own driver program, which calls the program that PARM names.
      parm.mayStart(job, "PARM");
    }
  }

  private void readInputs(JobStep step, String ddName, List<JobStep.Input> inputs, Component job) {
    List<Card> data = new ArrayList<>();
    boolean isTso = ddName.equals("SYSTSIN");
    boolean isDb2Batch = ddName.equals("DDITV02");
    for (JobStep.Input input : inputs) {
      data.addAll(input.data());
      if (cardMembers.has(input.member())) {
        job.add(input.card().use(Kind.CONTROL_CARDS, input.member(), "DD").as(Strength.POSSIBLE));
        // Commands for TSO or Db2 cannot be recognised by their words alone, so the member is read
        // again now that its DD name is known.
        data.addAll(isTso || isDb2Batch ? cardMembers.read(input.member()) : List.of());
      } else if (isTso && !input.member().isEmpty()) {
        job.add(input.card().use(Kind.PROGRAM, input.member(), "SYSTSIN").as(Strength.UNRESOLVED));
      }
    }
    if (data.isEmpty()) {
      return;
    }
    if (isTso) {
      TsoCommandReader.read(data, job, true);
    } else if (isDb2Batch) {
      // Db2's DL/I batch support takes the name of the program from the DDITV02 data set.
      data.forEach(card -> card.mayStart(job, ddName));
    } else if (ddName.equals("SYSIN") && step.program.equals("DFHCSDUP")) {
      CsdCommandReader.read(data, collector);
    } else if (data.stream().anyMatch(JclParser::isStatement)) {
      library.submit(data, job);
    } else {
      List<JobStep.Input> output = step.inputs("SYSLMOD");
      String module = output.isEmpty() ? "" : output.get(0).member();
      UtilityStatementReader.read(data, job, module.isEmpty() ? job.name() : module, collector);
    }
  }
}
