package org.coboldeadcode.estate;

import java.util.List;
import org.coboldeadcode.findings.Related;

/**
 * A program, entry, copybook or map that no entry point leads to.
 *
 * @param program the program that it is, or is an entry of; else empty
 * @param isWholeFile whether its file holds nothing else, and so could be deleted
 * @param codeLines the lines of a map; empty for COBOL, whose reader knows them
 */
public record Unused(
    Component component,
    String program,
    String message,
    String hint,
    List<Related> related,
    boolean isWholeFile,
    List<Integer> codeLines) {}
