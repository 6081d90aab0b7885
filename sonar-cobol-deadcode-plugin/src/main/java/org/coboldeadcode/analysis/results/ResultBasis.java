package org.coboldeadcode.analysis.results;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coboldeadcode.analysis.copybooks.CopyLookup;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.findings.Location;

/**
 * All that the result of one file rests on. The result stands as long as the file and the
 * candidates of its look-ups keep their content, each look-up finds the same candidates, and the
 * rest is equal.
 *
 * @param otherNames the links to the file, from whose folders its copybooks are looked up too
 * @param lookups every search for a copybook, in every layout that was tried, also those that found
 *     nothing
 * @param abendRoutines the called programs that were inferred never to return, by name, with their
 *     places
 * @param underCallersHandler whether a caller's condition handler was taken to be in force
 */
public record ResultBasis(
    Path file,
    List<Path> otherNames,
    List<CopyLookup> lookups,
    Map<String, Location> abendRoutines,
    boolean underCallersHandler,
    FileSettings settings) {
  public ResultBasis {
    otherNames = List.copyOf(otherNames);
    lookups = List.copyOf(lookups);
    abendRoutines =
        abendRoutines.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new TreeMap<>(abendRoutines));
  }
}
