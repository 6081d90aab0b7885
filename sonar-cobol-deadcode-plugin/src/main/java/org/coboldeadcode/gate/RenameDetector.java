package org.coboldeadcode.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Pairs files that have appeared with files that are gone, by the dead code that they share. */
final class RenameDetector {
  private record Pair(String from, String to, double likeness) {}

  private final Map<String, DeadCodeAllowance> gone;
  private final Map<String, DeadCodeAllowance> appeared;
  private final Map<String, String> formerPaths = new HashMap<>();

  RenameDetector(Map<String, List<DeadRegion>> before, Map<String, List<DeadRegion>> after) {
    gone = onlyIn(before, after);
    appeared = onlyIn(after, before);
    // Files that keep their member name are paired first. Those pairs are surer, and when a whole
    // estate has moved they avoid comparing every file with every other.
    pair(RenameDetector::memberName);
    pair(path -> "");
  }

  String formerPath(String path) {
    return formerPaths.getOrDefault(path, path);
  }

  private void pair(UnaryOperator<String> group) {
    Map<String, List<Map.Entry<String, DeadCodeAllowance>>> candidates = new HashMap<>();
    for (Map.Entry<String, DeadCodeAllowance> file : gone.entrySet()) {
      candidates.computeIfAbsent(group.apply(file.getKey()), key -> new ArrayList<>()).add(file);
    }
    List<Pair> pairs = new ArrayList<>();
    appeared.forEach(
        (to, code) -> {
          for (var from : candidates.getOrDefault(group.apply(to), List.of())) {
            double likeness = from.getValue().likeness(code);
            if (likeness > 0) {
              pairs.add(new Pair(from.getKey(), to, likeness));
            }
          }
        });
    pairs.sort(Comparator.comparingDouble(Pair::likeness).reversed());
    for (Pair pair : pairs) {
      if (appeared.containsKey(pair.to()) && gone.remove(pair.from()) != null) {
        appeared.remove(pair.to());
        formerPaths.put(pair.to(), pair.from());
      }
    }
  }

  private static Map<String, DeadCodeAllowance> onlyIn(
      Map<String, List<DeadRegion>> files, Map<String, List<DeadRegion>> others) {
    Map<String, DeadCodeAllowance> only = new TreeMap<>();
    files.forEach(
        (path, regions) -> {
          if (!regions.isEmpty() && !others.containsKey(path)) {
            only.put(path, new DeadCodeAllowance(regions));
          }
        });
    return only;
  }

  private static String memberName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
