package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.findings.Location;

/** All the JCL of the estate: its jobs, and the procedures and INCLUDE groups that they draw on. */
final class JclLibrary {
  private final DefinitionCollector collector;
  private final StepReader stepReader;
  private final Map<Component, List<JclStatement>> members = new LinkedHashMap<>();
  private final Map<String, List<Component>> byName = new HashMap<>();
  private final Set<Component> called = new HashSet<>();

  /**
   * The first card of each piece of JCL that is being submitted. It stops the recursion when a
   * procedure submits itself to the internal reader.
   */
  private final Set<Location> submitted = new HashSet<>();

  JclLibrary(DefinitionCollector collector, ControlCardLibrary cardMembers) {
    this.collector = collector;
    this.stepReader = new StepReader(collector, cardMembers, this);
  }

  void add(String path, List<JclStatement> statements) {
    if (statements.isEmpty()) {
      return;
    }
    boolean isJob = statements.stream().anyMatch(statement -> statement.is("JOB"));
    String name = Names.member(path);
    Card first = statements.get(0).card();
    Component member =
        isJob
            ? collector.define(Kind.JOB, name, first, Start.ALWAYS)
            : collector.define(Kind.PROC, name, first, Start.UNLESS_NAMED);
    members.put(member, statements);
    if (!isJob) {
      byName.computeIfAbsent(name, key -> new ArrayList<>()).add(member);
    }
  }

  /** Every procedure or INCLUDE group of that name, since the order of libraries is not known. */
  List<List<JclStatement>> find(String name, Component caller) {
    List<List<JclStatement>> bodies = new ArrayList<>();
    for (Component member : byName.getOrDefault(name, List.of())) {
      bodies.add(members.get(member));
      if (!member.equals(caller)) {
        called.add(member);
      }
    }
    return bodies;
  }

  /**
   * Reads JCL that a program or a job writes to the internal reader. The rest of the job may be put
   * together at run time, so errors in this part are not reported.
   */
  void submit(List<Card> cards, Component submitter) {
    boolean outermost = submitted.isEmpty();
    if (submitted.add(cards.get(0).location())) {
      follow(cards, submitter);
    } else {
      cards.forEach(card -> card.mayStart(submitter, "submitted JCL"));
    }
    if (outermost) {
      submitted.clear();
    }
  }

  private void follow(List<Card> cards, Component submitter) {
    List<JclStatement> statements =
        JclParser.parse(cards, (card, cause) -> card.mayStart(submitter, "submitted JCL"));
    stepReader.read(
        new JobExpander(this, new DefinitionCollector(), submitter).expand(statements), submitter);
  }

  /** Follows each job, and then each procedure that no job runs, which an operator may start. */
  void readAll() {
    members.forEach(
        (member, statements) -> {
          if (member.kind() == Kind.JOB) {
            readJobs(member, statements);
          }
        });
    members.forEach(
        (member, statements) -> {
          if (member.kind() == Kind.PROC && !called.contains(member)) {
            readProcedure(member, statements);
          }
        });
  }

  private void readJobs(Component member, List<JclStatement> statements) {
    int start = 0;
    for (int end = 1; end <= statements.size(); end++) {
      if (end == statements.size() || statements.get(end).is("JOB")) {
        JobExpander expander = new JobExpander(this, collector, member);
        stepReader.read(expander.expand(statements.subList(start, end)), member);
        start = end;
      }
    }
  }

  private void readProcedure(Component member, List<JclStatement> statements) {
    // A member with an EXEC after a PEND is a job with an in-stream procedure, whose JOB statement
    // the scheduler supplies.
    boolean isJob =
        statements.stream().dropWhile(each -> !each.is("PEND")).anyMatch(each -> each.is("EXEC"));
    JobExpander expander = new JobExpander(this, collector, member);
    stepReader.read(
        isJob ? expander.expand(statements) : expander.expandProcedure(member.name(), statements),
        member);
  }
}
