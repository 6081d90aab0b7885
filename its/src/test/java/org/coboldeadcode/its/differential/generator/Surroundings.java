package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a program's features put around its records and procedures. Entries have no period.
 *
 * @param attribute COMMON or INITIAL with a blank before it, or nothing
 * @param members the lines of each member that an SQL INCLUDE names, by the end of its name
 */
record Surroundings(
    Set<Feature> features,
    String attribute,
    List<String> fileControl,
    List<String> fileSection,
    List<String> workingStorage,
    List<String> parameters,
    List<Program.Section> declaratives,
    List<Program> contained,
    Map<String, List<String>> members) {

  Surroundings(Set<Feature> features, String attribute) {
    this(
        features,
        attribute,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashMap<>());
  }

  Surroundings withContained(List<Program> programs) {
    return new Surroundings(
        features,
        attribute,
        fileControl,
        fileSection,
        workingStorage,
        parameters,
        declaratives,
        programs,
        members);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  void declare(String... entries) {
    workingStorage.addAll(List.of(entries));
  }
}
